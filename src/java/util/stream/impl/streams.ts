/*
 * How the rest of the library makes a stream. A source is not touched before the terminal operation, so one that binds
 * late still does. The values of a source of numbers must be of their type already.
 *
 * Every collection has `stream()`, so every bundle holds this file and all that it imports. The static factories and
 * the collectors are kept out of its reach.
 *
 * Java's own types force an import cycle here: each kind of stream makes the others, a stream makes an optional and a
 * list, and both of those make a stream. It loads from any of its files, because none uses another while loading.
 */
import type { DoubleStream } from "../DoubleStream.js";
import type { IntStream } from "../IntStream.js";
import type { LongStream } from "../LongStream.js";
import type { Stream } from "../Stream.js";
import { StreamOfDoubles, StreamOfInts, StreamOfLongs } from "./numberStreams.js";
import { Pipeline } from "./Pipeline.js";
import type { Source } from "./sources.js";
import { StreamOfObjects } from "./StreamOfObjects.js";

export function streamOfSpliterator<E>(source: Source<E>): Stream<E> {
  return new StreamOfObjects(new Pipeline(source));
}

export function intStreamOf(source: Source<number>): IntStream {
  return new StreamOfInts(new Pipeline(source));
}

export function longStreamOf(source: Source<bigint>): LongStream {
  return new StreamOfLongs(new Pipeline(source));
}

export function doubleStreamOf(source: Source<number>): DoubleStream {
  return new StreamOfDoubles(new Pipeline(source));
}
