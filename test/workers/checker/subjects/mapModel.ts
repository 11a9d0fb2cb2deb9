/* The model of a map: an array of `[key, value]` pairs, in the order of their keys. A set maps its elements to true. */
import { Call, linearize, type Operation, same } from "../history.js";

export const valueIn = (pairs, key) => pairs.find((pair) => pair[0] === key)?.[1] ?? null;

/** With a null value, without the key. */
function withValue(pairs, key, value) {
  let at = 0;
  while (at < pairs.length && pairs[at][0] < key) at++;
  const held = at < pairs.length && pairs[at][0] === key ? 1 : 0;
  if (value !== null) return pairs.toSpliced(at, held, [key, value]);
  return held === 0 ? pairs : pairs.toSpliced(at, 1);
}

/** The model of a call on one key. `change` gives its result and the new value from the old one; null is no value. */
export const onKey =
  (change) =>
  (pairs, key, a?, b?): [unknown, unknown] => {
    const old = valueIn(pairs, key);
    const [result, value] = change(old, a, b);
    return [result, value === old ? pairs : withValue(pairs, key, value)];
  };

/** The model of a call that finds a pair, and gives `resultOf` it, or null. */
export const finding =
  (find, resultOf = (pair) => pair, removes = false) =>
  (pairs, a?, b?): [unknown, unknown] => {
    const pair = find(pairs, a, b);
    return pair === undefined ? [null, pairs] : [resultOf(pair), removes ? withValue(pairs, pair[0], null) : pairs];
  };

export const between = (pairs, from, to) => pairs.filter(([key]) => key >= from && key < to);

const isAlwaysIn = (states, key) => states.every((pairs) => valueIn(pairs, key) !== null);

/** No key comes twice, each pair was there at some time, and no key that was there throughout is missing. */
export function explainsTraversal(states, seen): boolean {
  const keys = new Set(seen.map(([key]) => key));
  return (
    keys.size === seen.length &&
    seen.every(([key, value]) => states.some((pairs) => same(valueIn(pairs, key), value))) &&
    states[0].every(([key]) => keys.has(key) || !isAlwaysIn(states, key))
  );
}

export function explainsSortedTraversal(states, seen): boolean {
  return seen.every(([key], i) => i === 0 || seen[i - 1][0] < key) && explainsTraversal(states, seen);
}

/** It counts at least the keys that were there throughout, and at most those that were there at any time. */
export function explainsSize(states, size): boolean {
  if (states.some((pairs) => pairs.length === size)) return true;
  const ever = [...new Set(states.flat().map(([key]) => key))];
  return size >= ever.filter((key) => isAlwaysIn(states, key)).length && size <= ever.length;
}

const CLEAR_ONE: Operation = { name: "clear", run() {}, model: onKey(() => [undefined, null]) };

/**
 * For a history with `clear`, which removes each key at an instant of its own. All other calls must be on one key. Such
 * a history is linearizable if that of each key is.
 */
export function linearizeEachKey(keys, pairs, history: Call[][]): unknown {
  const partFor = (call: Call, key) => {
    if (call.operation.name !== "clear") return call.args[0] === key ? [call] : [];
    const { start, end, isUnfinished, refusal } = call;
    return [Object.assign(new Call(CLEAR_ONE, [key]), { start, end, isUnfinished: isUnfinished || refusal !== null })];
  };
  const states = keys.map((key) =>
    linearize(
      pairs.filter((pair) => pair[0] === key),
      history.map((calls) => calls.flatMap((call) => partFor(call, key))),
    ),
  );
  return states.includes(undefined) ? undefined : states.flat();
}
