import { requireFunction } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { hashOfSequence } from "../../../../core/hashing.js";
import { Kind } from "../../../../core/kinds.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import type { ComparatorLike } from "../../Comparator.js";
import type { List } from "../../List.js";
import type { ListIterator } from "../../ListIterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { FULLY_SIZED, ORDERED } from "../collection/characteristics.js";
import { IteratorSpliterator } from "../collection/spliterators.js";
import { removeFirstMatch } from "../collection/traversal.js";
import { sortArray } from "../comparators.js";
import {
  firstIndex,
  lastIndex,
  listEquals,
  overwrite,
  sameElements,
  searchBackwards,
  searchForwards,
} from "./listAlgorithms.js";

/**
 * What a list can do through its other public methods, as the default methods of Java's `List` do. The views of lists
 * extend this class, and `AbstractList` borrows its methods.
 *
 * Two habits hold in all code that calls a list which a user may have extended. It removes by `remove(index)`, which
 * calls `removeAt`, so that an override of either is reached. And it always gives `listIterator` an index, which the
 * port of a Java override expects.
 */
export abstract class ListDefaults<E> extends AbstractCollection<E> implements List<E> {
  static {
    declareClass(this, "List", Kind.List);
  }

  abstract get(index: number): E;
  abstract set(index: number, element: E): E;
  abstract override add(index: number, element: E): void;
  abstract override add(element: E): boolean;
  abstract override addAll(index: number, c: Iterable<E>): boolean;
  abstract override addAll(c: Iterable<E>): boolean;
  abstract removeAt(index: number): E;
  abstract listIterator(index?: number): ListIterator<E>;
  abstract subList(fromIndex: number, toIndex: number): List<E>;
  abstract reversed(): List<E>;

  getFirst(): E {
    return this.get(firstIndex(this));
  }

  getLast(): E {
    return this.get(lastIndex(this));
  }

  addFirst(element: E): void {
    this.add(0, element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  removeFirst(): E {
    return this.remove(firstIndex(this));
  }

  removeLast(): E {
    return this.remove(lastIndex(this));
  }

  override remove(index: number): E;
  override remove(o: unknown): boolean;
  override remove(o: unknown): E | boolean {
    return typeof o === "number" ? this.removeAt(o) : this.removeElement(o);
  }

  override removeElement(o: unknown): boolean {
    return removeFirstMatch(this.iterator(), o);
  }

  indexOf(o: unknown): number {
    return searchForwards(this.listIterator(0), o);
  }

  lastIndexOf(o: unknown): number {
    return searchBackwards(this.listIterator(this.size()), o);
  }

  replaceAll(operator: (element: E) => E): void {
    requireFunction(operator, "the operator");
    for (const it = this.listIterator(0); it.hasNext();) it.set(operator(it.next()));
  }

  sort(comparator: ComparatorLike<E> | null): void {
    const items = this.toArray();
    // Taken before the comparator runs, so that it fails fast if the comparator adds or removes.
    const it = this.listIterator(0);
    overwrite(it, sortArray(items, comparator));
  }

  override spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, ORDERED | FULLY_SIZED);
  }

  override equals(o: unknown): boolean {
    return listEquals(this, o, (other) => sameElements(this.listIterator(0), other.listIterator(0)));
  }

  override hashCode(): number {
    return hashOfSequence(this);
  }
}
