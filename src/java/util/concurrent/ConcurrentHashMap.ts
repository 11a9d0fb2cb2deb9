import { requireAtLeast, requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import type { Enumeration } from "../Enumeration.js";
import { ReadOnlyIterator } from "../impl/collection/ReadOnlyIterator.js";
import type { MapSource } from "../Map.js";
import type { ConcurrentMap } from "./ConcurrentMap.js";
import { BulkMap } from "./impl/BulkMap.js";
import { KeySetView as View } from "./KeySetView.js";

/**
 * A hash map that may be changed freely while it is being iterated. After the same calls it iterates in the order that
 * JDK 25's does, except inside a bucket so crowded that the JVM makes it a tree. The bulk methods accept a parallelism
 * threshold, and work sequentially.
 *
 * - **Consistency:** weakly consistent. A `compute` or `merge` function may change other keys; changing its own throws
 *   {@link IllegalStateException}.
 * - **Nulls:** neither keys nor values.
 * - **Costs:** those of {@link HashMap}.
 *
 * @example
 * ```ts
 * const hits = new ConcurrentHashMap<string, number>();
 * for (const page of ["home", "help", "home"]) hits.merge(page, 1, (a, b) => a + b);
 * hits.reduceValues(1, (a, b) => a + b); // 3
 * ```
 * @group java.util.concurrent
 */
export class ConcurrentHashMap<K, V> extends BulkMap<K, V> implements ConcurrentMap<K, V> {
  static {
    declareClass(this, "ConcurrentHashMap");
  }

  /** The class `KeySetView`, under its Java name. */
  static readonly KeySetView = View;

  /** An empty map. The arguments set the first size of the table, and so affect the iteration order as on the JVM. */
  constructor(initialCapacity?: number, loadFactor?: number, concurrencyLevel?: number);
  /** A copy of the mappings. */
  constructor(m: MapSource<K, V>);
  constructor(...args: unknown[]) {
    super(args, null);
  }

  /** A concurrent hash set. */
  static newKeySet<K>(initialCapacity?: number): View<K, boolean> {
    const args = initialCapacity === undefined ? [] : [requireAtLeast(initialCapacity, 0, "initialCapacity")];
    return new ConcurrentHashMap<K, boolean>(...(args as [])).keySet(true);
  }

  /** A live view of the keys. Removing from it removes from the map. */
  override keySet(): View<K, V>;
  /** A live view of the keys that can also add one, with `mappedValue` as its value. */
  override keySet(mappedValue: V): View<K, V>;
  override keySet(...args: V[]): View<K, V> {
    return new View<K, V>(this, args.length === 0 ? null : requireNonNull(args[0], "the mapped value"));
  }

  /** The same as `size()`. */
  mappingCount(): number {
    return this.size();
  }

  /** The same as `containsValue`: it does not look at keys. */
  contains(value: unknown): boolean {
    return this.containsValue(value);
  }

  /** The keys, in the form that predates iterators. */
  keys(): Enumeration<K> {
    return new ReadOnlyIterator(this.keySet().iterator());
  }

  /** The values, in the form that predates iterators. */
  elements(): Enumeration<V> {
    return new ReadOnlyIterator(this.values().iterator());
  }
}

/**
 * The types nested in {@link ConcurrentHashMap:class | ConcurrentHashMap}.
 * @group java.util.concurrent
 */
export declare namespace ConcurrentHashMap {
  /** The type of `keySet()` and `newKeySet()`. */
  type KeySetView<K, V> = View<K, V>;
}
