import { ArrayList } from "../ArrayList.js";
import type { Collection } from "../Collection.js";
import type { ComparatorLike } from "../Comparator.js";
import { ConcurrentHashMap } from "../concurrent/ConcurrentHashMap.js";
import type { ConcurrentMap } from "../concurrent/ConcurrentMap.js";
import { DoubleSummaryStatistics } from "../DoubleSummaryStatistics.js";
import { HashMap } from "../HashMap.js";
import { IntSummaryStatistics } from "../IntSummaryStatistics.js";
import { LinkedHashMap } from "../LinkedHashMap.js";
import { LinkedHashSet } from "../LinkedHashSet.js";
import { List } from "../List.js";
import { LongSummaryStatistics } from "../LongSummaryStatistics.js";
import { Map } from "../Map.js";
import type { Optional } from "../Optional.js";
import { Set } from "../Set.js";
import type { Collector, InferredCollector } from "./Collector.js";
import { INT } from "./impl/elementTypes.js";
import type { Fn } from "./impl/StreamBase.js";
import { greaterBy, lesserBy } from "./impl/streams.js";
import type { Stream } from "./Stream.js";
import * as nested from "./impl/nestedCollectors.js";
import * as simple from "./impl/simpleCollectors.js";

const SHARED: simple.Traits = ["CONCURRENT", "UNORDERED"];

const itself = (element: unknown): unknown => element;
const add = (a: unknown, b: unknown): number => (a as number) + (b as number);
const toList = (): never => simple.intoCollection(() => new ArrayList());

function reducing(...args: unknown[]): never {
  const identity = args.length > 1 ? (args[0] ?? null) : undefined;
  return simple.folding(identity, args.length > 2 ? (args[1] as Fn<unknown>) : itself, args.at(-1) as simple.Merge);
}

function groupingInto(newMap: () => simple.AnyMap, traits: simple.Traits): (...args: unknown[]) => never {
  return (classifier, ...rest) => {
    const supply = rest.length > 1 ? (rest[0] as typeof newMap) : newMap;
    return nested.grouping(classifier as Fn<unknown>, supply, rest.length > 0 ? rest.at(-1) : toList(), traits);
  };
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
   * @throws {@link IllegalStateException} on collecting, if a key comes again and there is no `merge`
   * @throws {@link NullPointerException} on collecting, if a value is null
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
   * @throws {@link NullPointerException} on collecting, if a key is null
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
  summingLong<T>(mapper: (element: T) => number | bigint): InferredCollector<T, unknown, bigint>;
  /** The compensated sum of a `double` of each element. */
  summingDouble<T>(mapper: (element: T) => number | bigint): InferredCollector<T, unknown, number>;
  /** The mean of an `int` of each element; 0 if there are none. */
  averagingInt<T>(mapper: (element: T) => number): InferredCollector<T, unknown, number>;
  /** The mean of a `long` of each element; 0 if there are none. */
  averagingLong<T>(mapper: (element: T) => number | bigint): InferredCollector<T, unknown, number>;
  /** The mean of a `double` of each element; 0 if there are none. */
  averagingDouble<T>(mapper: (element: T) => number | bigint): InferredCollector<T, unknown, number>;
  /** The statistics of an `int` of each element. */
  summarizingInt<T>(mapper: (element: T) => number): InferredCollector<T, unknown, IntSummaryStatistics>;
  /** The statistics of a `long` of each element. */
  summarizingLong<T>(mapper: (element: T) => number | bigint): InferredCollector<T, unknown, LongSummaryStatistics>;
  /** The statistics of a `double` of each element. */
  summarizingDouble<T>(mapper: (element: T) => number | bigint): InferredCollector<T, unknown, DoubleSummaryStatistics>;
} = {
  toList,
  toSet: simple.intoHashSet,
  toCollection: (factory) => simple.intoCollection(factory),
  toUnmodifiableList: () => simple.intoArray(List.copyOf),
  toUnmodifiableSet: () =>
    nested.collectingAndThen(
      simple.intoCollection(() => new LinkedHashSet(), "UNORDERED"),
      Set.copyOf,
    ),
  joining: (...texts) => simple.joining(...(texts as string[])),

  toMap: (...args: unknown[]) => simple.intoMap(() => new HashMap(), [], args),
  toConcurrentMap: (...args: unknown[]) => simple.intoMap(() => new ConcurrentHashMap(), SHARED, args),
  toUnmodifiableMap: (...args) =>
    nested.collectingAndThen(
      simple.intoMap(() => new LinkedHashMap(), [], args),
      Map.copyOf,
    ),

  groupingBy: groupingInto(() => new HashMap(), []),
  groupingByConcurrent: groupingInto(() => new ConcurrentHashMap(), SHARED),
  partitioningBy: (predicate: unknown, ...downstream: unknown[]) =>
    nested.partitioning(predicate as Fn<unknown>, downstream.length > 0 ? downstream[0] : toList()),

  mapping: nested.mapping,
  flatMapping: nested.flatMapping,
  filtering: nested.filtering,
  collectingAndThen: nested.collectingAndThen,
  teeing: nested.teeing,

  counting: () => reducing(0, () => 1, add),
  minBy: (comparator) => reducing(lesserBy(comparator)),
  maxBy: (comparator) => reducing(greaterBy(comparator)),
  reducing,

  summingInt: (mapper) => reducing(0, mapper, (sum: number, value: unknown) => (sum + INT.admit(value)) | 0),
  summingLong: (mapper) => simple.summarizing(LongSummaryStatistics, mapper, (all) => all.getSum()),
  summingDouble: (mapper) => simple.summarizing(DoubleSummaryStatistics, mapper, (all) => all.getSum()),
  averagingInt: (mapper) => simple.summarizing(IntSummaryStatistics, mapper, (all) => all.getAverage()),
  averagingLong: (mapper) => simple.summarizing(LongSummaryStatistics, mapper, (all) => all.getAverage()),
  averagingDouble: (mapper) => simple.summarizing(DoubleSummaryStatistics, mapper, (all) => all.getAverage()),
  summarizingInt: (mapper) => simple.summarizing(IntSummaryStatistics, mapper),
  summarizingLong: (mapper) => simple.summarizing(LongSummaryStatistics, mapper),
  summarizingDouble: (mapper) => simple.summarizing(DoubleSummaryStatistics, mapper),
};
