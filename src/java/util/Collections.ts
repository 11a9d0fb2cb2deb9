import { requireAtLeast, requireNonNull } from "../../core/checks.js";
import { ArrayList } from "./ArrayList.js";
import type { Collection } from "./Collection.js";
import type { Comparator, ComparatorLike } from "./Comparator.js";
import type { Deque } from "./Deque.js";
import type { Enumeration } from "./Enumeration.js";
import { listToRead } from "./impl/algorithms/access.js";
import {
  javaArgument,
  javaCollection,
  javaList,
  javaMap,
  javaSet,
  type KotlinCollection,
  type KotlinList,
  type KotlinMap,
} from "./impl/algorithms/arguments.js";
import { LifoQueue } from "./impl/algorithms/LifoQueue.js";
import { copy, fill, replaceAll, reverse, rotate, shuffle, swap } from "./impl/algorithms/rearranging.js";
import { requireEmpty, SequencedSetFromMap, SetFromMap } from "./impl/algorithms/setsFromMaps.js";
import { binarySearch, disjoint, extreme, findSubList, frequency } from "./impl/algorithms/searching.js";
import { elementsOf, isCollection } from "./impl/collection/inputs.js";
import { ReadOnlyIterator } from "./impl/collection/ReadOnlyIterator.js";
import { SnapshotIterator } from "./impl/collection/SnapshotIterator.js";
import { reverseOf } from "./impl/comparators.js";
import { CopiesList, SingletonList } from "./impl/immutable/constantLists.js";
import { TinyMap } from "./impl/immutable/constantMaps.js";
import { ConstantSet, SingletonSet } from "./impl/immutable/constantSets.js";
import { asWrapped, type Wrapper } from "./impl/immutable/forwarding.js";
import { UnmodifiableList } from "./impl/immutable/UnmodifiableList.js";
import type { Iterator } from "./Iterator.js";
import type { List } from "./List.js";
import type { ListIterator } from "./ListIterator.js";
import type { Map } from "./Map.js";
import type { NavigableMap } from "./NavigableMap.js";
import type { NavigableSet } from "./NavigableSet.js";
import type { Queue } from "./Queue.js";
import type { SequencedCollection } from "./SequencedCollection.js";
import type { SequencedMap } from "./SequencedMap.js";
import type { SequencedSet } from "./SequencedSet.js";
import type { Set } from "./Set.js";
import type { SortedMap } from "./SortedMap.js";
import type { SortedSet } from "./SortedSet.js";
import { TreeMap } from "./TreeMap.js";
import { TreeSet } from "./TreeSet.js";
import * as views from "./impl/immutable/unmodifiableCollections.js";
import * as mapViews from "./impl/immutable/unmodifiableMaps.js";

/**
 * What `Collections.shuffle` needs of a `Random`. A seeded one gives the JVM's order.
 * @group java.util
 */
export interface RandomSource {
  /** An integer from 0 up to but not including `bound`. */
  nextInt(bound: number): number;
}

/** The read-only view of `base`, or `base` itself if it is a view of that very class. */
function readOnly<T extends object>(base: T, View: new (base: T) => Wrapper<NoInfer<T>>): T {
  return base.constructor === View ? base : asWrapped(new View(base));
}

/** A function that makes its result at the first call, and then always gives that. */
function constant<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

const itself = <T>(collection: T): T => requireNonNull(collection, "the collection");

const emptyList = constant<unknown>(() => new CopiesList(0, null));
const emptySet = constant<unknown>(() => new ConstantSet([]));
const emptyMap = constant<unknown>(() => new TinyMap());
const emptyNavigableSet = constant(() => Collections.unmodifiableNavigableSet(new TreeSet()));
const emptyNavigableMap = constant(() => Collections.unmodifiableNavigableMap(new TreeMap()));

/**
 * Algorithms on collections, constant collections and read-only views.
 *
 * An `unmodifiable*` view is live, and has the consistency, the null policy and the costs of what it wraps. Every
 * method that could change it throws {@link UnsupportedOperationException}, as do those of its views, iterators and
 * entries. A `synchronized*` method returns its argument, since an object here lives on one thread.
 *
 * A list, set or map may also be one from `java-util-concurrent/kotlin`, or of any class that implements the interface.
 *
 * @throws NullPointerException if `list`, `c`, `c1`, `c2`, `set`, `map`, `deque`, `source`, `target`, `destination`,
 *   `enumeration` or `random` is null
 * @throws ClassCastException if two elements cannot be compared [in sort, binarySearch, min, max]
 * @throws UnsupportedOperationException if the collection does not allow this change [in sort, reverse, shuffle, swap,
 *   rotate, fill, copy, replaceAll, addAll]
 * @example
 * ```ts
 * const queue = new ArrayList(["a", "b", "c"]);
 * const shown = Collections.unmodifiableList(queue);
 * Collections.rotate(queue, 1);
 * shown.toString(); // "[c, a, b]"
 * ```
 * @group java.util
 */
export const Collections: {
  /** Sorts the list, keeping ties in their order; by default in natural order. */
  sort<E>(list: List<E> | KotlinList<E>, comparator?: ComparatorLike<E> | null): void;
  /**
   * Searches a list that is sorted by the comparator, or else in natural order, for `key`.
   * @returns the index of `key`; or, if it is absent, `-i - 1`, where `i` is the index at which it belongs
   */
  binarySearch<E>(list: List<E> | KotlinList<E>, key: E, comparator?: ComparatorLike<E> | null): number;
  /**
   * The least element, by the comparator or else in natural order. Of several that tie, it is the first.
   * @throws NoSuchElementException if `c` is empty
   */
  min<E>(c: Iterable<E>, comparator?: ComparatorLike<E> | null): E;
  /**
   * The greatest element, by the comparator or else in natural order. Of several that tie, it is the first.
   * @throws NoSuchElementException if `c` is empty
   */
  max<E>(c: Iterable<E>, comparator?: ComparatorLike<E> | null): E;
  /** How many elements equal `o`. */
  frequency(c: Iterable<unknown>, o: unknown): number;
  /** Whether the two have no element in common. */
  disjoint(c1: Iterable<unknown>, c2: Iterable<unknown>): boolean;
  /** The first index at which `target` occurs in `source` as a run of elements, or -1 if it does not. */
  indexOfSubList(source: Iterable<unknown>, target: Iterable<unknown>): number;
  /** The last index at which `target` occurs in `source` as a run of elements, or -1 if it does not. */
  lastIndexOfSubList(source: Iterable<unknown>, target: Iterable<unknown>): number;
  /** A comparator for the opposite of the given order, by default of natural order. */
  reverseOrder<T>(comparator?: ComparatorLike<T> | null): Comparator<T>;

  /** Reverses the order of the list's elements, in place. */
  reverse(list: List<unknown> | KotlinList<unknown>): void;
  /**
   * Puts the list in a random order. With a seeded `Random`, that is the order that the JVM gives. By default it draws
   * on `crypto`.
   */
  shuffle(list: List<unknown> | KotlinList<unknown>, random?: RandomSource): void;
  /**
   * Exchanges the elements at two indexes.
   * @throws IndexOutOfBoundsException if `i` or `j` is not an index of the list
   */
  swap(list: List<unknown> | KotlinList<unknown>, i: number, j: number): void;
  /**
   * Moves each element `distance` places towards the end. Those that pass the end come back at the start. A negative
   * distance moves them the other way.
   */
  rotate(list: List<unknown> | KotlinList<unknown>, distance: number): void;
  /** Replaces every element with the given one. */
  fill<E>(list: List<E> | KotlinList<E>, element: E): void;
  /**
   * Overwrites the start of `destination` with the elements of `source`.
   * @throws IndexOutOfBoundsException if `destination` is the shorter
   */
  copy<E>(destination: List<E> | KotlinList<E>, source: Iterable<E>): void;
  /**
   * Replaces every element that equals `oldValue` with `newValue`.
   * @returns whether any was replaced
   */
  replaceAll<E>(list: List<E> | KotlinList<E>, oldValue: E, newValue: E): boolean;
  /** Adds the elements one by one, and returns whether the collection changed. */
  addAll<E>(c: Collection<E> | KotlinCollection<E>, ...elements: E[]): boolean;

  /** The list that `emptyList()` gives. */
  readonly EMPTY_LIST: List<never>;
  /** The set that `emptySet()` gives. */
  readonly EMPTY_SET: Set<never>;
  /** The map that `emptyMap()` gives. */
  readonly EMPTY_MAP: Map<never, never>;
  /** The unmodifiable empty list. */
  emptyList<E>(): List<E>;
  /** The unmodifiable empty set. */
  emptySet<E>(): Set<E>;
  /** The unmodifiable empty sorted set. */
  emptySortedSet<E>(): SortedSet<E>;
  /** The unmodifiable empty navigable set. */
  emptyNavigableSet<E>(): NavigableSet<E>;
  /** The unmodifiable empty map. */
  emptyMap<K, V>(): Map<K, V>;
  /** The unmodifiable empty sorted map. */
  emptySortedMap<K, V>(): SortedMap<K, V>;
  /** The unmodifiable empty navigable map. */
  emptyNavigableMap<K, V>(): NavigableMap<K, V>;
  /** An iterator with no elements. */
  emptyIterator<E>(): Iterator<E>;
  /** A list iterator with no elements. */
  emptyListIterator<E>(): ListIterator<E>;
  /** An enumeration with no elements. */
  emptyEnumeration<E>(): Enumeration<E>;
  /** An unmodifiable set of one element, which may be null. */
  singleton<E>(element: E): Set<E>;
  /** An unmodifiable list of one element, which may be null. */
  singletonList<E>(element: E): List<E>;
  /** An unmodifiable map of one mapping, which may hold null. */
  singletonMap<K, V>(key: K, value: V): Map<K, V>;
  /**
   * An unmodifiable list that holds the element `n` times, in constant space.
   * @throws IllegalArgumentException if `n` is negative
   */
  nCopies<E>(n: number, element: E): List<E>;

  /** A read-only view of the collection. It equals only itself, even if the collection is a list or a set. */
  unmodifiableCollection<E>(c: Collection<E> | KotlinCollection<E>): Collection<E>;
  /** A read-only view of the collection. It equals only itself, even if the collection is a list or a set. */
  unmodifiableSequencedCollection<E>(c: SequencedCollection<E>): SequencedCollection<E>;
  /** A read-only view of the list. */
  unmodifiableList<E>(list: List<E> | KotlinList<E>): List<E>;
  /** A read-only view of the set. */
  unmodifiableSet<E>(set: Set<E> | KotlinCollection<E>): Set<E>;
  /** A read-only view of the sequenced set. */
  unmodifiableSequencedSet<E>(set: SequencedSet<E>): SequencedSet<E>;
  /** A read-only view of the sorted set. */
  unmodifiableSortedSet<E>(set: SortedSet<E>): SortedSet<E>;
  /** A read-only view of the navigable set. */
  unmodifiableNavigableSet<E>(set: NavigableSet<E>): NavigableSet<E>;
  /** A read-only view of the map. */
  unmodifiableMap<K, V>(map: Map<K, V> | KotlinMap<K, V>): Map<K, V>;
  /** A read-only view of the sequenced map. */
  unmodifiableSequencedMap<K, V>(map: SequencedMap<K, V>): SequencedMap<K, V>;
  /** A read-only view of the sorted map. */
  unmodifiableSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V>;
  /** A read-only view of the navigable map. */
  unmodifiableNavigableMap<K, V>(map: NavigableMap<K, V>): NavigableMap<K, V>;

  /** Returns its argument, which needs no lock because an object here lives on one JavaScript thread. */
  synchronizedCollection<E>(c: Collection<E>): Collection<E>;
  /** Returns its argument, which needs no lock because an object here lives on one JavaScript thread. */
  synchronizedList<E>(list: List<E>): List<E>;
  /** Returns its argument, which needs no lock because an object here lives on one JavaScript thread. */
  synchronizedSet<E>(set: Set<E>): Set<E>;
  /** Returns its argument, which needs no lock because an object here lives on one JavaScript thread. */
  synchronizedSortedSet<E>(set: SortedSet<E>): SortedSet<E>;
  /** Returns its argument, which needs no lock because an object here lives on one JavaScript thread. */
  synchronizedNavigableSet<E>(set: NavigableSet<E>): NavigableSet<E>;
  /** Returns its argument, which needs no lock because an object here lives on one JavaScript thread. */
  synchronizedMap<K, V>(map: Map<K, V>): Map<K, V>;
  /** Returns its argument, which needs no lock because an object here lives on one JavaScript thread. */
  synchronizedSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V>;
  /** Returns its argument, which needs no lock because an object here lives on one JavaScript thread. */
  synchronizedNavigableMap<K, V>(map: NavigableMap<K, V>): NavigableMap<K, V>;

  /**
   * A set that keeps its elements as the keys of the map, and so has its order, consistency and costs.
   * @throws IllegalArgumentException if the map is not empty
   */
  newSetFromMap<E>(map: Map<E, boolean>): Set<E>;
  /**
   * A set that keeps its elements as the keys of the map, as in `newSetFromMap`, and has a first and a last one.
   * @throws IllegalArgumentException if the map is not empty
   */
  newSequencedSetFromMap<E>(map: SequencedMap<E, boolean>): SequencedSet<E>;
  /** A view of the deque as a queue that gives back the newest element first. */
  asLifoQueue<E>(deque: Deque<E>): Queue<E>;
  /** An enumeration of the elements. */
  enumeration<E>(c: Iterable<E>): Enumeration<E>;
  /** A new list of what is left in the enumeration. */
  list<E>(enumeration: Pick<Enumeration<E>, "hasMoreElements" | "nextElement">): ArrayList<E>;
} = {
  sort: (list, comparator) => javaList(list).sort(comparator ?? null),
  binarySearch: (list, key, comparator) => binarySearch(javaList(list), key, comparator),
  min: (c, comparator) => extreme("least", c, comparator),
  max: (c, comparator) => extreme("greatest", c, comparator),
  frequency,
  disjoint,
  indexOfSubList: (source, target) => findSubList("first", listToRead(source), listToRead(target)),
  lastIndexOfSubList: (source, target) => findSubList("last", listToRead(source), listToRead(target)),
  reverseOrder: (comparator) => reverseOf(comparator ?? null),

  reverse: (list) => reverse(javaList(list)),
  shuffle: (list, random) => shuffle(javaList(list), random),
  swap: (list, i, j) => swap(javaList(list), i, j),
  rotate: (list, distance) => rotate(javaList(list), distance),
  fill: (list, element) => fill(javaList(list), element),
  copy: (destination, source) => copy(javaList(destination), listToRead(source)),
  replaceAll: (list, oldValue, newValue) => replaceAll(javaList(list), oldValue, newValue),
  addAll(c, ...elements) {
    const target = javaCollection(c);
    let changed = false;
    for (const element of elements) if (target.add(element)) changed = true;
    return changed;
  },

  get EMPTY_LIST() {
    return Collections.emptyList<never>();
  },
  get EMPTY_SET() {
    return Collections.emptySet<never>();
  },
  get EMPTY_MAP() {
    return Collections.emptyMap<never, never>();
  },
  // A collection that never holds anything serves for every type of element.
  emptyList: <E>() => emptyList() as List<E>,
  emptySet: <E>() => emptySet() as Set<E>,
  emptySortedSet: () => Collections.emptyNavigableSet(),
  emptyNavigableSet: <E>() => emptyNavigableSet() as NavigableSet<E>,
  emptyMap: <K, V>() => emptyMap() as Map<K, V>,
  emptySortedMap: () => Collections.emptyNavigableMap(),
  emptyNavigableMap: <K, V>() => emptyNavigableMap() as NavigableMap<K, V>,
  emptyIterator: () => Collections.emptyListIterator(),
  emptyListIterator: <E>() => Collections.emptyList<E>().listIterator(),
  emptyEnumeration: () => Collections.enumeration([]),
  singleton: <E>(element: E) => new SingletonSet([element ?? (null as E)]),
  singletonList: (element) => new SingletonList(1, element),
  singletonMap: (key, value) => new TinyMap([key, value]),
  nCopies: (n, element) => new CopiesList(requireAtLeast(n, 0, "the number of copies"), element),

  unmodifiableCollection: (c) => readOnly(javaCollection(c), views.UnmodifiableCollection),
  unmodifiableSequencedCollection: (c) =>
    readOnly(javaArgument(c, "SequencedCollection"), views.UnmodifiableSequencedCollection),
  unmodifiableList: (list) => readOnly(javaList(list), UnmodifiableList),
  unmodifiableSet: (set) => readOnly(javaSet(set), views.UnmodifiableSet),
  unmodifiableSequencedSet: (set) => readOnly(javaArgument(set, "SequencedSet"), views.UnmodifiableSequencedSet),
  unmodifiableSortedSet: (set) => readOnly(javaArgument(set, "SortedSet"), views.UnmodifiableSortedSet),
  unmodifiableNavigableSet: (set) => readOnly(javaArgument(set, "NavigableSet"), views.UnmodifiableNavigableSet),
  unmodifiableMap: (map) => readOnly(javaMap(map), mapViews.UnmodifiableMap),
  unmodifiableSequencedMap: (map) => readOnly(javaArgument(map, "SequencedMap"), mapViews.UnmodifiableSequencedMap),
  unmodifiableSortedMap: (map) => readOnly(javaArgument(map, "SortedMap"), mapViews.UnmodifiableSortedMap),
  unmodifiableNavigableMap: (map) => readOnly(javaArgument(map, "NavigableMap"), mapViews.UnmodifiableNavigableMap),

  synchronizedCollection: itself,
  synchronizedList: itself,
  synchronizedSet: itself,
  synchronizedSortedSet: itself,
  synchronizedNavigableSet: itself,
  synchronizedMap: itself,
  synchronizedSortedMap: itself,
  synchronizedNavigableMap: itself,

  newSetFromMap: (map) => new SetFromMap(requireEmpty(javaMap(map))),
  newSequencedSetFromMap: (map) => new SequencedSetFromMap(requireEmpty(javaArgument(map, "SequencedMap"))),
  asLifoQueue: (deque) => new LifoQueue(javaArgument(deque, "Deque")),
  enumeration: <E>(c: Iterable<E>) =>
    new ReadOnlyIterator(isCollection<E>(c) ? c.iterator() : new SnapshotIterator(elementsOf(c))),
  list<E>(enumeration: Pick<Enumeration<E>, "hasMoreElements" | "nextElement">) {
    const list = new ArrayList<E>();
    while (requireNonNull(enumeration, "the enumeration").hasMoreElements()) list.add(enumeration.nextElement());
    return list;
  },
};
