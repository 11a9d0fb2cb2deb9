/* The collectors that pass elements down to other collectors. */
import { requireFunction, requireNonNull, verdict } from "../../../../core/checks.js";
import { ConstantMap } from "../../impl/immutable/constants.js";
import { build, type Recipe } from "./BuiltCollector.js";
import type { AnyMap, Merge, Traits } from "./simpleCollectors.js";
import { type Fn, requireCollector } from "./StreamBase.js";
import { requireStream } from "./streams.js";

/** A collector taken apart. `finish` is absent if the container is the result. */
interface Parts extends Recipe<unknown, unknown> {
  traits: Traits;
}

function partsOf(downstream: unknown): Parts {
  const collector = requireCollector(downstream);
  const traits = collector.characteristics();
  return {
    supply: collector.supplier(),
    accumulate: collector.accumulator(),
    combine: collector.combiner(),
    finish: traits.contains("IDENTITY_FINISH") ? undefined : collector.finisher(),
    traits: [...traits].filter((trait) => trait !== "IDENTITY_FINISH"),
  };
}

function resultOf({ finish }: Parts, container: unknown): unknown {
  return (finish ? finish(container) : container) ?? null;
}

/** `downstream`, fed with whatever `feed` emits for each element. */
function feeding(downstream: unknown, feed: (element: unknown, emit: Fn<unknown>) => unknown): never {
  const parts = partsOf(downstream);
  const accumulate: Merge = (container, element) => feed(element, (item) => parts.accumulate(container, item ?? null));
  return build({ ...parts, accumulate }, ...parts.traits);
}

export function mapping(mapper: Fn<never>, downstream: unknown): never {
  requireFunction(mapper, "the mapper");
  return feeding(downstream, (element, emit) => emit(mapper(element as never)));
}

export function filtering(predicate: Fn<never>, downstream: unknown): never {
  requireFunction(predicate, "the predicate");
  return feeding(downstream, (element, emit) => verdict(predicate(element as never)) && emit(element));
}

export function flatMapping(mapper: Fn<never>, downstream: unknown): never {
  requireFunction(mapper, "the mapper");
  return feeding(downstream, (element, emit) => {
    const result = mapper(element as never);
    if (result == null) return;
    const stream = requireStream(result);
    try {
      stream.forEach(emit);
    } finally {
      stream.close();
    }
  });
}

export function collectingAndThen(downstream: unknown, finisher: Fn<never>): never {
  const parts = partsOf(downstream);
  requireFunction(finisher, "the finisher");
  return build({ ...parts, finish: (container) => finisher(resultOf(parts, container) as never) }, ...parts.traits);
}

/** The map holds each group's container, and at the end its result. `computeIfAbsent` gives the JVM's order. */
export function grouping(classifier: Fn<unknown>, supply: () => AnyMap, downstream: unknown, traits: Traits): never {
  requireFunction(classifier, "the classifier");
  requireFunction(supply, "the map factory");
  const parts = partsOf(downstream);
  const recipe: Recipe<unknown, AnyMap> = {
    supply,
    accumulate(groups, element) {
      const key = requireNonNull(classifier(element), "the key of a group");
      const container = groups.computeIfAbsent(key, () => parts.supply());
      parts.accumulate(container, element);
    },
    combine: (left, right) => (right.forEach((key, container) => left.merge(key, container, parts.combine)), left),
    finish: parts.finish && ((groups) => (groups.replaceAll((_, container) => resultOf(parts, container)), groups)),
  };
  return build(recipe, ...traits);
}

export function partitioning(predicate: Fn<unknown>, downstream: unknown): never {
  requireFunction(predicate, "the predicate");
  const parts = partsOf(downstream);
  const both = (make: Fn<boolean>): AnyMap => new ConstantMap([false, make(false)], [true, make(true)]);
  return build<unknown, AnyMap>({
    supply: () => both(() => parts.supply()),
    accumulate: (sides, element) => parts.accumulate(sides.get(verdict(predicate(element))), element),
    combine: (left, right) => both((side) => parts.combine(left.get(side), right.get(side))),
    finish: parts.finish && ((sides) => both((side) => resultOf(parts, sides.get(side)))),
  });
}

export function teeing(first: unknown, second: unknown, merger: (first: never, second: never) => unknown): never {
  const branches = [partsOf(first), partsOf(second)];
  requireFunction(merger, "the merger");
  return build<unknown, unknown[]>(
    {
      supply: () => branches.map(({ supply }) => supply()),
      accumulate: (containers, element) => branches.forEach(({ accumulate }, i) => accumulate(containers[i], element)),
      combine: (left, right) => branches.map(({ combine }, i) => combine(left[i], right[i])),
      finish: ([a, b]) => merger(resultOf(branches[0], a) as never, resultOf(branches[1], b) as never),
    },
    ...branches[0].traits.filter((trait) => branches[1].traits.includes(trait)),
  );
}
