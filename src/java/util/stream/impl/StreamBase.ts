/* The operations that are the same for objects and for numbers. */
import { failExpecting, requireAtLeast, requireFunction, requireNonNull, verdict } from "../../../../core/checks.js";
import { IllegalStateException } from "../../../../core/exceptions.js";
import { longAsNumber, type LongLike } from "../../../../core/long.js";
import type { Iterator } from "../../Iterator.js";
import { Spliterator } from "../../Spliterator.js";
import type { BaseStream, Sink } from "../BaseStream.js";
import { type ElementType, INT, OBJECT } from "./ElementType.js";
import { type Pipeline, StageKind } from "./Pipeline.js";
import { SeenValues } from "./SeenValues.js";
import { DeferredSource, type Source, sourceOf } from "./sources.js";
import { StreamIterator, StreamSpliterator } from "./traversals.js";

/**
 * `T` is the element, and `S` the public type of the stream. Each operation checks its arguments before it takes the
 * pipeline, so a bad argument leaves the stream usable.
 */
export abstract class StreamBase<T, S> implements BaseStream<T, S> {
  constructor(private readonly pipeline: Pipeline) {
    pipeline.firstStream ??= this;
    pipeline.usableStream = this;
  }

  /** Uses a stream up, and returns its pipeline. Its elements are checked to be of `type`, if they may not be. */
  static pipelineOf(stream: unknown, type: ElementType<unknown>): Pipeline {
    const checked = requireStream(stream);
    return type === OBJECT || type === checked.elementType() ? checked.take() : checked.mapped(type, (value) => value);
  }

  protected abstract elementType(): ElementType<T>;

  /** The next stream of the chain, of the same kind as this. */
  protected abstract continued(pipeline: Pipeline): S;

  /** This stream, under its public type. */
  protected abstract self(): S;

  abstract sorted(): S;

  /** Uses this stream up. */
  protected take(): Pipeline {
    const { pipeline } = this;
    if (pipeline.usableStream !== this) throw new IllegalStateException("the stream has already been used or closed");
    pipeline.usableStream = null;
    return pipeline;
  }

  /** The pipeline of a `map` to elements of `type`. */
  protected mapped(type: ElementType<unknown>, mapper: (element: T) => unknown): Pipeline {
    requireFunction(mapper, "the function");
    if (type === OBJECT) return this.take().addSizedStage(StageKind.Map, mapper);
    if (type === INT) return this.take().addSizedStage(StageKind.MapToInt, mapper);
    return this.take().addSizedStage(StageKind.Map, (element: T) => type(mapper(element)));
  }

  /** The pipeline of a `flatMap` to elements of `type`. */
  protected flatMapped(type: ElementType<unknown>, mapper: (element: T) => unknown): Pipeline {
    requireFunction(mapper, "the function");
    return this.take().addExpandingStage((element: T) => {
      const stream = mapper(element);
      return stream == null ? null : StreamBase.pipelineOf(stream, type);
    });
  }

  /** The pipeline of a `mapMulti` to elements of `type`. */
  protected multiMapped(type: ElementType<unknown>, mapper: (element: T, sink: Sink<unknown>) => unknown): Pipeline {
    requireFunction(mapper, "the function");
    let given: unknown[] = [];
    const accept = (value: unknown): void => void given.push(type(value));
    const sink = Object.assign(accept, { accept });
    return this.take().addExpandingStage((element: T) => {
      given = [];
      mapper(element, sink);
      return given.length === 0 ? null : sourceOf(given);
    });
  }

  /** Holds every element back, and then passes on what `sort` makes of them all. */
  protected sortedBy(sort: (items: T[]) => T[]): S {
    const items: T[] = [];
    const pipeline = this.take().addSizedStage(StageKind.MapOrDrop, (element: T) => void items.push(element));
    return this.continued(pipeline.append(new DeferredSource(() => sort(items))));
  }

  /** The first element, or undefined if there is none. */
  protected first(): T | undefined {
    let first: T | undefined;
    this.anyMatch((element) => {
      first = element;
      return true;
    });
    return first;
  }

  /** Folds from the first element. The result is undefined if there is none. */
  protected fold(accumulator: (result: T, element: T) => unknown): T | undefined {
    requireFunction(accumulator, "the function");
    const type = this.elementType();
    let result: T | undefined;
    this.forEach((element) => (result = result === undefined ? element : type(accumulator(result, element))));
    return result;
  }

  /** Folds from `identity`, with results of `type`. */
  protected foldFrom<U>(type: ElementType<U>, identity: unknown, accumulator: (result: U, element: T) => unknown): U {
    requireFunction(accumulator, "the function");
    let result = type(identity);
    this.forEach((element) => (result = type(accumulator(result, element))));
    return result;
  }

  filter(predicate: (element: T) => boolean): S {
    requireFunction(predicate, "the predicate");
    return this.continued(this.take().addStage(StageKind.Filter, predicate));
  }

  takeWhile(predicate: (element: T) => boolean): S {
    requireFunction(predicate, "the predicate");
    const pipeline = this.take();
    const stop = pipeline.makeStopper();
    pipeline.addStage(StageKind.MapOrDrop, (element: T) => (verdict(predicate(element)) ? element : stop()));
    return this.continued(pipeline);
  }

  dropWhile(predicate: (element: T) => boolean): S {
    requireFunction(predicate, "the predicate");
    let taking = false;
    return this.filter((element) => (taking ||= !verdict(predicate(element))));
  }

  distinct(): S {
    const seen = new SeenValues();
    return this.filter((element) => seen.add(element));
  }

  peek(action: (element: T) => unknown): S {
    requireFunction(action, "the action");
    const pipeline = this.mapped(OBJECT, (element) => {
      action(element);
      return element;
    });
    return this.continued(pipeline);
  }

  limit(maxSize: LongLike): S {
    const most = asCount(maxSize);
    const pipeline = this.take();
    const stop = pipeline.makeStopper();
    if (most === 0) stop();
    let passed = 0;
    pipeline.addSizedStage(StageKind.Map, (element) => {
      if (++passed === most) stop();
      return element;
    });
    return this.continued(pipeline.resize((size) => Math.min(size, most)));
  }

  skip(n: LongLike): S {
    const count = asCount(n);
    if (count === 0) return this.self();
    let seen = 0;
    const pipeline = this.take().addSizedStage(StageKind.Filter, () => ++seen > count);
    return this.continued(pipeline.resize((size) => Math.max(size - count, 0)));
  }

  anyMatch(predicate: (element: T) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    const pipeline = this.take();
    const stop = pipeline.makeStopper();
    let found = false;
    pipeline.forEachRemaining((element: T) => {
      found ||= verdict(predicate(element));
      if (found) stop();
    });
    return found;
  }

  allMatch(predicate: (element: T) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    return !this.anyMatch((element) => !verdict(predicate(element)));
  }

  noneMatch(predicate: (element: T) => boolean): boolean {
    return !this.anyMatch(predicate);
  }

  forEach(action: (element: T) => unknown): void {
    requireFunction(action, "the action");
    this.take().forEachRemaining(action);
  }

  forEachOrdered(action: (element: T) => unknown): void {
    this.forEach(action);
  }

  toArray(): T[] {
    const items: T[] = [];
    this.forEach((element) => items.push(element));
    return items;
  }

  count(): number {
    const pipeline = this.take();
    const size = pipeline.getExactSizeIfKnown();
    if (size >= 0) return size;
    let count = 0;
    pipeline.forEachRemaining(() => count++);
    return count;
  }

  collect<R>(supplier: () => R, accumulator: (container: R, element: T) => unknown, combiner?: unknown): R {
    requireFunction(supplier, "the supplier");
    requireFunction(accumulator, "the accumulator");
    if (combiner !== undefined) requireFunction(combiner, "the combiner");
    const pipeline = this.take();
    const container = supplier();
    pipeline.forEachRemaining((element: T) => accumulator(container, element));
    return OBJECT(container);
  }

  /** Uses this stream up, to be read from outside. */
  protected takeSource(): Source<T> {
    return this.take().simplified() as Source<T>;
  }

  iterator(): Iterator<T> {
    return new StreamIterator(this.takeSource());
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.iterator()[Symbol.iterator]();
  }

  spliterator(): Spliterator<T> {
    const source = this.takeSource();
    return source instanceof Spliterator ? source : new StreamSpliterator(source);
  }

  isParallel(): boolean {
    return this.pipeline.parallel;
  }

  parallel(): S {
    this.pipeline.parallel = true;
    return this.self();
  }

  sequential(): S {
    this.pipeline.parallel = false;
    return this.self();
  }

  unordered(): S {
    return this.self();
  }

  onClose(handler: () => unknown): S {
    requireFunction(handler, "the function");
    this.take().onClose(handler);
    this.pipeline.usableStream = this;
    return this.self();
  }

  /** As on the JVM, the rest of a chain stays usable when a stream in its middle is closed. */
  close(): void {
    const { pipeline } = this;
    if (this === pipeline.usableStream || this === pipeline.firstStream) pipeline.usableStream = null;
    pipeline.close();
  }
}

function asCount(count: LongLike): number {
  return requireAtLeast(longAsNumber(count), 0, "the count");
}

export function requireStream(value: unknown): StreamBase<unknown, unknown> {
  return value instanceof StreamBase ? value : failExpecting("a Stream", requireNonNull(value, "the stream"));
}
