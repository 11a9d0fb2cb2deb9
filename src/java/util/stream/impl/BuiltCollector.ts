import { failExpecting, requireFunction, requireNonNull } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { immutableSet } from "../../impl/immutable/immutableHashed.js";
import type { Set } from "../../Set.js";
import type { Collector, InferredCollector } from "../Collector.js";
import { type Recipe, Trait, TRAIT_NAMES, traitsOf } from "./Recipe.js";

/** The call signature that helps inference, and exists only in the types. */
export interface BuiltCollector<T, A, R> extends InferredCollector<T, A, R> {}

/** The class of every collector that this library makes. */
export class BuiltCollector<T, A, R> {
  static {
    declareClass(this, "Collector");
  }

  /** The field's name starts with `$` so that `recipeOf` cannot mistake a field of a user's collector for it. */
  constructor(readonly $recipe: Recipe<T, A, R>) {}

  supplier(): () => A {
    return this.$recipe.supply;
  }

  accumulator(): (container: A, element: T) => unknown {
    return this.$recipe.accumulate;
  }

  combiner(): (left: A, right: A) => A {
    return this.$recipe.combine;
  }

  finisher(): (container: A) => R {
    return this.$recipe.finish;
  }

  characteristics(): Set<Collector.Characteristics> {
    const names = TRAIT_NAMES.filter((_, bit) => this.$recipe.traits & (1 << bit));
    return immutableSet(names, true);
  }
}

export const itself = <T>(value: T): T => value;

/** `Collector.of`. */
export function collectorOf<T, A, R>(
  supply: () => A,
  accumulate: (container: A, element: T) => unknown,
  combine: (left: A, right: A) => A,
  ...rest: (((container: A) => R) | Collector.Characteristics)[]
): InferredCollector<T, A, A | R> {
  requireFunction(supply, "the supplier");
  requireFunction(accumulate, "the accumulator");
  requireFunction(combine, "the combiner");
  const finisher = typeof rest[0] === "function" ? rest[0] : null;
  const names = rest.slice(finisher ? 1 : 0);
  for (const name of names) {
    if (traitsOf([name]) !== Trait.None) continue;
    failExpecting("one of Collector.Characteristics", requireNonNull(name, "a finisher or characteristic"));
  }
  const traits = traitsOf(names) | (finisher ? Trait.None : Trait.IdentityFinish);
  return new BuiltCollector<T, A, A | R>({ supply, accumulate, combine, finish: finisher ?? itself, traits });
}
