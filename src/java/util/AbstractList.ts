import { checkPosition, checkRange, requireInteger, unsupported } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import { IllegalArgumentException } from "../../core/exceptions.js";
import { Kind } from "../../core/kinds.js";
import { AbstractCollection } from "./AbstractCollection.js";
import { admitAll } from "./impl/collection/inputs.js";
import { IndexIterator } from "./impl/list/IndexIterator.js";
import { ListDefaults } from "./impl/list/ListDefaults.js";
import { ReversedList } from "./impl/list/ReversedList.js";
import { SubList } from "./impl/list/SubList.js";
import type { Iterator } from "./Iterator.js";
import type { List } from "./List.js";
import type { ListIterator } from "./ListIterator.js";

export interface AbstractList<E> extends List<E> {}

/**
 * The base of a list. A subclass supplies `get` and `size`. To be changeable it also overrides `set`, `add` and
 * `removeAt`, and counts each insertion and removal in `modCount`.
 *
 * One `add` serves both of Java's overloads. Handle the form with an index, and pass the other to `super.add`.
 * Java's `remove(int)` is `removeAt`, and its `remove(Object)` is `removeElement`; `remove` calls one or the other.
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
export abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
  static {
    declareClass(this, "AbstractList", Kind.List);
    borrowMethods(this, ListDefaults);
  }

  /**
   * The number of insertions and removals so far. Iterators and sub-lists throw if it changes while they are in use.
   */
  protected modCount = 0;

  abstract get(index: number): E;

  set(_index: number, _element: E): E {
    return unsupported(this, "set");
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, _element?: E): boolean | void {
    if (arguments.length > 1) unsupported(this, "add");
    this.add(this.size(), (first ?? null) as E);
    return true;
  }

  override addAll(index: number, c: Iterable<E>): boolean;
  override addAll(c: Iterable<E>): boolean;
  override addAll(...args: [number, Iterable<E>] | [Iterable<E>]): boolean {
    if (args.length !== 2) return super.addAll(args[0]);
    const [index, c] = args;
    checkPosition(index, this.size());
    const items = admitAll(this, c);
    items.forEach((item, i) => this.add(index + i, item));
    return items.length > 0;
  }

  // A port may override Java's `remove(int)` or our `removeAt`. Each turns to the other only if that was overridden.

  /** @deprecated On a list of numbers this is easily misread. Say `removeAt(index)` or `removeElement(value)`. */
  override remove(this: Iterable<number | null>, index: number): E;
  override remove(index: number): E;
  override remove(o: unknown): boolean;
  override remove(o: unknown): E | boolean {
    if (typeof o !== "number") return this.removeElement(o);
    return this.removeAt === AbstractList.prototype.removeAt ? unsupported(this, "remove") : this.removeAt(o);
  }

  removeAt(index: number): E {
    requireInteger(index, "index");
    return this.remove === AbstractList.prototype.remove ? unsupported(this, "remove") : this.remove(index);
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  iterator(): Iterator<E> {
    return new IndexIterator(this, 0);
  }

  listIterator(index = 0): ListIterator<E> {
    checkPosition(index, this.size());
    return new IndexIterator(this, index);
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    checkRange(fromIndex, toIndex, this.size(), IllegalArgumentException);
    return new SubList(this, null, fromIndex, toIndex - fromIndex);
  }

  reversed(): List<E> {
    return new ReversedList(this);
  }

  /**
   * Removes the elements from `fromIndex` up to but not including `toIndex`. `clear()` calls it, on this list or on a
   * sub-list.
   */
  protected removeRange(fromIndex: number, toIndex: number): void {
    const it = this.listIterator(fromIndex);
    for (let i = fromIndex; i < toIndex; i++) {
      it.next();
      it.remove();
    }
  }
}
