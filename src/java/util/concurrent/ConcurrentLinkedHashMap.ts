import { requireAtLeast } from "../../../core/checks.js";
import { borrowMethods, declareClass } from "../../../core/classes.js";
import { Kind } from "../../../core/kinds.js";
import { ConcurrentTable } from "../../../storage/hash/ConcurrentTable.js";
import type { Cursor } from "../../../storage/hash/Cursor.js";
import { RankCursor } from "../../../storage/hash/RankCursor.js";
import { RankedLinks } from "../../../storage/linked/RankedLinks.js";
import { AbstractMap } from "../AbstractMap.js";
import type { Collection } from "../Collection.js";
import type { Entry } from "../Entry.js";
import type { Enumeration } from "../Enumeration.js";
import type { MapSource } from "../Map.js";
import type { Set } from "../Set.js";
import type { ConcurrentMap } from "./ConcurrentMap.js";
import { ConcurrentHashMethods, setUpTable } from "./impl/ConcurrentHashMethods.js";
import { ConcurrentEntries, ConcurrentKeys, ConcurrentValues } from "./impl/concurrentHashViews.js";
import { requireKey, requireValue } from "./impl/concurrentMaps.js";
import { ConcurrentTraversal } from "./impl/ConcurrentTraversal.js";

export interface ConcurrentLinkedHashMap<K, V> {
  /** Whether some key has this **value**. It is an older name of `containsValue`, and does not look at keys. */
  contains(value: unknown): boolean;
  /** The keys as an {@link Enumeration}, the forerunner of an iterator. */
  keys(): Enumeration<K>;
  /** The values as an {@link Enumeration}, the forerunner of an iterator. */
  elements(): Enumeration<V>;
}

/**
 * A concurrent hash map in order of insertion, with an optional bound on its size. Putting a key again keeps its place.
 * `setValue` on an entry changes the map. The JDK has no such class.
 *
 * - **Consistency:** weakly consistent. An iterator sees every removal made since its creation, and no insertion; a
 *   removed element is still returned only if `hasNext()` has already promised it. `compute*` and `merge` behave as in
 *   {@link ConcurrentHashMap}.
 * - **Nulls:** neither keys nor values.
 * - **Costs:** those of {@link HashMap}.
 *
 * @throws IllegalStateException if `fn` changes the mapping of the key that it was called for [in compute*, merge]
 * @throws ConcurrentModificationException if `fn` changes the value of its own key every time it is called [in
 *   replaceAll]
 * @example
 * ```ts
 * const latest = new ConcurrentLinkedHashMap<string, number>(16, 0.75, 1, 2);
 * for (const key of ["a", "b", "c"]) latest.put(key, 1);
 * latest.descendingKeySet().toString(); // "[c, b]"
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentLinkedHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V> {
  static {
    declareClass(this, "ConcurrentLinkedHashMap", Kind.ConcurrentMap);
    borrowMethods(this, ConcurrentHashMethods);
  }

  /** @internal */
  readonly $table = new ConcurrentTable<K, V>();

  /**
   * An empty map. The first three arguments are checked as in `ConcurrentHashMap`, and have no visible effect.
   * @param maxCapacity - the most mappings that the map keeps: an insertion beyond that removes the oldest one. The
   *   default, 0, means no limit
   * @throws IllegalArgumentException if `initialCapacity` or `maxCapacity` is negative, or `loadFactor` or
   *   `concurrencyLevel` is not positive
   */
  constructor(initialCapacity?: number, loadFactor?: number, concurrencyLevel?: number, maxCapacity?: number);
  /**
   * A copy of the mappings, in their order, with no bound.
   * @throws NullPointerException if `m` is null
   */
  constructor(m: MapSource<K, V> | undefined);
  constructor(source?: number | MapSource<K, V>, loadFactor?: number, concurrencyLevel?: number, maxCapacity = 0) {
    super();
    this.$table.links = new RankedLinks();
    setUpTable(this.$table, source, loadFactor, concurrencyLevel);
    this.$table.bound = requireAtLeast(maxCapacity, 0, "maxCapacity");
  }

  override get(key: unknown): V | null {
    return this.$table.get(requireKey(key));
  }

  override put(key: K, value: V): V | null {
    return this.$table.put(requireKey(key), requireValue(value), true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.$table.put(requireKey(key), requireValue(value), false);
  }

  entrySet(): Set<Entry<K, V>> {
    return new ConcurrentEntries(this, new ConcurrentTraversal(this, "entries", false));
  }

  override keySet(): Set<K> {
    return new ConcurrentKeys(this, new ConcurrentTraversal(this, "keys", false));
  }

  /** The view of `keySet()` in the opposite order, with the newest key first. */
  descendingKeySet(): Set<K> {
    return new ConcurrentKeys(this, new ConcurrentTraversal(this, "keys", true));
  }

  /** The view of `values()` in the opposite order, with the value of the newest key first. */
  descendingValues(): Collection<V> {
    return new ConcurrentValues(this, new ConcurrentTraversal(this, "values", true));
  }

  /** The view of `entrySet()` in the opposite order, with the newest mapping first. */
  descendingEntrySet(): Set<Entry<K, V>> {
    return new ConcurrentEntries(this, new ConcurrentTraversal(this, "entries", true));
  }

  /** @internal */
  $cursor(backwards: boolean): Cursor<K, V> {
    return new RankCursor(this.$table, backwards);
  }
}
