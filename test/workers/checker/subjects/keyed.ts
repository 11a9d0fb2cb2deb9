/* How the maps and the set are tried: each schedule fills or drains a few neighbouring keys. */
import type { Dice } from "../Dice.js";
import type { Trial } from "../explore.js";
import { type Call, linearize } from "../history.js";
import { collection, times, valuesOf } from "./common.js";
import { linearizeEachKey, valueIn } from "./mapModel.js";

/** What a call can be made of. */
export interface Draw {
  key(): unknown;
  value(): unknown;
  /** What the key held when the schedule began, or else a new value. */
  valueOf(key): unknown;
}

type Maker = (draw: Draw) => Call;

/** The calls of one class, by what they do. */
export interface Repertoire {
  adding: Maker[];
  removing: Maker[];
  /** The other calls on one key. */
  others: Maker[];
  /** The calls that may concern any key. */
  ranging: Maker[];
  get(key): Call;
  clear(): Call;
  /** Calls that read all of it. */
  inspection(): Call[];
}

const digits = (n) => String(n).padStart(2, "0");

/** Each gives rising keys. The long strings need blocks. */
const KEY_FORMS = [
  (n) => n,
  (n) => n,
  (n) => n / 2,
  (n) => BigInt(n) * 0x1_0000_0001n,
  digits,
  (n) => (n % 2 === 0 ? digits(n) : digits(n).repeat(7)),
];

export function keyedTrial(dice: Dice, create, keyCounts: number[], repertoire: Repertoire): Trial {
  const [form, offset, value] = [dice.pick(KEY_FORMS), dice.below(50), valuesOf(dice)];
  const keys = times(dice.pick(keyCounts), (i) => form(offset + i));
  const drawFrom = (some, pairs): Draw => ({
    key: () => dice.pick(some),
    value,
    valueOf: (key) => valueIn(pairs, key) ?? value(),
  });
  const { adding, removing, others, ranging } = repertoire;
  let [busyKeys, clears] = [[], false];

  return {
    ...collection(dice, create),
    state: [],
    preparation: times(dice.below(2 * keys.length), () => adding[0](drawFrom(keys, []))),
    callsFrom(pairs) {
      const width = Math.min(dice.pick([2, 3, 4, 6, 10]), keys.length);
      const first = dice.oneIn(4) ? 0 : dice.below(keys.length - width + 1);
      busyKeys = keys.slice(first, first + width);
      clears = dice.oneIn(30);
      const held = busyKeys.filter((key) => valueIn(pairs, key) !== null).length;
      const mostly = dice.below(width) < held ? removing : adding;
      const wide = clears ? [repertoire.clear] : ranging;
      const favoured = dice.oneIn(2) && !clears ? ranging : mostly;
      const kinds = [favoured, favoured, favoured, mostly, adding, removing, others, wide];
      const draw = drawFrom(busyKeys, pairs);
      return () => dice.pick(dice.pick(kinds))(draw);
    },
    inspection: () => (clears ? keys : busyKeys).map((key) => repertoire.get(key)).concat(repertoire.inspection()),
    linearize: (pairs, history) => (clears ? linearizeEachKey(keys, pairs, history) : linearize(pairs, history)),
  };
}
