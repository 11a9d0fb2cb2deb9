import { type Candidate, interfaceValue, Kind } from "../../../core/kinds.js";
import type { Map } from "../Map.js";

/**
 * A map that callbacks and other tasks may change while it is being iterated. It holds no nulls. Its iterators are
 * weakly consistent: they never throw, and they return exactly once each mapping that is there from start to end.
 *
 * @throws NullPointerException if `key`, `oldValue`, `newValue`, `fromKey` or `toKey` is null
 * @throws NullPointerException if `value` is null [not in remove]
 * @throws NullPointerException if a key or a value of `m` is null
 * @throws NullPointerException if `fn` returns null [in replaceAll]
 * @throws NullPointerException if `value` is null [in merge]
 * @group java.util.concurrent
 */
export interface ConcurrentMap<K, V> extends Map<K, V> {
  /** Sets the value of `key`, unless the map already has that key. */
  putIfAbsent(key: K, value: V): V | null;
}

/**
 * The run-time side of {@link ConcurrentMap}.
 * @group java.util.concurrent
 */
export const ConcurrentMap: {
  /** True for any `ConcurrentMap` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is ConcurrentMap<K, V>;
} = /* @__PURE__ */ interfaceValue(Kind.ConcurrentMap);
