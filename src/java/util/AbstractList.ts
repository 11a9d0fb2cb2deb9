import { requireInteger, unsupported } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { ListBase } from "./impl/list/ListBase.js";
import type { List } from "./List.js";

/**
 * The base of a list. A subclass supplies `get` and `size`. To be changeable it also overrides `set`, `add` and
 * `removeAt`, and counts each insertion and removal in `modCount`.
 *
 * One `add` serves both of Java's overloads. Handle the form with an index, and pass the other to `super.add`.
 *
 * @example
 * ```ts
 * class Squares extends AbstractList<number> {
 *   get(index: number) { return Objects.checkIndex(index, 5) ** 2; }
 *   size() { return 5; }
 * }
 * new Squares().reversed().toString(); // "[16, 9, 4, 1, 0]"
 * ```
 * @group java.util
 */
export abstract class AbstractList<E> extends ListBase<E> implements List<E> {
  static {
    declareClass(this, "AbstractList");
  }

  /** The count of insertions and removals. Iterators and sub-lists fail fast when it moves under them. */
  protected modCount = 0;

  // A port may override Java's `remove(int)` or our `removeAt`. Each turns to the other only if that was overridden.

  override removeAt(index: number): E {
    requireInteger(index, "index");
    return this.remove === AbstractList.prototype.remove ? unsupported(this, "remove") : this.remove(index);
  }

  /** Removes the elements from `fromIndex` up to but without `toIndex`. `clear()` calls it, also that of a sub-list. */
  protected removeRange(fromIndex: number, toIndex: number): void {
    super.$removeRange(fromIndex, toIndex);
  }

  /** @internal */
  override $removeIndex(index: number): E {
    return this.removeAt === AbstractList.prototype.removeAt ? unsupported(this, "remove") : this.removeAt(index);
  }

  /** @internal */
  override $removeRange(from: number, to: number): void {
    this.removeRange(from, to);
  }

  /** @internal */
  override $version(): number {
    return this.modCount;
  }
}
