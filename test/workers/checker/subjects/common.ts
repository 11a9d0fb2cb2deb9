/* What the subjects share: how they describe calls, and what they store. */
import type { Dice } from "../Dice.js";
import { Call, type Operation } from "../history.js";
import { pausable, resize } from "../Library.js";

/** For each name, the function that makes a call of that operation from its arguments. */
export function operations<Name extends string>(table: Record<Name, Omit<Operation, "name">>) {
  const makers = Object.entries<Omit<Operation, "name">>(table).map(([name, { run, model, explains, mustWait }]) => {
    const operation = { name, run: pausable(run), model, explains, mustWait };
    return [name, (...args) => new Call(operation, args)];
  });
  return Object.fromEntries(makers) as Record<Name, (...args) => Call>;
}

/** The model of a call that only reads. */
export const reading =
  (read) =>
  (state, ...args): [unknown, unknown] => [read(state, ...args), state];

export const times = <T>(count: number, make: (i: number) => T) => Array.from({ length: count }, (_, i) => make(i));

/** The heap starts nearly empty and grows by no more than it must, and a waiter for a lock goes to sleep at once. */
export const SMALL_MEMORY = [
  resize("memory/Region.ts", "FIRST_ROOM", 8),
  { file: "memory/Region.ts", from: "byteLength *= 2", to: "byteLength += 8" },
  resize("memory/options.ts", "LEAST_BYTES", 0),
  resize("memory/lock.ts", "SPINS", 1),
];
export const MEMORY_EVENTS = ["Region.growTo", "Region.renewViews", "reuse", "release", "park"];

/** Each is in another form in memory, and half of one with half of another is none. */
const FORMS = [
  (n) => n,
  (n) => n + 0.1,
  (n) => BigInt(n) * 0x1_0000_0001n,
  (n) => `${n}`,
  (n) => `${n}-${n}`,
  (n) => `${n}.`.repeat(2 + (n % 3)),
  (n) => `${n},`.repeat(3),
  (n) => Uint8Array.of(n, n >> 8, n, n, n),
];

/** A source of values, which never gives one twice: so a result shows which write it came from. */
export function valuesOf(dice: Dice): () => unknown {
  const forms = dice.oneIn(4) ? [dice.pick(FORMS)] : FORMS;
  let n = 10;
  return () => dice.pick(forms)(n++);
}

/** A new collection. One in six has so little room to grow that writes fail. */
export function collection(dice: Dice, create: (options) => { handle }) {
  const roomy = create({ maxBytes: 2 ** 16 });
  if (!dice.oneIn(6)) return { structure: roomy };
  return {
    structure: create({ maxBytes: roomy.handle.buffer.byteLength + 8 * dice.below(8 << dice.below(5)) }),
    isCramped: true,
  };
}
