import { failExpecting, requireFunction, requireNonNull } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { immutableSet } from "../../impl/immutable/immutableHashed.js";
import type { Set } from "../../Set.js";
import type { Collector } from "../Collector.js";

type Characteristic = Collector.Characteristics;

export const CHARACTERISTICS = /* @__PURE__ */ Object.freeze({
  CONCURRENT: "CONCURRENT",
  UNORDERED: "UNORDERED",
  IDENTITY_FINISH: "IDENTITY_FINISH",
} as const);

/** The functions of a collector. Without `finish`, the container is the result. */
export interface Recipe<T, A> {
  supply(): A;
  accumulate(container: A, element: T): unknown;
  combine(left: A, right: A): A;
  finish?(container: A): unknown;
}

class BuiltCollector<T, A> implements Collector<T, A, unknown> {
  static {
    declareClass(this, "Collector");
  }

  constructor(
    private readonly $recipe: Recipe<T, A>,
    private readonly $traits: Characteristic[],
  ) {}

  supplier(): () => A {
    return this.$recipe.supply;
  }

  accumulator(): (container: A, element: T) => unknown {
    return this.$recipe.accumulate;
  }

  combiner(): (left: A, right: A) => A {
    return this.$recipe.combine;
  }

  finisher(): (container: A) => unknown {
    return this.$recipe.finish ?? ((container) => container);
  }

  characteristics(): Set<Characteristic> {
    const traits = this.$recipe.finish ? this.$traits : [...this.$traits, CHARACTERISTICS.IDENTITY_FINISH];
    const inEnumOrder = Object.values(CHARACTERISTICS).filter((trait) => traits.includes(trait));
    return immutableSet(inEnumOrder, true);
  }
}

/** The result is untyped: the public signature of each factory says what its collector takes and gives. */
export function build<T, A>(recipe: Recipe<T, A>, ...traits: Characteristic[]): never {
  return new BuiltCollector(recipe, traits) as never;
}

/** `Collector.of`. */
export function collectorOf(supply: unknown, accumulate: unknown, combine: unknown, ...rest: unknown[]): never {
  const finish = typeof rest[0] === "function" ? rest.shift() : undefined;
  requireFunction(supply, "the supplier");
  requireFunction(accumulate, "the accumulator");
  requireFunction(combine, "the combiner");
  for (const trait of rest) {
    if (Object.hasOwn(CHARACTERISTICS, requireNonNull(trait, "a finisher or characteristic") as string)) continue;
    failExpecting("one of Collector.Characteristics", trait);
  }
  return build({ supply, accumulate, combine, finish } as Recipe<unknown, unknown>, ...(rest as Characteristic[]));
}
