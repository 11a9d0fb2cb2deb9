import { declareClass } from "../../core/classes.js";
import { hashOfMembers } from "../../core/hashing.js";
import { isKind, Kind } from "../../core/kinds.js";
import { isTypeMismatch } from "../../core/naturalOrder.js";
import { unwrap } from "../../core/unwrap.js";
import { AbstractCollection } from "./AbstractCollection.js";
import { DISTINCT, FULLY_SIZED } from "./impl/collection/characteristics.js";
import { elementsOf } from "./impl/collection/inputs.js";
import { rereadable } from "./impl/collection/membership.js";
import type { Set } from "./Set.js";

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

  /** Removes every element that `c` contains. As in Java, the larger of the two decides what counts as equal. */
  override removeAll(c: Iterable<unknown>): boolean {
    const other = rereadable(c);
    const count = Array.isArray(other) ? other.length : other.size();
    return this.size() > count ? this.$removeEach(other) : super.removeAll(other);
  }

  override equals(o: unknown): boolean {
    const other = unwrap(o);
    if (other === this) return true;
    try {
      return isKind(other, Kind.Set) && this.$sameMembers(other as Set<unknown>);
    } catch (error) {
      if (isTypeMismatch(error)) return false;
      throw error;
    }
  }

  override hashCode(): number {
    return hashOfMembers(this);
  }

  /** @internal */
  override $characteristics(): number {
    return DISTINCT | FULLY_SIZED;
  }

  /** @internal */
  $sameMembers(other: Set<unknown>): boolean {
    return other.size() === this.size() && this.containsAll(other);
  }

  /** @internal `removeAll` by this set's own lookup. */
  $removeEach(c: Iterable<unknown>): boolean {
    let changed = false;
    for (const value of elementsOf(c)) if (this.remove(value)) changed = true;
    return changed;
  }
}
