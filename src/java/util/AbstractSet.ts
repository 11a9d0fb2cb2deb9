import { declareClass } from "../../core/classes.js";
import { hashOfMembers } from "../../core/hashing.js";
import { Kind } from "../../core/kinds.js";
import { AbstractCollection } from "./AbstractCollection.js";
import { DISTINCT, FULLY_SIZED } from "./impl/collection/characteristics.js";
import { equalsSet, removeEach, rereadable } from "./impl/collection/membership.js";
import { IteratorSpliterator } from "./impl/collection/spliterators.js";
import type { Set } from "./Set.js";
import type { Spliterator } from "./Spliterator.js";

/**
 * The base of a set: {@link AbstractCollection} with a set's `equals` and `hashCode`. The subclass keeps its elements
 * distinct.
 *
 * @example
 * ```ts
 * class Digits extends AbstractSet<number> {
 *   iterator() { return Arrays.asList([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]).iterator(); }
 *   size() { return 10; }
 * }
 * ```
 * @group java.util
 */
export abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
  static {
    declareClass(this, "AbstractSet", Kind.Set);
  }

  /**
   * Removes every element that `c` contains. As in Java, it loops over the smaller of the two collections and searches
   * the other, whose way of matching elements therefore decides.
   */
  override removeAll(c: Iterable<unknown>): boolean {
    const other = rereadable(c);
    const count = Array.isArray(other) ? other.length : other.size();
    return this.size() > count ? removeEach(this, other) : super.removeAll(other);
  }

  override equals(o: unknown): boolean {
    return equalsSet(this, o, (other) => other.size() === this.size() && this.containsAll(other));
  }

  override hashCode(): number {
    return hashOfMembers(this);
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, DISTINCT | FULLY_SIZED);
  }
}
