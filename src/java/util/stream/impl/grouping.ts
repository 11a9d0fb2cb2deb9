/* The collector of `groupingBy`. As on the JVM, one map holds each group's container, and at the end its result. */
import { requireFunction, requireNonNull } from "../../../../core/checks.js";
import type { List } from "../../List.js";
import type { Map as JavaMap } from "../../Map.js";
import type { Collector } from "../Collector.js";
import { TO_LIST } from "./containerCollectors.js";
import { type Recipe, recipeOf, resultOf, Trait } from "./Recipe.js";

/** This many keys at most are remembered, so that little is lost where few keys recur. */
const MOST_REMEMBERED_KEYS = 4096;

/** `isOurMap` says that `factory` is not a user's, whose map must get every call that it would on the JVM. */
export function grouping<T, K, D, M extends JavaMap<K, D>>(
  classifier: (element: T) => K,
  factory: () => M,
  isOurMap: boolean,
  downstream: Collector<T, unknown, D>,
  traits: number,
): Recipe<T, M, M> {
  requireFunction(classifier, "the classifier");
  requireFunction(factory, "the map factory");
  const recipe = recipeOf(downstream);
  const { supply, accumulate, combine } = recipe;
  const newContainer = (): unknown => supply();

  /** Remembers the strings and numbers that recur in a built-in `Map`, which finds them without Java's hash code. */
  function fillerOf(containers: JavaMap<K, unknown>): (element: T) => unknown {
    let recurring: Map<K, unknown> | null = null;
    // A HashMap grows its table in the call after the one that filled it. That shows in its order, so the call is made.
    let mayGrow = false;
    // Groups are mostly lists, and adding to one here spares a call for each element.
    const intoLists = recipe === TO_LIST.$recipe;

    function askMap(key: K): unknown {
      const size = containers.size();
      const container = containers.computeIfAbsent(requireKey(key), newContainer);
      mayGrow = containers.size() > size;
      if (mayGrow || (typeof key !== "string" && typeof key !== "number")) return container;
      recurring ??= new Map();
      if (recurring.size < MOST_REMEMBERED_KEYS) recurring.set(key, container);
      return container;
    }

    return (element) => {
      const key = classifier(element);
      const remembered = recurring === null || mayGrow ? null : recurring.get(key);
      const container = remembered ?? askMap(key);
      if (intoLists) (container as List<T>).add(element);
      else accumulate(container, element);
    };
  }

  return {
    supply: factory,
    accumulate(containers: JavaMap<K, unknown>, element) {
      accumulate(containers.computeIfAbsent(requireKey(classifier(element)), newContainer), element);
    },
    combine(left, right) {
      const containers: JavaMap<K, unknown> = left;
      for (const entry of right.entrySet()) containers.merge(entry.getKey(), entry.getValue(), combine);
      return left;
    },
    finish(groups) {
      if (!(recipe.traits & Trait.IdentityFinish)) groups.replaceAll((_, container) => resultOf(recipe, container));
      return groups;
    },
    traits: traits | (recipe.traits & Trait.IdentityFinish),
    fillerOf: isOurMap ? fillerOf : undefined,
  };
}

function requireKey<K>(key: K): K {
  return requireNonNull(key, "the key of a group");
}
