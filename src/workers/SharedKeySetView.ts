import type { Set } from "../java/util/Set.js";
import type { SharedConcurrentHashMap } from "./SharedConcurrentHashMap.js";

/**
 * The keys of a {@link SharedConcurrentHashMap}. If it has a mapped value it can add keys, and so serves as a shared
 * hash set. To share it, send the handle of its map.
 *
 * @example
 * ```ts
 * const seen = SharedConcurrentHashMap.newKeySet<string>();
 * seen.add("ada"); // true
 * const same = SharedConcurrentHashMap.attach<string, boolean>(seen.getMap().handle).keySet(true);
 * same.add("ada"); // false
 * ```
 * @group java.util.concurrent
 */
export interface SharedKeySetView<K, V> extends Set<K> {
  /** The map whose keys these are. */
  getMap(): SharedConcurrentHashMap<K, V>;
  /** The value that `add` gives a new key, or `null` if this view cannot add. */
  getMappedValue(): V | null;
}
