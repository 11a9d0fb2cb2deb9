import { declareClass } from "../../core/classes.js";
import { capacityToHold } from "../../storage/hash/PlainTable.js";
import { HashMap } from "./HashMap.js";
import { elementsOf } from "./impl/collection/inputs.js";
import { KeySet } from "./impl/map/KeySet.js";
import type { Set } from "./Set.js";

/**
 * A hash set whose elements are matched by value. It iterates in JDK 25's order, as {@link HashMap} does.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed.
 * - **Costs:** those of {@link HashMap}.
 *
 * @example
 * ```ts
 * const days = new HashSet([new Date(0)]);
 * days.contains(new Date(0)); // true
 * ```
 * @group java.util
 */
export class HashSet<E> extends KeySet<E, HashMap<E, true>> implements Set<E> {
  static {
    declareClass(this, "HashSet");
  }

  /** An empty set. Capacity and load factor, by default 16 and 0.75, affect the iteration order as on the JVM. */
  constructor(initialCapacity?: number, loadFactor?: number);
  /** A set of the given elements. */
  constructor(c: Iterable<E>);
  constructor(...args: unknown[]) {
    const items = args.length === 1 && typeof args[0] !== "number" ? elementsOf(args[0] as Iterable<E>) : null;
    super(new.target.$newMap(items === null ? (args as number[]) : [capacityToHold(Math.max(items.length, 12))]));
    for (const item of items ?? []) this.$map.put(item, true);
  }

  /** An empty set that holds `numElements` without growing. */
  static newHashSet<E>(numElements: number): HashSet<E> {
    return new HashSet(capacityToHold(numElements));
  }

  /** @internal */
  static $newMap<E>(args: number[]): HashMap<E, true> {
    return new HashMap(...(args as []));
  }

  override add(element: E): boolean {
    return this.$map.put(element, true) === null;
  }

  override forEach(action: (element: E) => unknown): void {
    this.$forEach(action, false);
  }

  /** A shallow copy, of the same class. As on the JVM it is sized afresh, so its order may differ. */
  clone(): this {
    return this.$copyOver(this.$map.clone());
  }
}
