/*
 * Kotlin's standard library for every collection. collections/Collection.ts documents each method.
 *
 * A container borrows these methods, and its subclass may have a field called `map` or `count`. So none calls another.
 */
import { requireAtLeast, requireNonNull, verdict } from "../../core/checks.js";
import { IllegalArgumentException, UnsupportedOperationException } from "../../core/exceptions.js";
import { isKind, Kind } from "../../core/kinds.js";
import { longValue } from "../../core/long.js";
import { unwrap } from "../../core/unwrap.js";
import { ArrayList } from "../../java/util/ArrayList.js";
import type { Collection as JavaCollection } from "../../java/util/Collection.js";
import type { ComparatorLike } from "../../java/util/Comparator.js";
import { elementsOf, isEntry, isIterable, isMap } from "../../java/util/impl/collection/inputs.js";
import { sortArray } from "../../java/util/impl/comparators.js";
import { LinkedHashMap } from "../../java/util/LinkedHashMap.js";
import { LinkedHashSet } from "../../java/util/LinkedHashSet.js";
import type { SequencedCollection } from "../../java/util/SequencedCollection.js";
import type { Stream } from "../../java/util/stream/Stream.js";
import type { Collection } from "../collections/Collection.js";
import type { List, MutableList } from "../collections/List.js";
import type { Map } from "../collections/Map.js";
import type { MutableSet, Set } from "../collections/Set.js";
import { FOR_EVER } from "../views/Lease.js";
import type { DirectCollection } from "../views/storage.js";
import { View, type Views } from "../views/View.js";
import { extremeBy, GREATEST, joinToString, LEAST, sumOf } from "./aggregates.js";
import {
  allWhere,
  always,
  compareBy,
  compareByDescending,
  elementsFor,
  firstWhere,
  itself,
  type Predicate,
  requireFound,
} from "./lambdas.js";

export function listOf<E>(views: Views, items: E[]): List<E> {
  return views.list(new ArrayList(items));
}

/** Whether `plus` and `minus` take a value as many elements. As in Kotlin, a map, an entry and a long are one. */
function isMany<E>(value: E | Iterable<E>): value is Iterable<E> {
  return isIterable(value) && !isMap(unwrap(value)) && !isEntry(value) && longValue(value) === null;
}

/** A collection with two ends, such as a `TreeSet`, gives its last element without a walk. */
function lastWhere<E>(contents: JavaCollection<E>, predicate: Predicate<E>): E | undefined {
  if (predicate !== always || !isKind(contents, Kind.SequencedCollection)) return allWhere(contents, predicate).at(-1);
  return contents.isEmpty() ? undefined : (contents as SequencedCollection<E>).getLast();
}

/** A copy for `plus` and `minus` to edit: a set of a set, and a list of anything else. */
function editedCopy<E>(
  views: Views,
  contents: JavaCollection<E>,
  edit: (copy: JavaCollection<E>) => void,
): Collection<E> {
  const copy = isKind(contents, Kind.Set) ? new LinkedHashSet(contents) : new ArrayList(contents);
  edit(copy);
  return copy instanceof ArrayList ? views.list(copy) : views.set(copy);
}

export abstract class CollectionLibrary<
  E,
  S extends JavaCollection<E>,
  Direct extends DirectCollection<E>,
> extends View<E, S, Direct> {
  // Tests

  isNotEmpty(): boolean {
    return !this.$direct().isEmpty();
  }

  any(predicate?: Predicate<E>): boolean {
    return predicate === undefined ? !this.$direct().isEmpty() : firstWhere(this, predicate) !== undefined;
  }

  all(predicate: Predicate<E>): boolean {
    return firstWhere(this, predicate, false) === undefined;
  }

  none(predicate?: Predicate<E>): boolean {
    return predicate === undefined ? this.$direct().isEmpty() : firstWhere(this, predicate) === undefined;
  }

  count(predicate?: Predicate<E>): number {
    return predicate === undefined ? this.$direct().size() : allWhere(this, predicate).length;
  }

  // One element

  first(predicate: Predicate<E> = always): E {
    return requireFound(firstWhere(this, predicate), predicate);
  }

  firstOrNull(predicate: Predicate<E> = always): E | null {
    return firstWhere(this, predicate) ?? null;
  }

  find(predicate: Predicate<E>): E | null {
    return firstWhere(this, predicate) ?? null;
  }

  last(predicate: Predicate<E> = always): E {
    return requireFound(lastWhere(this.$contents(), predicate), predicate);
  }

  lastOrNull(predicate: Predicate<E> = always): E | null {
    return lastWhere(this.$contents(), predicate) ?? null;
  }

  single(predicate: Predicate<E> = always): E {
    const found = allWhere(this, predicate, true, 2);
    if (found.length < 2) return requireFound(found[0], predicate);
    throw new IllegalArgumentException(
      predicate === always ? "there is more than one element" : "more than one element passes the predicate",
    );
  }

  singleOrNull(predicate: Predicate<E> = always): E | null {
    const found = allWhere(this, predicate, true, 2);
    return found.length === 1 ? found[0] : null;
  }

  minOrNull(): E | null {
    // Natural order has NaN last, but Kotlin's minimum of doubles is NaN if one of them is.
    return firstWhere(this, Number.isNaN) ?? extremeBy(LEAST, this, itself);
  }

  maxOrNull(): E | null {
    return extremeBy(GREATEST, this, itself);
  }

  minByOrNull(selector: (element: E) => unknown): E | null {
    return extremeBy(LEAST, this, selector);
  }

  maxByOrNull(selector: (element: E) => unknown): E | null {
    return extremeBy(GREATEST, this, selector);
  }

  // Some of the elements

  filter(predicate: Predicate<E>): List<E> {
    return listOf(this.$views, allWhere(this, predicate));
  }

  filterNot(predicate: Predicate<E>): List<E> {
    return listOf(this.$views, allWhere(this, predicate, false));
  }

  filterNotNull(): List<NonNullable<E>> {
    const present = [...this].filter((element) => element != null);
    return listOf(this.$views, present);
  }

  distinct(): List<E> {
    return listOf(this.$views, new LinkedHashSet(this.$contents()).toArray());
  }

  take(n: number): List<E> {
    const elements = elementsFor(this);
    return listOf(this.$views, requireAtLeast(n, 0, "n") === 0 ? [] : allWhere(elements, always, true, n));
  }

  drop(n: number): List<E> {
    return listOf(
      this.$views,
      this.$contents()
        .toArray()
        .slice(requireAtLeast(n, 0, "n")),
    );
  }

  partition(predicate: Predicate<E>): [List<E>, List<E>] {
    const passed = new ArrayList<E>();
    const failed = new ArrayList<E>();
    for (const element of elementsFor(this, predicate)) (verdict(predicate(element)) ? passed : failed).add(element);
    return [this.$views.list(passed), this.$views.list(failed)];
  }

  plus(more: E | Iterable<E>): Collection<E> {
    return editedCopy(this.$views, this.$contents(), (copy) => (isMany(more) ? copy.addAll(more) : copy.add(more)));
  }

  minus(unwanted: E | Iterable<E>): Collection<E> {
    return editedCopy(this.$views, this.$contents(), (copy) =>
      isMany(unwanted) ? copy.removeAll(unwanted) : copy.removeElement(unwanted),
    );
  }

  // Other elements

  map<R>(transform: (element: E) => R): List<R> {
    const results: R[] = [];
    for (const element of elementsFor(this, transform)) results.push(transform(element));
    return listOf(this.$views, results);
  }

  mapNotNull<R>(transform: (element: E) => R): List<NonNullable<R>> {
    const results: NonNullable<R>[] = [];
    for (const element of elementsFor(this, transform)) {
      const result = transform(element);
      if (result != null) results.push(result);
    }
    return listOf(this.$views, results);
  }

  mapIndexed<R>(transform: (index: number, element: E) => R): List<R> {
    const results: R[] = [];
    for (const element of elementsFor(this, transform)) results.push(transform(results.length, element));
    return listOf(this.$views, results);
  }

  flatMap<R>(transform: (element: E) => Iterable<R>): List<R> {
    const results: R[] = [];
    for (const element of elementsFor(this, transform)) {
      for (const result of elementsOf(transform(element))) results.push(result);
    }
    return listOf(this.$views, results);
  }

  // Another order

  sorted(): List<E> {
    return listOf(this.$views, sortArray([...this], null));
  }

  sortedBy(selector: (element: E) => unknown): List<E> {
    return listOf(this.$views, sortArray([...this], compareBy(selector)));
  }

  sortedByDescending(selector: (element: E) => unknown): List<E> {
    return listOf(this.$views, sortArray([...this], compareByDescending(selector)));
  }

  sortedWith(comparator: ComparatorLike<E>): List<E> {
    return listOf(this.$views, sortArray([...this], requireNonNull(comparator, "the comparator")));
  }

  // Maps

  groupBy<K, V>(keySelector: (element: E) => K, valueTransform?: (element: E) => V): Map<K, List<V>>;
  groupBy(keySelector: (element: E) => unknown, valueTransform: (element: E) => unknown = itself): unknown {
    const groups = new LinkedHashMap<unknown, ArrayList<unknown>>();
    for (const element of elementsFor(this, keySelector, valueTransform)) {
      groups.computeIfAbsent(keySelector(element), () => new ArrayList()).add(valueTransform(element));
    }
    const lists = new LinkedHashMap<unknown, List<unknown>>();
    groups.forEach((key, group) => lists.put(key, this.$views.list(group)));
    return this.$views.map(lists);
  }

  associateBy<K, V>(keySelector: (element: E) => K, valueTransform?: (element: E) => V): Map<K, V>;
  associateBy(keySelector: (element: E) => unknown, valueTransform: (element: E) => unknown = itself): unknown {
    return this.$views.map(associate(this, keySelector, valueTransform));
  }

  associateWith<V>(valueSelector: (element: E) => V): Map<E, V> {
    return this.$views.map(associate<E, E, V>(this, itself, valueSelector));
  }

  // One value of all

  forEachIndexed(action: (index: number, element: E) => unknown): void {
    let index = 0;
    for (const element of elementsFor(this, action)) action(index++, element);
  }

  fold<R>(initial: R, operation: (accumulator: R, element: E) => R): R {
    let accumulator = initial ?? (null as R);
    for (const element of elementsFor(this, operation)) accumulator = operation(accumulator, element) ?? (null as R);
    return accumulator;
  }

  reduce(operation: (accumulator: E, element: E) => E): E {
    let accumulator: E | undefined;
    for (const element of elementsFor(this, operation)) {
      accumulator = accumulator === undefined ? element : (operation(accumulator, element) ?? (null as E));
    }
    if (accumulator === undefined) throw new UnsupportedOperationException("there is no element to reduce");
    return accumulator;
  }

  sumOf(selector: (element: E) => number): number;
  sumOf(selector: (element: E) => unknown): bigint | 0;
  sumOf(selector: (element: E) => unknown): number | bigint {
    return sumOf(this, selector);
  }

  joinToString(...args: unknown[]): string {
    return joinToString(elementsFor(this), args);
  }

  // Copies

  toList(): List<E> {
    return this.$views.list(new ArrayList(this.$contents()));
  }

  toSet(): Set<E> {
    return this.$views.set(new LinkedHashSet(this.$contents()));
  }

  toMutableList(): MutableList<E> {
    return this.$views.mutableList(new ArrayList(this.$contents()), FOR_EVER);
  }

  toMutableSet(): MutableSet<E> {
    return this.$views.mutableSet(new LinkedHashSet(this.$contents()), FOR_EVER);
  }

  toTypedArray(): E[] {
    return this.$contents().toArray();
  }

  stream(): Stream<E> {
    return this.$contents().stream();
  }
}

/** A map in the order of `source`. Of elements with equal keys the first gives the place, and the last the value. */
export function associate<E, K, V>(
  source: Iterable<E>,
  keyOf: (element: E) => K,
  valueOf: (element: E) => V,
): LinkedHashMap<K, V> {
  const map = new LinkedHashMap<K, V>();
  for (const element of elementsFor(source, keyOf, valueOf)) map.put(keyOf(element), valueOf(element));
  return map;
}
