import type { LongLike } from "../../../core/long.js";
import type { Collection } from "../Collection.js";
import type { ComparatorLike } from "../Comparator.js";
import { ConcurrentHashMap } from "../concurrent/ConcurrentHashMap.js";
import type { ConcurrentMap } from "../concurrent/ConcurrentMap.js";
import { DoubleSummaryStatistics } from "../DoubleSummaryStatistics.js";
import { HashMap } from "../HashMap.js";
import { greaterBy, lesserBy } from "../impl/comparators.js";
import { IntSummaryStatistics } from "../IntSummaryStatistics.js";
import { LinkedHashMap } from "../LinkedHashMap.js";
import { LinkedHashSet } from "../LinkedHashSet.js";
import { List } from "../List.js";
import { LongSummaryStatistics } from "../LongSummaryStatistics.js";
import { Map } from "../Map.js";
import type { Optional } from "../Optional.js";
import { Set } from "../Set.js";
import type { Collector, InferredCollector } from "./Collector.js";
import { BuiltCollector, itself } from "./impl/BuiltCollector.js";
import { joining, type Merge, toArrayAndThen, toCollection, toList, toMap, toSet } from "./impl/containerCollectors.js";
import { grouping } from "./impl/grouping.js";
import { collectingAndThen, filtering, flatMapping, mapping, partitioning, teeing } from "./impl/nestedCollectors.js";
import { Trait } from "./impl/Recipe.js";
import { counting, IntSum, reducing, reducingFromFirst, summarizing } from "./impl/reducingCollectors.js";
import type { Stream } from "./Stream.js";

const CONCURRENT = Trait.Concurrent | Trait.Unordered;

/** The arguments of `groupingBy` that follow the classifier. */
type Grouping<T, D, M> =
  [downstream?: Collector<T, unknown, D>] | [factory: () => M, downstream: Collector<T, unknown, D>];

/** The overloads that go without a downstream collector declare `D` as `List<T>`. */
function orToList<T, D>(downstream: Collector<T, unknown, D> | undefined): Collector<T, unknown, D> {
  return downstream === undefined
    ? (toList<T>() as Collector<T, unknown, unknown> as Collector<T, unknown, D>)
    : downstream;
}

function groupingInto<T, K, D, M extends Map<K, D>>(
  classifier: (element: T) => K,
  rest: Grouping<T, D, M>,
  defaultFactory: () => M,
  traits: number,
): InferredCollector<T, M, M> {
  if (rest.length === 2) return new BuiltCollector(grouping(classifier, rest[0], false, rest[1], traits));
  return new BuiltCollector(grouping(classifier, defaultFactory, true, orToList(rest[0]), traits));
}

/**
 * The ready-made collectors. Their results are of the classes that the JDK uses, so they iterate and print in the
 * JVM's order. A count is a number; a sum of `long` values is a bigint.
 *
 * @throws NullPointerException if `delimiter`, `prefix` or `suffix` is null
 * @throws NullPointerException if a function or a collector that it is given is null
 *   [in *] [not in *(), joining]
 * @example
 * ```ts
 * const byLength = Stream.of("pear", "fig", "kiwi").collect(Collectors.groupingBy((w) => w.length, Collectors.counting()));
 * byLength.toString(); // "{3=1, 4=2}"
 * ```
 * @group java.util.stream
 */
export const Collectors: {
  /** Collects the elements into an {@link ArrayList}. */
  toList<T>(): InferredCollector<T, unknown, List<T>>;
  /** Collects the elements into a {@link HashSet}. */
  toSet<T>(): InferredCollector<T, unknown, Set<T>>;
  /** Collects the elements into the collection that `factory` makes. */
  toCollection<T, C extends Collection<T>>(factory: () => C): InferredCollector<T, unknown, C>;
  /**
   * Collects the elements into an unmodifiable list, like that of `List.of`.
   * @throws NullPointerException while collecting, if an element is null
   */
  toUnmodifiableList<T>(): InferredCollector<T, unknown, List<T>>;
  /**
   * Collects the elements into an unmodifiable set, like that of `Set.of`. Of equal elements it keeps the first.
   * @throws NullPointerException while collecting, if an element is null
   */
  toUnmodifiableSet<T>(): InferredCollector<T, unknown, Set<T>>;
  /** Joins the elements into one string, with `delimiter` between them, `prefix` before them and `suffix` after. */
  joining(delimiter?: string, prefix?: string, suffix?: string): InferredCollector<string | null, unknown, string>;

  /**
   * Collects the elements into a {@link HashMap}, with one mapping for each element.
   * @param key - gives the key of an element
   * @param value - gives the value of an element
   * @param merge - combines the old and the new value of a key that comes again; if it returns null, the key is removed
   * @throws IllegalStateException while collecting, if a key comes again and there is no `merge`
   * @throws NullPointerException while collecting, if a value is null or the map refuses a null key
   * @example
   * ```ts
   * const lengths = Stream.of("a", "bb").collect(
   *   Collectors.toMap(
   *     (word) => word,
   *     (word) => word.length,
   *   ),
   * );
   * lengths.get("bb"); // 2
   * ```
   */
  toMap<T, K, V>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge?: (old: V, value: V) => V | null,
  ): InferredCollector<T, unknown, Map<K, V>>;
  /**
   * Collects the elements into the map that `factory` makes, with one mapping for each element.
   * @param key - gives the key of an element
   * @param value - gives the value of an element
   * @param merge - combines the old and the new value of a key that comes again; if it returns null, the key is removed
   * @throws NullPointerException while collecting, if a value is null or the map refuses a null key
   */
  toMap<T, K, V, M extends Map<K, V>>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge: (old: V, value: V) => V | null,
    factory: () => M,
  ): InferredCollector<T, unknown, M>;
  /**
   * Collects the elements into a {@link ConcurrentHashMap}, with one mapping for each element.
   * @param key - gives the key of an element
   * @param value - gives the value of an element
   * @param merge - combines the old and the new value of a key that comes again; if it returns null, the key is removed
   * @throws NullPointerException while collecting, if a value is null or the map refuses a null key
   * @throws IllegalStateException while collecting, if a key comes again and there is no `merge`
   */
  toConcurrentMap<T, K, V>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge?: (old: V, value: V) => V | null,
  ): InferredCollector<T, unknown, ConcurrentMap<K, V>>;
  /**
   * Collects the elements into the concurrent map that `factory` makes, with one mapping for each element.
   * @param key - gives the key of an element
   * @param value - gives the value of an element
   * @param merge - combines the old and the new value of a key that comes again; if it returns null, the key is removed
   * @throws NullPointerException while collecting, if a value is null or the map refuses a null key
   */
  toConcurrentMap<T, K, V, M extends ConcurrentMap<K, V>>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge: (old: V, value: V) => V | null,
    factory: () => M,
  ): InferredCollector<T, unknown, M>;
  /**
   * Collects the elements into an unmodifiable map like that of `Map.of`, with one mapping for each element.
   * @param key - gives the key of an element
   * @param value - gives the value of an element
   * @param merge - combines the old and the new value of a key that comes again; if it returns null, the key is removed
   * @throws NullPointerException while collecting, if a value is null or the map refuses a null key
   * @throws IllegalStateException while collecting, if a key comes again and there is no `merge`
   */
  toUnmodifiableMap<T, K, V>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge?: (old: V, value: V) => V | null,
  ): InferredCollector<T, unknown, Map<K, V>>;

  /**
   * Groups the elements by the key that `classifier` gives, into a {@link HashMap} from each key to a list of its
   * elements.
   * @throws NullPointerException while collecting, if a key is null
   * @example
   * ```ts
   * const byLength = Stream.of("a", "bb", "c").collect(
   *   Collectors.groupingBy((word) => word.length),
   * );
   * byLength.toString(); // "{1=[a, c], 2=[bb]}"
   * ```
   */
  groupingBy<T, K>(classifier: (element: T) => K): InferredCollector<T, unknown, Map<K, List<T>>>;
  /**
   * Groups the elements by the key that `classifier` gives, into a {@link HashMap}, and collects each group with
   * `downstream`.
   * @throws NullPointerException while collecting, if a key is null
   * @example
   * ```ts
   * const counts = Stream.of("a", "bb", "c").collect(
   *   Collectors.groupingBy((word) => word.length, Collectors.counting()),
   * );
   * counts.toString(); // "{1=2, 2=1}"
   * ```
   */
  groupingBy<T, K, D>(
    classifier: (element: T) => K,
    downstream: Collector<T, unknown, D>,
  ): InferredCollector<T, unknown, Map<K, D>>;
  /**
   * Groups the elements by the key that `classifier` gives, into the map that `factory` makes, and collects each group
   * with `downstream`.
   * @throws NullPointerException while collecting, if a key is null
   */
  groupingBy<T, K, D, M extends Map<K, D>>(
    classifier: (element: T) => K,
    factory: () => M,
    downstream: Collector<T, unknown, D>,
  ): InferredCollector<T, unknown, M>;
  /**
   * Groups the elements by the key that `classifier` gives, into a {@link ConcurrentHashMap} from each key to a list of
   * its elements.
   * @throws NullPointerException while collecting, if a key is null
   */
  groupingByConcurrent<T, K>(classifier: (element: T) => K): InferredCollector<T, unknown, ConcurrentMap<K, List<T>>>;
  /**
   * Groups the elements by the key that `classifier` gives, into a {@link ConcurrentHashMap}, and collects each group
   * with `downstream`.
   * @throws NullPointerException while collecting, if a key is null
   */
  groupingByConcurrent<T, K, D>(
    classifier: (element: T) => K,
    downstream: Collector<T, unknown, D>,
  ): InferredCollector<T, unknown, ConcurrentMap<K, D>>;
  /**
   * Groups the elements by the key that `classifier` gives, into the concurrent map that `factory` makes, and collects
   * each group with `downstream`.
   * @throws NullPointerException while collecting, if a key is null
   */
  groupingByConcurrent<T, K, D, M extends ConcurrentMap<K, D>>(
    classifier: (element: T) => K,
    factory: () => M,
    downstream: Collector<T, unknown, D>,
  ): InferredCollector<T, unknown, M>;
  /**
   * Splits the elements in two lists, by whether `predicate` returns true. The result is an unmodifiable map with the
   * keys `false` and `true`.
   */
  partitioningBy<T>(predicate: (element: T) => boolean): InferredCollector<T, unknown, Map<boolean, List<T>>>;
  /**
   * Splits the elements in two groups, by whether `predicate` returns true, and collects each group with `downstream`.
   * The result is an unmodifiable map with the keys `false` and `true`.
   */
  partitioningBy<T, D>(
    predicate: (element: T) => boolean,
    downstream: Collector<T, unknown, D>,
  ): InferredCollector<T, unknown, Map<boolean, D>>;

  /** Calls `mapper` on each element, and collects the results with `downstream`. */
  mapping<T, U, R>(mapper: (element: T) => U, downstream: Collector<U, unknown, R>): InferredCollector<T, unknown, R>;
  /**
   * Calls `mapper` on each element to get a stream, and collects the elements of those streams with `downstream`. Each
   * stream is closed after use.
   */
  flatMapping<T, U, R>(
    mapper: (element: T) => Stream<U> | null | undefined,
    downstream: Collector<U, unknown, R>,
  ): InferredCollector<T, unknown, R>;
  /** Collects with `downstream` only the elements for which `predicate` returns true. */
  filtering<T, R>(
    predicate: (element: T) => boolean,
    downstream: Collector<T, unknown, R>,
  ): InferredCollector<T, unknown, R>;
  /** Collects the elements with `downstream`, and then calls `finisher` on its result. */
  collectingAndThen<T, R, F>(
    downstream: Collector<T, unknown, R>,
    finisher: (result: R) => F,
  ): InferredCollector<T, unknown, F>;
  /** Gives each element to both collectors, and combines their two results with `merger`. */
  teeing<T, R1, R2, R>(
    first: Collector<T, unknown, R1>,
    second: Collector<T, unknown, R2>,
    merger: (first: R1, second: R2) => R,
  ): InferredCollector<T, unknown, R>;

  /** Counts the elements. */
  counting<T>(): InferredCollector<T, unknown, number>;
  /** Finds the least element, as an optional. Of several that tie, it is the first. */
  minBy<T>(comparator: ComparatorLike<T>): InferredCollector<T, unknown, Optional<T>>;
  /** Finds the greatest element, as an optional. Of several that tie, it is the first. */
  maxBy<T>(comparator: ComparatorLike<T>): InferredCollector<T, unknown, Optional<T>>;
  /**
   * Combines the elements from left to right with `operator`, starting with the first. The result is an empty optional
   * if there are none.
   */
  reducing<T>(operator: (result: T, element: T) => T): InferredCollector<T, unknown, Optional<T>>;
  /** Combines the elements from left to right with `operator`, starting with `identity`. */
  reducing<T>(identity: T, operator: (result: T, element: T) => T): InferredCollector<T, unknown, T>;
  /**
   * Calls `mapper` on each element, and combines the results from left to right with `operator`, starting with
   * `identity`.
   */
  reducing<T, U>(
    identity: U,
    mapper: (element: T) => U,
    operator: (result: U, value: U) => U,
  ): InferredCollector<T, unknown, U>;

  /** Adds up the `int` that `mapper` gives for each element. The sum wraps around at 32 bits. */
  summingInt<T>(mapper: (element: T) => number): InferredCollector<T, unknown, number>;
  /** Adds up the `long` that `mapper` gives for each element. The sum wraps around at 64 bits. */
  summingLong<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, bigint>;
  /** Adds up the `double` that `mapper` gives for each element, and corrects for rounding errors as Java does. */
  summingDouble<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, number>;
  /** Finds the mean of the `int` that `mapper` gives for each element. It is 0 if there are no elements. */
  averagingInt<T>(mapper: (element: T) => number): InferredCollector<T, unknown, number>;
  /** Finds the mean of the `long` that `mapper` gives for each element. It is 0 if there are no elements. */
  averagingLong<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, number>;
  /** Finds the mean of the `double` that `mapper` gives for each element. It is 0 if there are no elements. */
  averagingDouble<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, number>;
  /** Finds the count, sum, least, greatest and mean of the `int` that `mapper` gives for each element. */
  summarizingInt<T>(mapper: (element: T) => number): InferredCollector<T, unknown, IntSummaryStatistics>;
  /** Finds the count, sum, least, greatest and mean of the `long` that `mapper` gives for each element. */
  summarizingLong<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, LongSummaryStatistics>;
  /** Finds the count, sum, least, greatest and mean of the `double` that `mapper` gives for each element. */
  summarizingDouble<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, DoubleSummaryStatistics>;
} = {
  toList,
  toSet,
  toCollection: (factory) => toCollection(factory),
  toUnmodifiableList: <T>() => toArrayAndThen(itself<T>, (items) => List.copyOf(items)),
  toUnmodifiableSet: <T>() => {
    const inOrder = toCollection<T, Set<T>>(() => new LinkedHashSet(), Trait.Unordered);
    return collectingAndThen(inOrder, (set) => Set.copyOf(set));
  },
  joining,

  toMap: <T, K, V>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge?: Merge<V>,
    factory = (): Map<K, V> => new HashMap(),
  ) => toMap(key, value, merge, factory),
  toConcurrentMap: <T, K, V>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge?: Merge<V>,
    factory = (): ConcurrentMap<K, V> => new ConcurrentHashMap(),
  ) => toMap(key, value, merge, factory, CONCURRENT),
  toUnmodifiableMap: <T, K, V>(key: (element: T) => K, value: (element: T) => V, merge?: Merge<V>) => {
    const inOrder = toMap(key, value, merge, () => new LinkedHashMap<K, V>());
    return collectingAndThen(inOrder, (map) => Map.copyOf<K, V>(map));
  },

  groupingBy: <T, K, D>(classifier: (element: T) => K, ...rest: Grouping<T, D, Map<K, D>>) =>
    groupingInto(classifier, rest, () => new HashMap<K, D>(), Trait.None),
  groupingByConcurrent: <T, K, D>(classifier: (element: T) => K, ...rest: Grouping<T, D, ConcurrentMap<K, D>>) =>
    groupingInto<T, K, D, ConcurrentMap<K, D>>(classifier, rest, () => new ConcurrentHashMap(), CONCURRENT),
  partitioningBy: <T, D>(predicate: (element: T) => boolean, downstream?: Collector<T, unknown, D>) =>
    partitioning(predicate, orToList(downstream)),

  mapping,
  flatMapping,
  filtering,
  collectingAndThen,
  teeing,

  counting,
  minBy: (comparator) => reducingFromFirst(lesserBy(comparator)),
  maxBy: (comparator) => reducingFromFirst(greaterBy(comparator)),
  reducing,

  summingInt: (mapper) => summarizing(IntSum, mapper, ({ sum }) => sum),
  summingLong: (mapper) => summarizing(LongSummaryStatistics, mapper, (all) => all.getSum()),
  summingDouble: (mapper) => summarizing(DoubleSummaryStatistics, mapper, (all) => all.getSum()),
  averagingInt: (mapper) => summarizing(IntSummaryStatistics, mapper, (all) => all.getAverage()),
  averagingLong: (mapper) => summarizing(LongSummaryStatistics, mapper, (all) => all.getAverage()),
  averagingDouble: (mapper) => summarizing(DoubleSummaryStatistics, mapper, (all) => all.getAverage()),
  summarizingInt: (mapper) => summarizing(IntSummaryStatistics, mapper),
  summarizingLong: (mapper) => summarizing(LongSummaryStatistics, mapper),
  summarizingDouble: (mapper) => summarizing(DoubleSummaryStatistics, mapper),
};
