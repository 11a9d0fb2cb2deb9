/* What the static methods of the four kinds of stream share. */
import { requireFunction, verdict } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalStateException } from "../../../../core/exceptions.js";
import type { StreamBuilder } from "../BaseStream.js";
import type { NumberStreamFactory } from "../NumberStream.js";
import type { ElementType } from "./ElementType.js";
import { Pipeline } from "./Pipeline.js";
import { type Source, sourceOf, SupplierSource } from "./sources.js";
import { requireStream, StreamBase } from "./StreamBase.js";

type Next<T> = (previous: T) => unknown;

/** The arguments of `iterate` that follow the seed. */
export type Iteration<T> = [next: Next<T>] | [hasNext: (element: T) => boolean, next: Next<T>];

export class Builder<T, S> implements StreamBuilder<unknown, S> {
  static {
    declareClass(this, "Builder");
  }

  /** Null once the stream is built. */
  private items: T[] | null = [];

  constructor(
    private readonly type: ElementType<T>,
    private readonly streamOf: (source: Source<T>) => S,
  ) {}

  accept(element: unknown): void {
    this.openItems().push(this.type(element));
  }

  add(element: unknown): this {
    this.accept(element);
    return this;
  }

  build(): S {
    const items = this.openItems();
    this.items = null;
    return this.streamOf(sourceOf(items));
  }

  private openItems(): T[] {
    if (this.items === null) throw new IllegalStateException("the builder has already built its stream");
    return this.items;
  }
}

/** The source of `iterate`. An element is not computed before it is asked for. */
export function iterating<T>(type: ElementType<T>, seed: unknown, steps: Iteration<T>): Source<T> {
  const [hasNext, next] = steps.length === 2 ? steps : [() => true, steps[0]];
  requireFunction(hasNext, "the predicate");
  requireFunction(next, "the function");
  let current = type(seed);
  let started = false;
  let finished = false;
  const tryAdvance = (action: (element: T) => unknown): boolean => {
    if (finished) return false;
    if (started) current = type(next(current));
    started = true;
    finished = !verdict(hasNext(current));
    if (!finished) action(current);
    return !finished;
  };
  return stepwise(tryAdvance);
}

/** A source of unknown size that has nothing but a `tryAdvance`. */
export function stepwise<T>(tryAdvance: Source<T>["tryAdvance"]): Source<T> {
  return {
    tryAdvance,
    forEachRemaining(action) {
      while (tryAdvance(action));
    },
    getExactSizeIfKnown: () => -1,
  };
}

/** The source of `generate`. */
export function generating<T>(type: ElementType<T>, supplier: () => unknown): Source<T> {
  requireFunction(supplier, "the supplier");
  return new SupplierSource(() => type(supplier()));
}

/** The pipeline of `concat`. It is that of `a`, made longer, so that a stream can be added to in a loop without nesting. */
export function concatenated(type: ElementType<unknown>, a: unknown, b: unknown): Pipeline {
  requireStream(b);
  const first = StreamBase.pipelineOf(a, type);
  const second = StreamBase.pipelineOf(b, type);
  first.firstStream = null;
  first.parallel ||= second.parallel;
  first.onClose(() => second.close());
  return first.append(second.simplified()).resize((size) => {
    const more = second.getExactSizeIfKnown();
    return more < 0 ? -1 : size + more;
  });
}

/** The static methods of a stream of numbers, whose class is `Class`. */
export function numberStreamFactory<N, S>(
  type: ElementType<N>,
  Class: new (pipeline: Pipeline) => S,
): NumberStreamFactory<N, S, unknown> {
  const streamOf = (source: Source<N>): S => new Class(new Pipeline(source));
  return {
    [Symbol.hasInstance]: (value): value is S => value instanceof Class,
    empty: () => streamOf(sourceOf([])),
    of: (...values) => streamOf(sourceOf(values.map(type))),
    builder: () => new Builder(type, streamOf),
    iterate: (seed: unknown, ...steps: Iteration<N>) => streamOf(iterating(type, seed, steps)),
    generate: (supplier) => streamOf(generating(type, supplier)),
    concat: (a, b) => new Class(concatenated(type, a, b)),
  };
}
