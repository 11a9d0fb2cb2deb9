import { requireAtLeast } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { RankCursor } from "../../../storage/hash/linkCursors.js";
import { RankedLinks } from "../../../storage/linked/RankedLinks.js";
import type { Cursor, Part } from "../../../storage/mapProtocol.js";
import type { Collection } from "../Collection.js";
import type { Entry } from "../Entry.js";
import { ORDERED } from "../impl/collection/characteristics.js";
import { CursorIterator } from "../impl/map/CursorIterator.js";
import type { Iterator } from "../Iterator.js";
import type { MapSource } from "../Map.js";
import type { Set } from "../Set.js";
import type { ConcurrentMap } from "./ConcurrentMap.js";
import { ConcurrentHashedMap } from "./impl/ConcurrentHashedMap.js";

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
export class ConcurrentLinkedHashMap<K, V> extends ConcurrentHashedMap<K, V> implements ConcurrentMap<K, V> {
  static {
    declareClass(this, "ConcurrentLinkedHashMap");
  }

  private $backwards = false;

  /**
   * An empty map. With a positive `maxCapacity`, an insertion beyond that size evicts the eldest mapping; 0, the
   * default, means no bound. The other three are checked, and have no effect that can be seen.
   */
  constructor(initialCapacity?: number, loadFactor?: number, concurrencyLevel?: number, maxCapacity?: number);
  /** A copy of the mappings, in their order, with no bound. */
  constructor(m: MapSource<K, V>);
  constructor(...args: unknown[]) {
    super(args, new RankedLinks());
    this.$table.bound = requireAtLeast(args[3] === undefined ? 0 : args[3], 0, "maxCapacity");
  }

  /** A live view of the keys, newest first. */
  descendingKeySet(): Set<K> {
    return this.$descending().keySet();
  }

  /** A live view of the values, newest first. */
  descendingValues(): Collection<V> {
    return this.$descending().values();
  }

  /** A live view of the mappings, newest first. */
  descendingEntrySet(): Set<Entry<K, V>> {
    return this.$descending().entrySet();
  }

  private $descending(): ConcurrentLinkedHashMap<K, V> {
    return Object.assign(new ConcurrentLinkedHashMap<K, V>(), { $table: this.$table, $backwards: true });
  }

  /** @internal */
  override $cursor(): Cursor<K, V> {
    return new RankCursor(this.$table, this.$backwards);
  }

  /** @internal */
  override $iterator(part: Part): Iterator<unknown> {
    return new CursorIterator(this, this.$cursor(), part, true);
  }

  /** @internal */
  override $characteristics(part: Part): number {
    return super.$characteristics(part) | ORDERED;
  }
}
