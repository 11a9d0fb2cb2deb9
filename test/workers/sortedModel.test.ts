// The shared sorted map at sizes that reshape its tree. The model is its namesake, which the JVM's recordings vouch for.
import { expect } from "chai";
import { ConcurrentSkipListMap } from "../../src/index.js";
import { SharedConcurrentSkipListMap } from "../../src/workers/index.js";
import { assertSame, between, check, oneOf, range, steps } from "../properties/support/tools.js";
import { effort } from "../support/effort.js";
import { checkTree } from "./treeInvariants.js";

const KEYS = 10_000;

/** For each type, the key that stands for a number. Keys ascend with their numbers. */
const KEY_TYPES = {
  integers: (n) => n * 100_000 - 2 ** 30,
  "whole and fractional numbers": (n) => (n - KEYS / 2) / 2,
  bigints: (n) => BigInt(n - KEYS / 2) << 48n,
  "strings of all lengths": (n) => String(n).padStart(5, "0") + "\ud800é".repeat(n % 8),
};

const valueFor = (n) => [n, `value ${n}`, n + 0.5, "v"][n % 4];
const entryText = (entry) => entry?.toString() ?? null;

/** Each gives a flat list of results. `view` is a range of `map`, in either direction. */
const ACTIONS = {
  putUpwards: ({ map, keys, n }) => keys.map((key) => map.put(key, valueFor(n))),
  putDownwards: ({ map, keys, n }) => keys.reverse().map((key) => map.putIfAbsent(key, valueFor(n))),
  putScattered: ({ map, keys }) => keys.map((_, i) => map.put(keys[(i * 7919) % keys.length], valueFor(i))),
  remove: ({ map, keys }) => keys.map((key) => map.remove(key)),
  thinOut: ({ map, keys, n }) => keys.filter((_, i) => i % 16 !== n % 16).map((key) => map.remove(key)),
  compute: ({ map, keys, n }) => keys.map((key) => map.compute(key, (_, old) => (old === null ? valueFor(n) : null))),
  navigate: ({ view, keys }) =>
    keys
      .slice(0, 70)
      .flatMap((key) => [
        view.lowerKey(key),
        view.higherKey(key),
        entryText(view.floorEntry(key)),
        entryText(view.ceilingEntry(key)),
      ]),
  poll: ({ view, n }) => range(0, n % 300).map(() => entryText(view.pollFirstEntry())),
  walk: ({ view }) => [view.size(), view.isEmpty(), ...[...view].flat()],
  removeWhileWalking: ({ view, n }) => {
    let turn = 0;
    return [view.keySet().retainAll([...view.keySet()].filter(() => turn++ % 5 === n % 5))];
  },
  clear: ({ view }) => [view.clear()],
};

describe("SharedConcurrentSkipListMap, against ConcurrentSkipListMap", () => {
  Object.entries(KEY_TYPES).forEach(([type, keyFor], salt) => {
    it(`answers alike and stays well formed, with ${type} as keys`, () => {
      const fields = {
        n: between(0, KEYS),
        length: oneOf([1, 40, 300, 7000]),
        stride: oneOf([1, 1, 3]),
        side: oneOf([0, 1]),
      };
      let mostLevels = 0;
      check(
        effort(2, 100),
        { program: steps(Object.keys(ACTIONS), fields, 40) },
        ({ program }) => {
          const model = new ConcurrentSkipListMap();
          const made = new SharedConcurrentSkipListMap({ maxBytes: 2 ** 24 });
          const sides = [made, SharedConcurrentSkipListMap.attach(made.handle)];
          for (const { action, n, length, stride, side } of program) {
            const [actual, expected] = [sides[side], model].map((map) => {
              const part = map.subMap(keyFor(n), n % 2 === 0, keyFor(n + length), n % 3 === 0);
              const keys = range(n, n + length, stride).map(keyFor);
              return ACTIONS[action]({ map, view: n % 4 < 2 ? part : part.descendingMap(), keys, n });
            });
            assertSame(actual, expected, action);
            mostLevels = Math.max(mostLevels, checkTree(made).levels);
          }
          assertSame([...made].flat(), [...model].flat());
        },
        salt,
      );
      expect(mostLevels).to.be.at.least(3);
    });
  });

  it("grows tall and shrinks to one leaf, from either end and at random", () => {
    const [count, levels] = effort([20_000, 3], [300_000, 4]);
    const orders = [(i) => i, (i) => count - 1 - i, (i) => (i * 7919) % count];
    const map = new SharedConcurrentSkipListMap();
    for (const nth of orders) {
      for (let i = 0; i < count; i++) map.put(i, -i);
      expect(checkTree(map).levels).to.equal(levels);
      for (let i = 0; i < count; i++) {
        if (map.remove(nth(i)) !== -nth(i)) expect.fail(`${nth(i)} was lost`);
        if ((i + 1) % (count / 5) === 0) checkTree(map);
      }
      expect(checkTree(map).levels).to.equal(1);
    }
  });
});
