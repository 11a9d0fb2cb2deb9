import { type Candidate, interfaceValue, Kind } from "../../../core/kinds.js";
import type { Map } from "../Map.js";

/**
 * A map without nulls that callbacks and other tasks may change while it is being iterated. Its iterators are weakly
 * consistent: they never throw, and return once each mapping that is there throughout.
 * @group java.util.concurrent
 */
export interface ConcurrentMap<K, V> extends Map<K, V> {
  /** Puts the value unless the key is there. Returns the value it had, or `null`. */
  putIfAbsent(key: K, value: V): V | null;
}

/**
 * The run-time side of {@link ConcurrentMap:interface | ConcurrentMap}.
 * @group java.util.concurrent
 */
export const ConcurrentMap: {
  /** Makes `x instanceof ConcurrentMap` work. */
  [Symbol.hasInstance]<K, V>(value: Candidate<[K, V]>): value is ConcurrentMap<K, V>;
} = /* @__PURE__ */ interfaceValue(Kind.ConcurrentMap);
