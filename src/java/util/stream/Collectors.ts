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
 * @example
 * ```ts
 * const byLength = Stream.of("pear", "fig", "kiwi").collect(Collectors.groupingBy((w) => w.length, Collectors.counting()));
 * byLength.toString(); // "{3=1, 4=2}"
 * ```
 * @group java.util.stream
 */
export const Collectors: {
  /** Into an {@link ArrayList}. */
  toList<T>(): InferredCollector<T, unknown, List<T>>;
  /** Into a {@link HashSet}. */
  toSet<T>(): InferredCollector<T, unknown, Set<T>>;
  /** Into the collection that `factory` makes. */
  toCollection<T, C extends Collection<T>>(factory: () => C): InferredCollector<T, unknown, C>;
  /** Into a list like that of `List.of`. */
  toUnmodifiableList<T>(): InferredCollector<T, unknown, List<T>>;
  /** Into a set like that of `Set.of`, with the first of each group of equal elements. */
  toUnmodifiableSet<T>(): InferredCollector<T, unknown, Set<T>>;
  /** Into one string, with `delimiter` between the elements, `prefix` before them and `suffix` after. */
  joining(delimiter?: string, prefix?: string, suffix?: string): InferredCollector<string | null, unknown, string>;

  /**
   * Into a {@link HashMap}. `merge` joins the values of a key that comes again; if it returns null, the key is removed.
   * @throws IllegalStateException on collecting, if a key comes again and there is no `merge`
   * @throws NullPointerException on collecting, if a value is null
   */
  toMap<T, K, V>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge?: (old: V, value: V) => V | null,
  ): InferredCollector<T, unknown, Map<K, V>>;
  /** Into the map that `factory` makes. */
  toMap<T, K, V, M extends Map<K, V>>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge: (old: V, value: V) => V | null,
    factory: () => M,
  ): InferredCollector<T, unknown, M>;
  /** As `toMap`, into a {@link ConcurrentHashMap:class | ConcurrentHashMap}. */
  toConcurrentMap<T, K, V>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge?: (old: V, value: V) => V | null,
  ): InferredCollector<T, unknown, ConcurrentMap<K, V>>;
  /** As `toMap`, into the concurrent map that `factory` makes. */
  toConcurrentMap<T, K, V, M extends ConcurrentMap<K, V>>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge: (old: V, value: V) => V | null,
    factory: () => M,
  ): InferredCollector<T, unknown, M>;
  /** As `toMap`, into a map like that of `Map.of`. */
  toUnmodifiableMap<T, K, V>(
    key: (element: T) => K,
    value: (element: T) => V,
    merge?: (old: V, value: V) => V | null,
  ): InferredCollector<T, unknown, Map<K, V>>;

  /**
   * Into a {@link HashMap} from each key to a list of the elements that have it.
   * @throws NullPointerException on collecting, if a key is null
   */
  groupingBy<T, K>(classifier: (element: T) => K): InferredCollector<T, unknown, Map<K, List<T>>>;
  /** Into a {@link HashMap} from each key to what `downstream` makes of the elements that have it. */
  groupingBy<T, K, D>(
    classifier: (element: T) => K,
    downstream: Collector<T, unknown, D>,
  ): InferredCollector<T, unknown, Map<K, D>>;
  /** The same, into the map that `factory` makes. */
  groupingBy<T, K, D, M extends Map<K, D>>(
    classifier: (element: T) => K,
    factory: () => M,
    downstream: Collector<T, unknown, D>,
  ): InferredCollector<T, unknown, M>;
  /** As `groupingBy`, into a {@link ConcurrentHashMap:class | ConcurrentHashMap}. */
  groupingByConcurrent<T, K>(classifier: (element: T) => K): InferredCollector<T, unknown, ConcurrentMap<K, List<T>>>;
  /** As `groupingBy`, into a {@link ConcurrentHashMap:class | ConcurrentHashMap}. */
  groupingByConcurrent<T, K, D>(
    classifier: (element: T) => K,
    downstream: Collector<T, unknown, D>,
  ): InferredCollector<T, unknown, ConcurrentMap<K, D>>;
  /** As `groupingBy`, into the concurrent map that `factory` makes. */
  groupingByConcurrent<T, K, D, M extends ConcurrentMap<K, D>>(
    classifier: (element: T) => K,
    factory: () => M,
    downstream: Collector<T, unknown, D>,
  ): InferredCollector<T, unknown, M>;
  /** Into an unchangeable map from `false` and `true` to the lists of the elements that fail and pass the test. */
  partitioningBy<T>(predicate: (element: T) => boolean): InferredCollector<T, unknown, Map<boolean, List<T>>>;
  /** The same, with what `downstream` makes of each side. */
  partitioningBy<T, D>(
    predicate: (element: T) => boolean,
    downstream: Collector<T, unknown, D>,
  ): InferredCollector<T, unknown, Map<boolean, D>>;

  /** Gives `downstream` what `mapper` makes of each element. */
  mapping<T, U, R>(mapper: (element: T) => U, downstream: Collector<U, unknown, R>): InferredCollector<T, unknown, R>;
  /** Gives `downstream` the elements of the stream that `mapper` makes of each element, and closes that stream. */
  flatMapping<T, U, R>(
    mapper: (element: T) => Stream<U> | null | undefined,
    downstream: Collector<U, unknown, R>,
  ): InferredCollector<T, unknown, R>;
  /** Gives `downstream` the elements that pass the test. */
  filtering<T, R>(
    predicate: (element: T) => boolean,
    downstream: Collector<T, unknown, R>,
  ): InferredCollector<T, unknown, R>;
  /** What `finisher` makes of the result of `downstream`. */
  collectingAndThen<T, R, F>(
    downstream: Collector<T, unknown, R>,
    finisher: (result: R) => F,
  ): InferredCollector<T, unknown, F>;
  /** Gives each element to both collectors, and merges their results. */
  teeing<T, R1, R2, R>(
    first: Collector<T, unknown, R1>,
    second: Collector<T, unknown, R2>,
    merger: (first: R1, second: R2) => R,
  ): InferredCollector<T, unknown, R>;

  /** How many elements there are. */
  counting<T>(): InferredCollector<T, unknown, number>;
  /** The least element, and the first among equals. */
  minBy<T>(comparator: ComparatorLike<T>): InferredCollector<T, unknown, Optional<T>>;
  /** The greatest element, and the first among equals. */
  maxBy<T>(comparator: ComparatorLike<T>): InferredCollector<T, unknown, Optional<T>>;
  /** Folds the elements from the left, starting with the first; empty if there is none. */
  reducing<T>(operator: (result: T, element: T) => T): InferredCollector<T, unknown, Optional<T>>;
  /** Folds the elements from the left, starting with `identity`. */
  reducing<T>(identity: T, operator: (result: T, element: T) => T): InferredCollector<T, unknown, T>;
  /** Folds what `mapper` makes of the elements from the left, starting with `identity`. */
  reducing<T, U>(
    identity: U,
    mapper: (element: T) => U,
    operator: (result: U, value: U) => U,
  ): InferredCollector<T, unknown, U>;

  /** The sum of an `int` of each element, which wraps round at 32 bits. */
  summingInt<T>(mapper: (element: T) => number): InferredCollector<T, unknown, number>;
  /** The sum of a `long` of each element, which wraps round at 64 bits. */
  summingLong<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, bigint>;
  /** The compensated sum of a `double` of each element. */
  summingDouble<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, number>;
  /** The mean of an `int` of each element; 0 if there are none. */
  averagingInt<T>(mapper: (element: T) => number): InferredCollector<T, unknown, number>;
  /** The mean of a `long` of each element; 0 if there are none. */
  averagingLong<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, number>;
  /** The mean of a `double` of each element; 0 if there are none. */
  averagingDouble<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, number>;
  /** The statistics of an `int` of each element. */
  summarizingInt<T>(mapper: (element: T) => number): InferredCollector<T, unknown, IntSummaryStatistics>;
  /** The statistics of a `long` of each element. */
  summarizingLong<T>(mapper: (element: T) => LongLike): InferredCollector<T, unknown, LongSummaryStatistics>;
  /** The statistics of a `double` of each element. */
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
