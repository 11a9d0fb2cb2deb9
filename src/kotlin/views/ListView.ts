/* Read-only lists and their drafts, with what the standard library has for lists alone. */
import { requireFunction, requireInteger, requireNonNull, verdict } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import type { RandomSource } from "../../java/util/Collections.js";
import type { ComparatorLike } from "../../java/util/Comparator.js";
import { reverse, shuffle } from "../../java/util/impl/algorithms/rearranging.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { ListIterator, MutableIterator, MutableListIterator } from "../collections/Iterator.js";
import type { List, MutableList } from "../collections/List.js";
import { lexicographicallyCompareTo } from "../functions/pairwise.js";
import { binarySearch } from "../library/binarySearch.js";
import { listOf } from "../library/CollectionLibrary.js";
import {
  always,
  compareBy,
  compareByDescending,
  elementsFor,
  firstWhere,
  type Predicate,
  requireFound,
} from "../library/lambdas.js";
import { CollectionView, MutableCollectionView } from "./CollectionView.js";
import { ListIteratorView, MutableListIteratorView } from "./iterators.js";
import type { DirectList } from "./storage.js";

/** The element at `index`, or undefined if there is none. */
function elementAt<E>(list: DirectList<E>, index: number): E | undefined {
  return requireInteger(index, "index") >= 0 && index < list.size() ? list.get(index) : undefined;
}

/** Searches from the end, as Kotlin does in a list. */
function findLast<E>(list: JavaList<E>, predicate: Predicate<E>): { index: number; element?: E } {
  requireFunction(predicate, "the lambda");
  for (const it = list.listIterator(list.size()); it.hasPrevious();) {
    const element = it.previous();
    if (verdict(predicate(element))) return { index: it.nextIndex(), element };
  }
  return { index: -1 };
}

// Without a predicate these two take no iterator, which would count as a snapshot.

function firstOf<E>(list: ListView<E>, predicate: Predicate<E>): E | undefined {
  return predicate === always ? elementAt(list.$direct(), 0) : firstWhere(list, predicate);
}

function lastOf<E>(list: ListView<E>, predicate: Predicate<E>): E | undefined {
  if (predicate !== always) return findLast(list.$contents(), predicate).element;
  return elementAt(list.$direct(), list.$direct().size() - 1);
}

/** Narrows the types of two inherited methods, which return a list when their receiver is one. */
export interface ListView<E> {
  plus(more: E | Iterable<E>): List<E>;
  minus(unwanted: E | Iterable<E>): List<E>;
}

export class ListView<E> extends CollectionView<E, JavaList<E>, DirectList<E>> implements List<E> {
  static {
    declareClass(this, "List");
  }

  get lastIndex(): number {
    return this.$direct().size() - 1;
  }

  get(index: number): E {
    return this.$direct().get(index);
  }

  getOrNull(index: number): E | null {
    return elementAt(this.$direct(), index) ?? null;
  }

  getOrElse<R>(index: number, defaultValue: (index: number) => R): E | R {
    const element = elementAt(this.$direct(), index);
    requireFunction(defaultValue, "the lambda");
    return element === undefined ? (defaultValue(index) ?? (null as R)) : element;
  }

  override first(predicate: Predicate<E> = always): E {
    return requireFound(firstOf(this, predicate), predicate);
  }

  override firstOrNull(predicate: Predicate<E> = always): E | null {
    return firstOf(this, predicate) ?? null;
  }

  override last(predicate: Predicate<E> = always): E {
    return requireFound(lastOf(this, predicate), predicate);
  }

  override lastOrNull(predicate: Predicate<E> = always): E | null {
    return lastOf(this, predicate) ?? null;
  }

  /** It searches a snapshot, since each step may run an `equals` that writes to the container. */
  override contains(element: E): boolean {
    return this.$contents().contains(element);
  }

  indexOf(element: E): number {
    return this.$contents().indexOf(element);
  }

  lastIndexOf(element: E): number {
    return this.$contents().lastIndexOf(element);
  }

  indexOfFirst(predicate: Predicate<E>): number {
    let index = 0;
    for (const element of elementsFor(this, predicate)) {
      if (verdict(predicate(element))) return index;
      index++;
    }
    return -1;
  }

  indexOfLast(predicate: Predicate<E>): number {
    return findLast(this.$contents(), predicate).index;
  }

  binarySearch(...args: unknown[]): number {
    return binarySearch(this.$contents(), args);
  }

  compareTo(other: Iterable<E>): number {
    return lexicographicallyCompareTo(elementsFor(this), other);
  }

  reversed(): List<E> {
    return listOf(this.$views, this.$contents().toArray().reverse());
  }

  listIterator(index = 0): ListIterator<E> {
    return new ListIteratorView(this.$contents().listIterator(index));
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    return this.$views.list(this.$contents().subList(fromIndex, toIndex));
  }
}

export interface MutableListView<E> extends Pick<
  MutableCollectionView<E>,
  "remove" | "removeAll" | "retainAll" | "removeIf" | "clear"
> {
  iterator(): MutableIterator<E>;
}

export class MutableListView<E> extends ListView<E> implements MutableList<E> {
  static {
    declareClass(this, "MutableList");
    borrowMethods(this, MutableCollectionView);
  }

  set(index: number, element: E): E {
    return this.$direct().set(index, element);
  }

  add(index: number, element: E): void;
  add(element: E): boolean;
  add(...args: [E] | [number, E]): boolean | void {
    return args.length === 2 ? this.$contents().add(...args) : this.$direct().add(...args);
  }

  addAll(...args: [Iterable<E>] | [number, Iterable<E>]): boolean {
    return args.length === 2 ? this.$contents().addAll(...args) : this.$direct().addAll(...args);
  }

  removeAt(index: number): E {
    return this.$direct().removeAt(index);
  }

  removeFirst(): E {
    return this.$contents().removeFirst();
  }

  removeLast(): E {
    return this.$direct().removeLast();
  }

  removeFirstOrNull(): E | null {
    return this.isEmpty() ? null : this.removeFirst();
  }

  removeLastOrNull(): E | null {
    return this.isEmpty() ? null : this.removeLast();
  }

  replaceAll(operator: (element: E) => E): void {
    this.$contents().replaceAll(operator);
  }

  sort(comparator: ComparatorLike<E> | null = null): void {
    this.$contents().sort(comparator);
  }

  sortWith(comparator: ComparatorLike<E>): void {
    this.$contents().sort(requireNonNull(comparator, "the comparator"));
  }

  sortBy(selector: (element: E) => unknown): void {
    this.$contents().sort(compareBy(selector));
  }

  sortByDescending(selector: (element: E) => unknown): void {
    this.$contents().sort(compareByDescending(selector));
  }

  reverse(): void {
    reverse(this.$contents());
  }

  shuffle(random?: RandomSource): void {
    shuffle(this.$contents(), random);
  }

  override listIterator(index = 0): MutableListIterator<E> {
    return new MutableListIteratorView(this.$contents().listIterator(index), this.$lease);
  }

  override subList(fromIndex: number, toIndex: number): MutableList<E> {
    return this.$views.mutableList(this.$contents().subList(fromIndex, toIndex), this.$lease);
  }
}
