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
  /** The same as `containsValue`: it does not look at keys. */
  contains(value: unknown): boolean;
  /** The keys, in the form that predates iterators. */
  keys(): Enumeration<K>;
  /** The values, in the form that predates iterators. */
  elements(): Enumeration<V>;
}

/**
 * A concurrent hash map in order of insertion, with an optional bound on its size. Putting a key again keeps its
 * place. Entries write through. The JDK has no such class.
 *
 * - **Consistency:** weakly consistent. An iterator sees every removal made since its creation, and no insertion; only
 *   an element that `hasNext()` has promised still comes. `compute*` follows {@link ConcurrentHashMap}.
 * - **Nulls:** neither keys nor values.
 * - **Costs:** those of {@link HashMap}.
 *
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
   * An empty map. With a positive `maxCapacity`, an insertion beyond that size evicts the eldest mapping; 0, the
   * default, means no bound. The other three are checked, and have no effect that can be seen.
   */
  constructor(initialCapacity?: number, loadFactor?: number, concurrencyLevel?: number, maxCapacity?: number);
  /** A copy of the mappings, in their order, with no bound. */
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

  /** A live view of the keys, newest first. */
  descendingKeySet(): Set<K> {
    return new ConcurrentKeys(this, new ConcurrentTraversal(this, "keys", true));
  }

  /** A live view of the values, newest first. */
  descendingValues(): Collection<V> {
    return new ConcurrentValues(this, new ConcurrentTraversal(this, "values", true));
  }

  /** A live view of the mappings, newest first. */
  descendingEntrySet(): Set<Entry<K, V>> {
    return new ConcurrentEntries(this, new ConcurrentTraversal(this, "entries", true));
  }

  /** @internal */
  $cursor(backwards: boolean): Cursor<K, V> {
    return new RankCursor(this.$table, backwards);
  }
}
