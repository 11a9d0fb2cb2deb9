/* Streams over a spliterator whose elements are of the stream's type already. */
import type { Spliterator } from "../Spliterator.js";
import type { DoubleStream } from "../stream/DoubleStream.js";
import { DOUBLE, type ElementType, INT, LONG, OBJECT } from "../stream/impl/elementTypes.js";
import { streamFrom } from "../stream/impl/streams.js";
import type { IntStream } from "../stream/IntStream.js";
import type { LongStream } from "../stream/LongStream.js";
import type { Stream } from "../stream/Stream.js";

function streamOf<S>(type: ElementType<unknown>, source: Spliterator<unknown>): S {
  return streamFrom(
    type,
    (action) => source.tryAdvance(action),
    () => source.estimateSize(),
  ) as S;
}

export const objectStreamOf = <T>(source: Spliterator<T>): Stream<T> => streamOf(OBJECT, source);
export const intStreamOf = (source: Spliterator<number>): IntStream => streamOf(INT, source);
export const longStreamOf = (source: Spliterator<bigint>): LongStream => streamOf(LONG, source);
export const doubleStreamOf = (source: Spliterator<number>): DoubleStream => streamOf(DOUBLE, source);
