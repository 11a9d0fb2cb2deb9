import { type Candidate, interfaceValue, Kind } from "../../../core/kinds.js";
import type { NavigableMap } from "../NavigableMap.js";
import type { NavigableSet } from "../NavigableSet.js";
import type { ConcurrentMap } from "./ConcurrentMap.js";

/**
 * A navigable map that is concurrent, and so are all its ranges.
 * @group java.util.concurrent
 */
export interface ConcurrentNavigableMap<K, V> extends ConcurrentMap<K, V>, NavigableMap<K, V> {
  /** The same as `navigableKeySet()`. */
  keySet(): NavigableSet<K>;
  /** A live view in the opposite order. */
  descendingMap(): ConcurrentNavigableMap<K, V>;
  /** The range from `fromKey` up to but without `toKey`. */
  subMap(fromKey: K, toKey: K): ConcurrentNavigableMap<K, V>;
  /** The range between the two keys, with or without each. */
  subMap(fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean): ConcurrentNavigableMap<K, V>;
  /** The range up to `toKey`, by default without it. */
  headMap(toKey: K, inclusive?: boolean): ConcurrentNavigableMap<K, V>;
  /** The range from `fromKey` on, by default with it. */
  tailMap(fromKey: K, inclusive?: boolean): ConcurrentNavigableMap<K, V>;
}

/**
 * The run-time side of {@link ConcurrentNavigableMap:interface | ConcurrentNavigableMap}.
 * @group java.util.concurrent
 */
export const ConcurrentNavigableMap: {
  /** Makes `x instanceof ConcurrentNavigableMap` work. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is ConcurrentNavigableMap<K, V>;
} = /* @__PURE__ */ interfaceValue(Kind.ConcurrentNavigableMap);
