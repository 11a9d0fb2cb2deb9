import { requireFunction, requireNonNull } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import type { LongLike } from "../../../../core/long.js";
import type { ComparatorLike } from "../../Comparator.js";
import { greaterBy, lesserBy, requireComparator, sortArray } from "../../impl/comparators.js";
import { immutableList } from "../../impl/immutable/immutableList.js";
import type { List } from "../../List.js";
import type { Optional } from "../../Optional.js";
import type { Sink } from "../BaseStream.js";
import type { Collector } from "../Collector.js";
import type { DoubleStream } from "../DoubleStream.js";
import type { IntStream } from "../IntStream.js";
import type { LongStream } from "../LongStream.js";
import type { Stream } from "../Stream.js";
import { DOUBLE, type ElementType, INT, LONG, OBJECT } from "./ElementType.js";
import { StreamOfDoubles, StreamOfInts, StreamOfLongs } from "./numberStreams.js";
import { OptionalOfObject } from "./optionals.js";
import type { Pipeline } from "./Pipeline.js";
import { recipeOf, resultOf } from "./Recipe.js";
import { StreamBase } from "./StreamBase.js";

type Accumulator<U, T> = (result: U, element: T) => U;
type Steps<T, R> = [supplier: () => R, accumulator: (container: R, element: T) => unknown, combiner?: unknown];

export class StreamOfObjects<T> extends StreamBase<T, Stream<T>> implements Stream<T> {
  static {
    declareClass(this, "Stream");
  }

  protected elementType(): ElementType<T> {
    return OBJECT;
  }

  protected continued(pipeline: Pipeline): Stream<T> {
    return new StreamOfObjects(pipeline);
  }

  protected self(): Stream<T> {
    return this;
  }

  sorted(comparator?: ComparatorLike<T>): Stream<T> {
    if (comparator !== undefined) requireComparator(comparator);
    return this.sortedBy((items) => sortArray(items, comparator));
  }

  map<R>(mapper: (element: T) => R): Stream<R> {
    return new StreamOfObjects(this.mapped(OBJECT, mapper));
  }

  mapToInt(mapper: (element: T) => number): IntStream {
    return new StreamOfInts(this.mapped(INT, mapper));
  }

  mapToLong(mapper: (element: T) => LongLike): LongStream {
    return new StreamOfLongs(this.mapped(LONG, mapper));
  }

  mapToDouble(mapper: (element: T) => LongLike): DoubleStream {
    return new StreamOfDoubles(this.mapped(DOUBLE, mapper));
  }

  flatMap<R>(mapper: (element: T) => Stream<R> | null | undefined): Stream<R> {
    return new StreamOfObjects(this.flatMapped(OBJECT, mapper));
  }

  flatMapToInt(mapper: (element: T) => IntStream | null | undefined): IntStream {
    return new StreamOfInts(this.flatMapped(INT, mapper));
  }

  flatMapToLong(mapper: (element: T) => LongStream | null | undefined): LongStream {
    return new StreamOfLongs(this.flatMapped(LONG, mapper));
  }

  flatMapToDouble(mapper: (element: T) => DoubleStream | null | undefined): DoubleStream {
    return new StreamOfDoubles(this.flatMapped(DOUBLE, mapper));
  }

  mapMulti<R>(mapper: (element: T, sink: Sink<R>) => unknown): Stream<R> {
    return new StreamOfObjects(this.multiMapped(OBJECT, mapper));
  }

  mapMultiToInt(mapper: (element: T, sink: Sink<number>) => unknown): IntStream {
    return new StreamOfInts(this.multiMapped(INT, mapper));
  }

  mapMultiToLong(mapper: (element: T, sink: Sink<LongLike>) => unknown): LongStream {
    return new StreamOfLongs(this.multiMapped(LONG, mapper));
  }

  mapMultiToDouble(mapper: (element: T, sink: Sink<LongLike>) => unknown): DoubleStream {
    return new StreamOfDoubles(this.multiMapped(DOUBLE, mapper));
  }

  override toArray(generator?: (length: number) => unknown[]): T[] {
    if (generator === undefined) return super.toArray();
    requireFunction(generator, "the generator");
    const items = super.toArray();
    return Object.assign(generator(items.length), items);
  }

  toList(): List<T> {
    return immutableList(this.toArray(), true);
  }

  reduce(accumulator: Accumulator<T, T>): Optional<T>;
  reduce<U>(identity: U, accumulator: Accumulator<U, T>, combiner?: Accumulator<U, U>): U;
  reduce<U>(...args: [Accumulator<T, T>] | [U, Accumulator<U, T>, unknown?]): Optional<T> | U {
    if (args.length === 1) return optionalOfResult(this.fold(args[0]));
    const [identity, accumulator, combiner] = args;
    if (combiner !== undefined) requireFunction(combiner, "the combiner");
    return this.foldFrom<U>(OBJECT, identity, accumulator);
  }

  override collect<R>(...args: [Collector<T, unknown, R>] | Steps<T, R>): R {
    if (args.length !== 1) return super.collect(args[0], args[1], args[2]);
    const recipe = recipeOf(args[0]);
    const { supply, accumulate, fillerOf } = recipe;
    const pipeline = this.take();
    const container = supply();
    pipeline.forEachRemaining(fillerOf?.(container) ?? ((element: T) => accumulate(container, element)));
    return resultOf(recipe, container);
  }

  min(comparator: ComparatorLike<T>): Optional<T> {
    return this.reduce(lesserBy(comparator));
  }

  max(comparator: ComparatorLike<T>): Optional<T> {
    return this.reduce(greaterBy(comparator));
  }

  findFirst(): Optional<T> {
    return optionalOfResult(this.first());
  }

  findAny(): Optional<T> {
    return this.findFirst();
  }
}

/** Undefined stands for no result. A result of null is refused, since an optional cannot hold it. */
function optionalOfResult<T>(result: T | undefined): Optional<T> {
  return OptionalOfObject.of<T>(result === undefined ? null : requireNonNull(result, "the result"));
}
