import { failEmpty } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { Kind } from "../../core/kinds.js";
import { LinkedTable } from "../../storage/hash/LinkedTable.js";
import type { PlainTable } from "../../storage/hash/PlainTable.js";
import { HashSet } from "./HashSet.js";
import { DISTINCT, FULLY_SIZED, ORDERED } from "./impl/collection/characteristics.js";
import { IteratorSpliterator } from "./impl/collection/spliterators.js";
import { remainingOf } from "./impl/collection/traversal.js";
import { capacityToHold } from "./impl/hash/sizing.js";
import { TableIterator } from "./impl/hash/TableIterator.js";
import { forward } from "./impl/immutable/forwarding.js";
import type { Iterator } from "./Iterator.js";
import type { SequencedSet } from "./SequencedSet.js";
import type { Spliterator } from "./Spliterator.js";

/**
 * A hash set in order of insertion. Adding an element again leaves it where it is; `addFirst` and `addLast` move it.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed.
 * - **Costs:** those of {@link HashMap}; both ends are O(1).
 *
 * @example
 * ```ts
 * const recent = new LinkedHashSet(["a", "b", "c"]);
 * recent.addFirst("c");
 * recent.toString(); // "[c, a, b]"
 * ```
 * @group java.util
 */
export class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E> {
  static {
    declareClass(this, "LinkedHashSet", Kind.SequencedSet);
  }

  /** @internal */
  declare $table: LinkedTable<E, true>;

  /**
   * An empty set that holds `numElements` without growing.
   * @throws IllegalArgumentException if `numElements` is negative
   */
  static newLinkedHashSet<E>(numElements: number): LinkedHashSet<E> {
    return new LinkedHashSet(capacityToHold(numElements));
  }

  /** @internal */
  static override $newTable<E>(loadFactor: number): PlainTable<E, true> {
    return new LinkedTable(loadFactor);
  }

  /** Adds the element at the front, or moves it there if the set already has it. */
  addFirst(element: E): void {
    this.$table.placingAt("first", () => this.$table.put(element ?? (null as E), true, false));
  }

  /** Adds the element at the back, or moves it there if the set already has it. */
  addLast(element: E): void {
    this.$table.placingAt("last", () => this.$table.put(element ?? (null as E), true, false));
  }

  getFirst(): E {
    return this.$table.keyAt(this.$table.slotAt("first") || failEmpty(this));
  }

  getLast(): E {
    return this.$table.keyAt(this.$table.slotAt("last") || failEmpty(this));
  }

  removeFirst(): E {
    return removeKeyAt(this.$table, this.$table.slotAt("first") || failEmpty(this));
  }

  removeLast(): E {
    return removeKeyAt(this.$table, this.$table.slotAt("last") || failEmpty(this));
  }

  reversed(): SequencedSet<E> {
    return new ReversedLinkedHashSet(this);
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, ORDERED | DISTINCT | FULLY_SIZED);
  }
}

function removeKeyAt<E>(table: LinkedTable<E, true>, slot: number): E {
  const key = table.keyAt(slot);
  table.remove(slot);
  return key;
}

/** What `reversed()` gives. It shares this file because it extends the class that creates it. */
class ReversedLinkedHashSet<E> extends LinkedHashSet<E> {
  static {
    declareClass(this, "LinkedHashSet");
    forward(this, ["size", "add"]);
  }

  constructor(readonly $base: LinkedHashSet<E>) {
    super();
    this.$table = $base.$table;
  }

  override isEmpty(): boolean {
    return this.size() === 0;
  }

  override iterator(): Iterator<E> {
    return new TableIterator(this.$table, "keys", true);
  }

  override addFirst(element: E): void {
    this.$base.addLast(element);
  }

  override addLast(element: E): void {
    this.$base.addFirst(element);
  }

  override getFirst(): E {
    return this.$base.getLast();
  }

  override getLast(): E {
    return this.$base.getFirst();
  }

  override removeFirst(): E {
    return this.$base.removeLast();
  }

  override removeLast(): E {
    return this.$base.removeFirst();
  }

  override reversed(): SequencedSet<E> {
    return this.$base;
  }

  override clone(): this {
    return new LinkedHashSet(this) as this;
  }

  override $toArray(): E[] {
    return remainingOf(this.iterator());
  }
}
