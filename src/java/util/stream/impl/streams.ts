/*
 * The stream of objects, the stream of numbers and the optional. They share this file because each creates the others.
 *
 * Every collection has `stream()`, so every bundle holds this file and all that it imports. The static factories and
 * the collectors are kept out of its reach.
 */
import { requireFunction, requireNonNull } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import type { ComparatorLike } from "../../Comparator.js";
import { toComparator } from "../../impl/comparators.js";
import { immutableList } from "../../impl/immutable/immutableList.js";
import type { List } from "../../List.js";
import type { Spliterator } from "../../Spliterator.js";
import type { Stream } from "../Stream.js";
import { DOUBLE, type ElementType, failType, INT, LONG, type NumberType, OBJECT } from "./elementTypes.js";
import { OptionalBase } from "./OptionalBase.js";
import { type Advance, advanceOver, Pipeline } from "./Pipeline.js";
import { type Fn, sameSize, StreamBase } from "./StreamBase.js";
import { greatest, least, SummaryStatistics } from "./SummaryStatistics.js";

type AnyType = ElementType<unknown>;
type Expander<T> = (element: T, emit: Fn<unknown>) => unknown;

export class OptionalValue<T> extends OptionalBase<T> {
  static {
    declareClass(this, "Optional");
  }

  stream(): AnyStream<unknown> {
    return streamOfItems(this.$type, this.$value === null ? [] : [this.$value]);
  }
}

/** A stream of objects, and the parent of the stream of numbers. It adds the operations that can change the type. */
export class AnyStream<T> extends StreamBase<T> {
  protected $optional(result: T | undefined): OptionalValue<T> {
    return new OptionalValue(this.$type, result === undefined ? null : requireNonNull(result, "the value"));
  }

  protected $map(type: AnyType, mapper: Fn<T>): AnyStream<unknown> {
    requireFunction(mapper, "the function");
    return streamOn(
      type,
      this.$extend(() => (element) => type.admit(mapper(element)), sameSize),
    );
  }

  private $flatMap(type: AnyType, mapper: Fn<T>): AnyStream<unknown> {
    requireFunction(mapper, "the function");
    const pipeline = this.$extend((next, { feeds }) => (element) => {
      const stream = mapper(element);
      if (stream == null) return;
      const inner = requireStream(stream).$take();
      feeds.push([(action) => inner.tryAdvance((item) => action(type.admit(item))), next, inner]);
    });
    return streamOn(type, pipeline);
  }

  private $mapMulti(type: AnyType, mapper: Expander<T>): AnyStream<unknown> {
    requireFunction(mapper, "the function");
    return this.$flatMap(type, (element) => {
      const items: unknown[] = [];
      const accept: Fn<unknown> = (item) => void items.push(item);
      mapper(element, Object.assign(accept, { accept }));
      return streamOfItems(OBJECT, items);
    });
  }

  map(mapper: Fn<T>): AnyStream<unknown> {
    return this.$map(this.$type, mapper);
  }

  mapToInt(mapper: Fn<T>): AnyStream<unknown> {
    return this.$map(INT, mapper);
  }

  mapToLong(mapper: Fn<T>): AnyStream<unknown> {
    return this.$map(LONG, mapper);
  }

  mapToDouble(mapper: Fn<T>): AnyStream<unknown> {
    return this.$map(DOUBLE, mapper);
  }

  flatMap(mapper: Fn<T>): AnyStream<unknown> {
    return this.$flatMap(this.$type, mapper);
  }

  flatMapToInt(mapper: Fn<T>): AnyStream<unknown> {
    return this.$flatMap(INT, mapper);
  }

  flatMapToLong(mapper: Fn<T>): AnyStream<unknown> {
    return this.$flatMap(LONG, mapper);
  }

  flatMapToDouble(mapper: Fn<T>): AnyStream<unknown> {
    return this.$flatMap(DOUBLE, mapper);
  }

  mapMulti(mapper: Expander<T>): AnyStream<unknown> {
    return this.$mapMulti(this.$type, mapper);
  }

  mapMultiToInt(mapper: Expander<T>): AnyStream<unknown> {
    return this.$mapMulti(INT, mapper);
  }

  mapMultiToLong(mapper: Expander<T>): AnyStream<unknown> {
    return this.$mapMulti(LONG, mapper);
  }

  mapMultiToDouble(mapper: Expander<T>): AnyStream<unknown> {
    return this.$mapMulti(DOUBLE, mapper);
  }

  min(comparator: ComparatorLike<T>): unknown {
    return this.reduce(lesserBy(comparator));
  }

  max(comparator: ComparatorLike<T>): unknown {
    return this.reduce(greaterBy(comparator));
  }

  toList(): List<T> {
    return immutableList(this.toArray(), true);
  }
}

/** `IntStream`, `LongStream` and `DoubleStream`. */
class NumberStream<N extends number | bigint> extends AnyStream<N> {
  mapToObj(mapper: Fn<N>): AnyStream<unknown> {
    return this.$map(OBJECT, mapper);
  }

  boxed(): AnyStream<unknown> {
    return streamOn(OBJECT, this.$take());
  }

  asLongStream(): AnyStream<unknown> {
    return this.$map(LONG, BigInt as Fn<N>);
  }

  asDoubleStream(): AnyStream<unknown> {
    return this.$map(DOUBLE, Number);
  }

  override min(): unknown {
    return this.reduce(least);
  }

  override max(): unknown {
    return this.reduce(greatest);
  }

  sum(): unknown {
    // The statistics of ints keep a wider sum than an int.
    return this.$type.name === "Int"
      ? this.reduce(0, (a: number, b: number) => a + b)
      : this.summaryStatistics().getSum();
  }

  average(): OptionalValue<number> {
    const statistics = this.summaryStatistics();
    return new OptionalValue(DOUBLE, statistics.getCount() > 0 ? statistics.getAverage() : null);
  }

  summaryStatistics(): SummaryStatistics<N> {
    const statistics = new SummaryStatistics(this.$type as NumberType<N>);
    this.forEach((value) => statistics.accept(value));
    return statistics;
  }
}

/** Picks the lesser of two, and the first of equals. */
export function lesserBy<T>(comparator: ComparatorLike<T>): (a: T, b: T) => T {
  const compare = toComparator(comparator);
  return (a, b) => (compare(a, b) <= 0 ? a : b);
}

/** Picks the greater of two, and the first of equals. */
export function greaterBy<T>(comparator: ComparatorLike<T>): (a: T, b: T) => T {
  const compare = toComparator(comparator);
  return (a, b) => (compare(a, b) >= 0 ? a : b);
}

export function requireStream(value: unknown): AnyStream<unknown> {
  return value instanceof AnyStream ? value : failType(value, "a Stream");
}

export function streamOn(type: AnyType, pipeline: Pipeline): AnyStream<unknown> {
  return new ((type === OBJECT ? AnyStream : NumberStream) as typeof AnyStream)(type, pipeline);
}

/** `size` tells how many elements `advance` will give, or `NaN`. The elements must be of the type already. */
export function streamFrom(type: AnyType, advance: Advance, size: () => number): AnyStream<unknown> {
  return streamOn(type, new Pipeline().append(advance, size));
}

export function streamOfItems(type: AnyType, items: ArrayLike<unknown>): AnyStream<unknown> {
  return streamFrom(type, advanceOver(items), () => items.length);
}

/** The spliterator is not touched before the terminal operation, so one that binds late still does. */
export function streamOfSpliterator<E>(source: Spliterator<E>): Stream<E> {
  const size = (): number => (source.getExactSizeIfKnown() < 0 ? NaN : source.estimateSize());
  return streamFrom(OBJECT, (action) => source.tryAdvance(action), size) as never;
}
