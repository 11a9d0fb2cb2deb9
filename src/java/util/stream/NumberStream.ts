import type { OptionalDouble } from "../OptionalDouble.js";
import type { BaseStream, Sink, StreamBuilder } from "./BaseStream.js";
import type { Stream } from "./Stream.js";

/**
 * What the three streams of numbers share. `N` is the element, `S` the kind of stream, `O` its kind of optional, and
 * `In` what may be given for an element.
 *
 * Each value that enters is checked. Null throws {@link NullPointerException}; anything else that is no number, or a
 * fraction where an integer is due, throws {@link IllegalArgumentException}.
 * @group java.util.stream
 */
export interface NumberStream<N, S, O, In = N | number> extends BaseStream<N, S> {
  /** What `mapper` makes of each value. */
  map(mapper: (value: N) => In): S;
  /** The object that `mapper` makes of each value. */
  mapToObj<R>(mapper: (value: N) => R): Stream<R>;
  /** The same values, in a stream of objects. */
  boxed(): Stream<N>;
  /** The values of the stream that `mapper` makes of each value. Each is closed after use; null counts as empty. */
  flatMap(mapper: (value: N) => S | null | undefined): S;
  /** All that `mapper` gives to the sink for each value. It is passed on when `mapper` has returned. */
  mapMulti(mapper: (value: N, sink: Sink<In>) => unknown): S;

  /** Folds the values from the left, starting with the first; empty if there is none. */
  reduce(accumulator: (result: N, value: N) => In): O;
  /** Folds the values from the left, starting with `identity`. */
  reduce(identity: In, accumulator: (result: N, value: N) => In): N;
  /** The sum. That of `int` or `long` values wraps round, and that of `double` values is compensated, as in Java. */
  sum(): N;
  /** The least value, or `NaN` if there is one. */
  min(): O;
  /** The greatest value, or `NaN` if there is one. */
  max(): O;
  /** The mean; empty if there are no values. */
  average(): OptionalDouble;
  /** The first value. No further one is drawn. */
  findFirst(): O;
  /** The same as `findFirst`. */
  findAny(): O;
}

/**
 * The static methods that the three streams of numbers share.
 * @group java.util.stream
 */
export interface NumberStreamFactory<N, S, In = N | number> {
  /** Makes `instanceof` work. */
  [Symbol.hasInstance](value: unknown): value is S;
  /** A stream with no values. */
  empty(): S;
  /** A stream of the arguments. */
  of(...values: In[]): S;
  /** A builder, to add values one by one. */
  builder(): StreamBuilder<In, S>;
  /** The endless stream of `seed`, `next(seed)`, `next(next(seed))` and so on. */
  iterate(seed: In, next: (previous: N) => In): S;
  /** As a `for` loop: `seed`, `next(seed)` and so on, for as long as `hasNext` holds. */
  iterate(seed: In, hasNext: (value: N) => boolean, next: (previous: N) => In): S;
  /** The endless stream of what `supplier` returns. */
  generate(supplier: () => In): S;
  /** The values of `a`, then those of `b`. Closing it closes both. */
  concat(a: S, b: S): S;
}

/**
 * The static methods that the two streams of integers share.
 * @group java.util.stream
 */
export interface IntegerStreamFactory<N, S, In = N | number> extends NumberStreamFactory<N, S, In> {
  /** The integers from `start` up to but without `end`. */
  range(start: In, end: In): S;
  /** The integers from `start` up to and with `end`. */
  rangeClosed(start: In, end: In): S;
}
