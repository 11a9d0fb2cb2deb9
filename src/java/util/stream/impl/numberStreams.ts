/* `IntStream`, `LongStream` and `DoubleStream`. */
import { declareClass } from "../../../../core/classes.js";
import type { LongLike } from "../../../../core/long.js";
import { DoubleSummaryStatistics } from "../../DoubleSummaryStatistics.js";
import { sortArray } from "../../impl/comparators.js";
import { IntSummaryStatistics } from "../../IntSummaryStatistics.js";
import { LongSummaryStatistics } from "../../LongSummaryStatistics.js";
import type { OptionalDouble } from "../../OptionalDouble.js";
import type { OptionalInt } from "../../OptionalInt.js";
import type { OptionalLong } from "../../OptionalLong.js";
import type { Sink } from "../BaseStream.js";
import type { DoubleStream } from "../DoubleStream.js";
import type { IntStream } from "../IntStream.js";
import type { LongStream } from "../LongStream.js";
import type { Stream } from "../Stream.js";
import { DOUBLE, type ElementType, INT, LONG, OBJECT } from "./ElementType.js";
import { OptionalOfDouble, OptionalOfInt, OptionalOfLong } from "./optionals.js";
import type { Pipeline } from "./Pipeline.js";
import { StreamBase } from "./StreamBase.js";
import { StreamOfObjects } from "./StreamOfObjects.js";
import { NumberIterator } from "./traversals.js";

interface Statistics<N> {
  accept(value: N): void;
  getCount(): number;
  getSum(): N;
  getMin(): N;
  getMax(): N;
  getAverage(): number;
}

type Accumulator<N> = (result: N, value: N) => unknown;

/** `N` is the element, `S` the public type of the stream, and `O` that of its optional. */
abstract class StreamOfNumbers<N, S, O> extends StreamBase<N, S> {
  protected abstract optionalOf(value: N | null): O;

  abstract summaryStatistics(): Statistics<N>;

  protected summarizedIn<R extends Statistics<N>>(statistics: R): R {
    this.forEach((value) => statistics.accept(value));
    return statistics;
  }

  sorted(): S {
    return this.sortedBy((values) => sortArray(values, null));
  }

  map(mapper: (value: N) => unknown): S {
    return this.continued(this.mapped(this.elementType(), mapper));
  }

  mapToObj<R>(mapper: (value: N) => R): Stream<R> {
    return new StreamOfObjects(this.mapped(OBJECT, mapper));
  }

  mapToInt(mapper: (value: N) => number): IntStream {
    return new StreamOfInts(this.mapped(INT, mapper));
  }

  mapToLong(mapper: (value: N) => LongLike): LongStream {
    return new StreamOfLongs(this.mapped(LONG, mapper));
  }

  mapToDouble(mapper: (value: N) => LongLike): DoubleStream {
    return new StreamOfDoubles(this.mapped(DOUBLE, mapper));
  }

  asDoubleStream(): DoubleStream {
    return this.mapToDouble(Number);
  }

  boxed(): Stream<N> {
    return new StreamOfObjects(this.take());
  }

  flatMap(mapper: (value: N) => S | null | undefined): S {
    return this.continued(this.flatMapped(this.elementType(), mapper));
  }

  mapMulti(mapper: (value: N, sink: Sink<unknown>) => unknown): S {
    return this.continued(this.multiMapped(this.elementType(), mapper));
  }

  reduce(accumulator: Accumulator<N>): O;
  reduce(identity: unknown, accumulator: Accumulator<N>): N;
  reduce(...args: [Accumulator<N>] | [unknown, Accumulator<N>]): O | N {
    if (args.length === 1) return this.optionalOf(this.fold(args[0]) ?? null);
    return this.foldFrom(this.elementType(), args[0], args[1]);
  }

  sum(): N {
    return this.summaryStatistics().getSum();
  }

  min(): O {
    const statistics = this.summaryStatistics();
    return this.optionalOf(statistics.getCount() > 0 ? statistics.getMin() : null);
  }

  max(): O {
    const statistics = this.summaryStatistics();
    return this.optionalOf(statistics.getCount() > 0 ? statistics.getMax() : null);
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return OptionalOfDouble.of(statistics.getCount() > 0 ? statistics.getAverage() : null);
  }

  findFirst(): O {
    return this.optionalOf(this.first() ?? null);
  }

  findAny(): O {
    return this.findFirst();
  }

  override iterator(): NumberIterator<N> {
    return new NumberIterator(this.takeSource());
  }
}

export class StreamOfInts extends StreamOfNumbers<number, IntStream, OptionalInt> implements IntStream {
  static {
    declareClass(this, "IntStream");
  }

  protected elementType(): ElementType<number> {
    return INT;
  }

  protected continued(pipeline: Pipeline): IntStream {
    return new StreamOfInts(pipeline);
  }

  protected self(): IntStream {
    return this;
  }

  protected optionalOf(value: number | null): OptionalInt {
    return OptionalOfInt.of(value);
  }

  summaryStatistics(): IntSummaryStatistics {
    return this.summarizedIn(new IntSummaryStatistics());
  }

  /** It wraps round at 32 bits, which the sum of the statistics does not. */
  override sum(): number {
    let sum = 0;
    this.forEach((value) => (sum = (sum + value) | 0));
    return sum;
  }

  override sorted(): IntStream {
    return this.sortedBy((values) => Array.from(new Int32Array(values).sort()));
  }

  asLongStream(): LongStream {
    return this.mapToLong(BigInt);
  }
}

export class StreamOfLongs extends StreamOfNumbers<bigint, LongStream, OptionalLong> implements LongStream {
  static {
    declareClass(this, "LongStream");
  }

  protected elementType(): ElementType<bigint> {
    return LONG;
  }

  protected continued(pipeline: Pipeline): LongStream {
    return new StreamOfLongs(pipeline);
  }

  protected self(): LongStream {
    return this;
  }

  protected optionalOf(value: bigint | null): OptionalLong {
    return OptionalOfLong.of(value);
  }

  summaryStatistics(): LongSummaryStatistics {
    return this.summarizedIn(new LongSummaryStatistics());
  }
}

export class StreamOfDoubles extends StreamOfNumbers<number, DoubleStream, OptionalDouble> implements DoubleStream {
  static {
    declareClass(this, "DoubleStream");
  }

  protected elementType(): ElementType<number> {
    return DOUBLE;
  }

  protected continued(pipeline: Pipeline): DoubleStream {
    return new StreamOfDoubles(pipeline);
  }

  protected self(): DoubleStream {
    return this;
  }

  protected optionalOf(value: number | null): OptionalDouble {
    return OptionalOfDouble.of(value);
  }

  summaryStatistics(): DoubleSummaryStatistics {
    return this.summarizedIn(new DoubleSummaryStatistics());
  }
}
