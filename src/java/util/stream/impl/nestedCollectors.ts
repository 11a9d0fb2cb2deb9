/* The collectors that pass elements down to other collectors. */
import { requireFunction, verdict } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { ConstantMap } from "../../impl/immutable/constantMaps.js";
import type { Map } from "../../Map.js";
import type { Collector, InferredCollector } from "../Collector.js";
import type { Stream } from "../Stream.js";
import { BuiltCollector } from "./BuiltCollector.js";
import { attempt, throwFirst } from "./closing.js";
import { OBJECT } from "./ElementType.js";
import { type Recipe, recipeOf, resultOf, Trait } from "./Recipe.js";
import { StreamBase } from "./StreamBase.js";

/** A collector that differs from `downstream` only in what it does with an element. */
function withAccumulator<T, A, R>(
  { supply, combine, finish, traits }: Recipe<never, A, R>,
  accumulate: (container: A, element: T) => unknown,
): InferredCollector<T, A, R> {
  return new BuiltCollector({ supply, accumulate, combine, finish, traits });
}

export function mapping<T, U, A, R>(
  mapper: (element: T) => U,
  downstream: Collector<U, A, R>,
): InferredCollector<T, A, R> {
  requireFunction(mapper, "the mapper");
  const recipe = recipeOf(downstream);
  const { accumulate } = recipe;
  return withAccumulator(recipe, (container, element) => accumulate(container, OBJECT(mapper(element))));
}

export function filtering<T, A, R>(
  predicate: (element: T) => boolean,
  downstream: Collector<T, A, R>,
): InferredCollector<T, A, R> {
  requireFunction(predicate, "the predicate");
  const recipe = recipeOf(downstream);
  const { accumulate } = recipe;
  return withAccumulator(recipe, (container, element) => {
    if (verdict(predicate(element))) accumulate(container, element);
  });
}

export function flatMapping<T, U, A, R>(
  mapper: (element: T) => Stream<U> | null | undefined,
  downstream: Collector<U, A, R>,
): InferredCollector<T, A, R> {
  requireFunction(mapper, "the mapper");
  const recipe = recipeOf(downstream);
  const { accumulate } = recipe;
  return withAccumulator(recipe, (container, element) => {
    const stream = mapper(element);
    if (stream == null) return;
    const inner = StreamBase.pipelineOf(stream, OBJECT);
    const errors: unknown[] = [];
    attempt(() => inner.forEachRemaining((item: U) => accumulate(container, item)), errors);
    attempt(() => inner.close(), errors);
    if (errors.length > 0) throwFirst(errors);
  });
}

export function collectingAndThen<T, A, R, F>(
  downstream: Collector<T, A, R>,
  finisher: (result: R) => F,
): InferredCollector<T, A, F> {
  const recipe = recipeOf(downstream);
  requireFunction(finisher, "the finisher");
  const { supply, accumulate, combine, traits } = recipe;
  const finish = (container: A): F => finisher(resultOf(recipe, container));
  return new BuiltCollector({ supply, accumulate, combine, finish, traits: traits & ~Trait.IdentityFinish });
}

/** The map of `partitioningBy`. Its two values are also kept in fields, to be reached without a search. */
class Partition<V> extends ConstantMap<boolean, V> {
  static {
    declareClass(this, "ConstantMap");
  }

  constructor(
    readonly $failed: V,
    readonly $passed: V,
  ) {
    super([false, $failed], [true, $passed]);
  }
}

export function partitioning<T, A, D>(
  predicate: (element: T) => boolean,
  downstream: Collector<T, A, D>,
): InferredCollector<T, Partition<A>, Map<boolean, D>> {
  requireFunction(predicate, "the predicate");
  const recipe = recipeOf(downstream);
  const { supply, accumulate, combine } = recipe;
  return new BuiltCollector<T, Partition<A>, Map<boolean, D>>({
    supply: () => new Partition(supply(), supply()),
    accumulate: (sides, element) => accumulate(verdict(predicate(element)) ? sides.$passed : sides.$failed, element),
    combine: (left, right) => new Partition(combine(left.$failed, right.$failed), combine(left.$passed, right.$passed)),
    finish: (sides) => new Partition(resultOf(recipe, sides.$failed), resultOf(recipe, sides.$passed)),
    traits: recipe.traits & Trait.IdentityFinish,
  });
}

export function teeing<T, A1, R1, A2, R2, R>(
  firstCollector: Collector<T, A1, R1>,
  secondCollector: Collector<T, A2, R2>,
  merger: (first: R1, second: R2) => R,
): InferredCollector<T, [A1, A2], R> {
  const first = recipeOf(firstCollector);
  const second = recipeOf(secondCollector);
  requireFunction(merger, "the merger");
  return new BuiltCollector<T, [A1, A2], R>({
    supply: () => [first.supply(), second.supply()],
    accumulate(containers, element) {
      first.accumulate(containers[0], element);
      second.accumulate(containers[1], element);
    },
    combine: (left, right) => [first.combine(left[0], right[0]), second.combine(left[1], right[1])],
    finish: (containers) => merger(resultOf(first, containers[0]), resultOf(second, containers[1])),
    traits: first.traits & second.traits & ~Trait.IdentityFinish,
  });
}
