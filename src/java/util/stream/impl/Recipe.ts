/* A collector as a stream runs it. Every bundle holds this file, so it knows nothing of the ready-made collectors. */
import { failExpecting, requireFunction, requireNonNull } from "../../../../core/checks.js";
import type { Collector } from "../Collector.js";

/** `Collector.Characteristics`, as bits. */
export const enum Trait {
  None = 0,
  Concurrent = 1,
  Unordered = 2,
  IdentityFinish = 4,
}

/** The names of the traits, from the lowest bit up. */
export const TRAIT_NAMES: readonly Collector.Characteristics[] = ["CONCURRENT", "UNORDERED", "IDENTITY_FINISH"];

/** The parts of a collector. None of the functions uses `this`. */
export interface Recipe<T, A, R> {
  supply(): A;
  accumulate(container: A, element: T): unknown;
  combine(left: A, right: A): A;
  finish(container: A): R;
  readonly traits: number;
  /** Optionally, a quicker way for one stream to put all its elements into a container that nothing else can reach. */
  fillerOf?(container: A): (element: T) => unknown;
}

export function isCollector(value: unknown): value is Collector<unknown, unknown, unknown> {
  return typeof (value as { accumulator?: unknown } | null)?.accumulator === "function";
}

/** The recipe of one of our collectors, or one that calls the methods of a user's. */
export function recipeOf<T, A, R>(collector: Collector<T, A, R> & { $recipe?: Recipe<T, A, R> }): Recipe<T, A, R> {
  return requireNonNull(collector, "the collector").$recipe ?? takeApart(collector);
}

function takeApart<T, A, R>(collector: Collector<T, A, R>): Recipe<T, A, R> {
  if (!isCollector(collector)) failExpecting("a Collector", collector);
  const supply = collector.supplier();
  const accumulate = collector.accumulator();
  requireFunction(supply, "the supplier");
  requireFunction(accumulate, "the accumulator");
  return {
    supply,
    accumulate,
    combine: (left, right) => collector.combiner()(left, right),
    finish: (container) => collector.finisher()(container),
    traits: traitsOf([...collector.characteristics()]),
  };
}

export function traitsOf(names: unknown[]): number {
  return TRAIT_NAMES.reduce((traits, name, bit) => (names.includes(name) ? traits | (1 << bit) : traits), 0);
}

/** The result that a container stands for, with null for undefined. */
export function resultOf<A, R>({ traits, finish }: Recipe<never, A, R>, container: A): R {
  return ((traits & Trait.IdentityFinish ? container : finish(container)) ?? null) as R;
}
