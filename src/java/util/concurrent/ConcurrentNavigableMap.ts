import { type Candidate, interfaceValue, Kind } from "../../../core/kinds.js";
import type { NavigableMap } from "../NavigableMap.js";
import type { NavigableSet } from "../NavigableSet.js";
import type { ConcurrentMap } from "./ConcurrentMap.js";

/**
 * A map that is both navigable and concurrent, as are all the views of its ranges.
 * @group java.util.concurrent
 */
export interface ConcurrentNavigableMap<K, V> extends ConcurrentMap<K, V>, NavigableMap<K, V> {
  /** A view of the keys as a navigable set. It is the same as `navigableKeySet()`. */
  keySet(): NavigableSet<K>;
  descendingMap(): ConcurrentNavigableMap<K, V>;
  subMap(fromKey: K, toKey: K): ConcurrentNavigableMap<K, V>;
  subMap(fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean): ConcurrentNavigableMap<K, V>;
  headMap(toKey: K, inclusive?: boolean): ConcurrentNavigableMap<K, V>;
  tailMap(fromKey: K, inclusive?: boolean): ConcurrentNavigableMap<K, V>;
}

/**
 * The run-time side of {@link ConcurrentNavigableMap}.
 * @group java.util.concurrent
 */
export const ConcurrentNavigableMap: {
  /** True for any `ConcurrentNavigableMap` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is ConcurrentNavigableMap<K, V>;
} = /* @__PURE__ */ interfaceValue(Kind.ConcurrentNavigableMap);
