import type { OptionalDouble } from "../OptionalDouble.js";
import type { BaseStream, Sink, StreamBuilder } from "./BaseStream.js";
import type { Stream } from "./Stream.js";

/**
 * What the three streams of numbers share. `N` is the element, `S` the kind of stream, `O` its kind of optional, and
 * `In` what may be given for an element.
 *
 * Each value that enters is checked. Null throws {@link NullPointerException}; anything else that is not a number, or a
 * fraction where an integer is due, throws {@link IllegalArgumentException}.
 * @group java.util.stream
 */
export interface NumberStream<N, S, O, In = N | number> extends BaseStream<N, S> {
  /** A stream of the results of calling `mapper` on each value. */
  map(mapper: (value: N) => In): S;
  /** A stream of objects: the results of calling `mapper` on each value. */
  mapToObj<R>(mapper: (value: N) => R): Stream<R>;
  /** The same values, in a stream of objects. */
  boxed(): Stream<N>;
  /**
   * Calls `mapper` on each value to get a stream, and joins those streams into one. Each is closed after use, and null
   * counts as an empty stream.
   */
  flatMap(mapper: (value: N) => S | null | undefined): S;
  /**
   * Replaces each value with any number of values. `mapper` is given the value and a sink, and passes the replacements
   * to the sink. They go on to the next operation when `mapper` has returned.
   */
  mapMulti(mapper: (value: N, sink: Sink<In>) => unknown): S;

  /**
   * Combines the elements from left to right with `accumulator`, starting with the first. The result is an empty
   * optional if there are none.
   */
  reduce(accumulator: (result: N, value: N) => In): O;
  /** Combines the elements from left to right with `accumulator`, starting with `identity`. */
  reduce(identity: In, accumulator: (result: N, value: N) => In): N;
  /**
   * The sum of the values. As in Java, a sum of `int` or `long` values wraps around on overflow, and a sum of `double`
   * values is corrected for rounding errors.
   */
  sum(): N;
  /** The least value, or an empty optional if there are none. If any value is `NaN`, so is the result. */
  min(): O;
  /** The greatest value, or an empty optional if there are none. If any value is `NaN`, so is the result. */
  max(): O;
  /** The mean of the values, or an empty optional if there are none. */
  average(): OptionalDouble;
  /** The first value, or an empty optional if there are none. No further value is read. */
  findFirst(): O;
  /** The same as `findFirst`. */
  findAny(): O;
}

/**
 * The static methods that the three streams of numbers share.
 *
 * @throws NullPointerException if `next`, `hasNext`, `supplier`, `a` or `b` is null
 * @throws IllegalStateException if `a` or `b` has already been used or closed
 * @group java.util.stream
 */
export interface NumberStreamFactory<N, S, In = N | number> {
  /** True for any stream of this kind that this library makes. */
  [Symbol.hasInstance](value: unknown): value is S;
  /** A stream with no values. */
  empty(): S;
  /** A stream of the arguments. */
  of(...values: In[]): S;
  /** A builder, to add values one by one. */
  builder(): StreamBuilder<In, S>;
  /** The endless stream of `seed`, `next(seed)`, `next(next(seed))` and so on. */
  iterate(seed: In, next: (previous: N) => In): S;
  /**
   * The stream of `seed`, `next(seed)` and so on, which ends at the first value for which `hasNext` is false, as a
   * `for` loop does.
   */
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
  /** The integers from `start` up to but not including `end`. */
  range(start: In, end: In): S;
  /** The integers from `start` up to and including `end`. */
  rangeClosed(start: In, end: In): S;
}
