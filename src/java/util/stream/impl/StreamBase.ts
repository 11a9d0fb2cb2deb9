/* The operations that are the same for objects and for numbers. The public interfaces give them their types. */
import { requireAtLeast, requireFunction, verdict } from "../../../../core/checks.js";
import { builtInKey } from "../../../../core/equality.js";
import { IllegalStateException } from "../../../../core/exceptions.js";
import { hashOf } from "../../../../core/hashing.js";
import { indexIn } from "../../../../storage/arraySearch.js";
import type { ComparatorLike } from "../../Comparator.js";
import { naturalOrder, toComparator } from "../../impl/comparators.js";
import type { Iterator } from "../../Iterator.js";
import type { Collector } from "../Collector.js";
import { type ElementType, failType } from "./elementTypes.js";
import { advanceOver, type Pipeline, type Resize, type Stage, unknownSize } from "./Pipeline.js";
import { PipelineIterator } from "./PipelineIterator.js";

export type Fn<T> = (element: T) => unknown;

export const sameSize: Resize = (size) => size;

function asTest<T>(predicate: Fn<T>): (element: T) => boolean {
  requireFunction(predicate, "the predicate");
  return (element) => verdict(predicate(element));
}

function asCount(count: number | bigint): number {
  return requireAtLeast(typeof count === "bigint" ? Number(count) : count, 0, "the count");
}

export abstract class StreamBase<T> {
  constructor(
    readonly $type: ElementType<T>,
    readonly $pipeline: Pipeline,
  ) {
    $pipeline.owner = this;
  }

  /** The optional of a result, which is undefined if there is none. */
  protected abstract $optional(result: T | undefined): unknown;

  /** Uses this stream up. */
  $take(): Pipeline {
    if (this.$pipeline.owner !== this) throw new IllegalStateException("the stream has already been used or closed");
    this.$pipeline.owner = null;
    return this.$pipeline;
  }

  /** Uses this stream up by adding a stage. `make` is told the index of the stage after it. */
  protected $extend(make: (next: number, pipeline: Pipeline) => Stage<T>, resize: Resize = unknownSize): Pipeline {
    const pipeline = this.$take();
    pipeline.stages.push(make(pipeline.stages.length + 1, pipeline));
    pipeline.resizes.push(resize);
    return pipeline;
  }

  private $then(make: (next: number, pipeline: Pipeline) => Stage<T>, resize?: Resize): this {
    const Same = this.constructor as new (type: ElementType<T>, pipeline: Pipeline) => this;
    return new Same(this.$type, this.$extend(make, resize));
  }

  filter(predicate: Fn<T>): this {
    const test = asTest(predicate);
    return this.$then(() => (element) => (test(element) ? element : undefined));
  }

  takeWhile(predicate: Fn<T>): this {
    const test = asTest(predicate);
    return this.$then((next, pipeline) => (element) => (test(element) ? element : pipeline.stopBefore(next)));
  }

  dropWhile(predicate: Fn<T>): this {
    const test = asTest(predicate);
    let taking = false;
    return this.filter((element) => (taking ||= !test(element)));
  }

  distinct(): this {
    const keys = new Set<unknown>();
    const buckets = new Map<number, T[]>();
    return this.filter((element) => {
      const key = builtInKey(element);
      if (key !== undefined) return keys.size < keys.add(key).size;
      const hash = hashOf(element);
      const bucket = buckets.get(hash) ?? [];
      buckets.set(hash, bucket);
      return indexIn(bucket, element) < 0 && bucket.push(element);
    });
  }

  sorted(...comparator: ComparatorLike<T>[]): this {
    const compare = comparator.length > 0 ? toComparator(comparator[0]) : naturalOrder<T>();
    const items: T[] = [];
    const advance = advanceOver(items);
    const stream = this.$then(() => (element) => void items.push(element), sameSize);
    let sorted: T[] | undefined;
    this.$pipeline.append((action) => (sorted ??= items.sort(compare)) && advance(action), sameSize);
    return stream;
  }

  peek(action: Fn<T>): this {
    requireFunction(action, "the action");
    return this.$then(() => (element) => (action(element), element), sameSize);
  }

  limit(maxSize: number | bigint): this {
    let left = asCount(maxSize);
    return this.$then(
      (next, pipeline) => {
        if (left === 0) pipeline.stopBefore(next);
        return (element) => {
          if (--left === 0) pipeline.stopBefore(next);
          return element;
        };
      },
      (size) => Math.min(size, left),
    );
  }

  skip(n: number | bigint): this {
    let left = asCount(n);
    return this.$then(
      () => (element) => (left-- > 0 ? undefined : element),
      (size) => Math.max(size - left, 0),
    );
  }

  anyMatch(predicate: Fn<T>): boolean {
    const test = asTest(predicate);
    const pipeline = this.$take();
    try {
      return pipeline.run(test);
    } finally {
      pipeline.abandon();
    }
  }

  allMatch(predicate: Fn<T>): boolean {
    const test = asTest(predicate);
    return !this.anyMatch((element) => !test(element));
  }

  noneMatch(predicate: Fn<T>): boolean {
    return !this.anyMatch(predicate);
  }

  findFirst(): unknown {
    let first: T | undefined;
    this.anyMatch((element) => ((first = element), true));
    return this.$optional(first);
  }

  findAny(): unknown {
    return this.findFirst();
  }

  forEach(action: Fn<T>): void {
    requireFunction(action, "the action");
    this.anyMatch((element) => (action(element), false));
  }

  forEachOrdered(action: Fn<T>): void {
    this.forEach(action);
  }

  toArray(generator?: (length: number) => T[]): T[] {
    const items: T[] = [];
    this.forEach((element) => items.push(element));
    return generator ? Object.assign(generator(items.length), items) : items;
  }

  /** As on the JVM, nothing runs if the answer is known without. */
  count(): number {
    let count = this.$pipeline.size();
    if (count >= 0) return this.$take() && count;
    count = 0;
    this.forEach(() => count++);
    return count;
  }

  reduce(...args: unknown[]): unknown {
    const seeded = args.length > 1;
    for (const fn of args.slice(+seeded)) requireFunction(fn, "the function");
    const combine = args[+seeded] as (result: T, element: T) => T;
    let result = seeded ? this.$type.admit(args[0]) : undefined;
    this.forEach((element) => (result = result === undefined ? element : this.$type.admit(combine(result, element))));
    return seeded ? result : this.$optional(result);
  }

  collect(...args: unknown[]): unknown {
    const collector = args.length > 1 ? null : requireCollector(args[0]);
    if (collector) args = [collector.supplier(), collector.accumulator()];
    for (const fn of args) requireFunction(fn, "the function");
    const [supply, accumulate] = args as [() => unknown, (container: unknown, element: T) => unknown];
    const container = supply();
    this.forEach((element) => accumulate(container, element));
    const finished = !collector || collector.characteristics().contains("IDENTITY_FINISH");
    return (finished ? container : collector.finisher()(container)) ?? null;
  }

  iterator(): Iterator<T> {
    return new PipelineIterator(this.$take());
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.iterator()[Symbol.iterator]();
  }

  spliterator(): Pipeline {
    return this.$take();
  }

  isParallel(): boolean {
    return this.$pipeline.parallel;
  }

  parallel(): this {
    this.$pipeline.parallel = true;
    return this;
  }

  sequential(): this {
    this.$pipeline.parallel = false;
    return this;
  }

  unordered(): this {
    return this;
  }

  onClose(handler: () => unknown): this {
    requireFunction(handler, "the function");
    this.$take().closers.push(handler);
    return (this.$pipeline.owner = this);
  }

  close(): void {
    this.$pipeline.close();
  }
}

export function isCollector(value: unknown): value is Collector<unknown, unknown, unknown> {
  return typeof (value as { accumulator?: unknown } | null)?.accumulator === "function";
}

export function requireCollector(value: unknown): Collector<unknown, unknown, unknown> {
  return isCollector(value) ? value : failType(value, "a Collector");
}
