/* The collectors that reduce the elements to one value. */
import { requireFunction } from "../../../../core/checks.js";
import type { Optional } from "../../Optional.js";
import type { InferredCollector } from "../Collector.js";
import { BuiltCollector, itself } from "./BuiltCollector.js";
import { INT, OBJECT } from "./ElementType.js";
import { OptionalOfObject } from "./optionals.js";
import { Trait } from "./Recipe.js";

type Operator<T> = (result: T, element: T) => T;

/** A container for a value that is replaced at each element. */
interface Box<T> {
  value: T;
}

/** Folds from the first element. Until that comes, the box holds undefined. */
export function reducingFromFirst<T>(operator: Operator<T>): InferredCollector<T, Box<T | undefined>, Optional<T>> {
  requireFunction(operator, "the operator");
  const include = (box: Box<T | undefined>, element: T): Box<T | undefined> => {
    box.value = OBJECT<T>(box.value === undefined ? element : operator(box.value, element));
    return box;
  };
  return new BuiltCollector<T, Box<T | undefined>, Optional<T>>({
    supply: () => ({ value: undefined }),
    accumulate: include,
    combine: (left, right) => (right.value === undefined ? left : include(left, right.value)),
    finish: ({ value }) => OptionalOfObject.of(value),
    traits: Trait.None,
  });
}

/** Folds what `mapper` makes of the elements, starting with `identity`. */
function reducingFrom<T, U>(
  identity: U,
  mapper: (element: T) => U,
  operator: Operator<U>,
): InferredCollector<T, Box<U>, U> {
  requireFunction(mapper, "the mapper");
  requireFunction(operator, "the operator");
  const include = (box: Box<U>, value: U): Box<U> => {
    box.value = OBJECT(operator(box.value, value));
    return box;
  };
  return new BuiltCollector<T, Box<U>, U>({
    supply: () => ({ value: OBJECT(identity) }),
    accumulate: (box, element) => include(box, OBJECT(mapper(element))),
    combine: (left, right) => include(left, right.value),
    finish: ({ value }) => value,
    traits: Trait.None,
  });
}

/** `Collectors.reducing`, whose forms are told apart by the count of arguments. */
export function reducing<T, U>(
  ...args: [Operator<T>] | [identity: T, Operator<T>] | [identity: U, mapper: (element: T) => U, Operator<U>]
): InferredCollector<T, unknown, Optional<T> | T | U> {
  if (args.length === 3) return reducingFrom(...args);
  return args.length === 2 ? reducingFrom(args[0], itself<T>, args[1]) : reducingFromFirst(args[0]);
}

export function counting<T>(): InferredCollector<T, { count: number }, number> {
  return new BuiltCollector<T, { count: number }, number>({
    supply: () => ({ count: 0 }),
    accumulate: (counter) => counter.count++,
    combine: (left, right) => ({ count: left.count + right.count }),
    finish: ({ count }) => count,
    traits: Trait.None,
  });
}

/** What can take in values, and take in another of its kind: a sum, or summary statistics. */
interface Summary<V, S> {
  accept(value: V): void;
  combine(other: S): void;
}

/** Gives what `mapper` makes of each element to a new `Class`. Without `finish`, that is the result. */
export function summarizing<T, V, S extends Summary<V, S>, R = S>(
  Class: new () => S,
  mapper: (element: T) => V,
  finish?: (summary: S) => R,
): InferredCollector<T, S, R> {
  requireFunction(mapper, "the mapper");
  return new BuiltCollector<T, S, R>({
    supply: () => new Class(),
    accumulate: (summary, element) => summary.accept(mapper(element)),
    combine(left, right) {
      left.combine(right);
      return left;
    },
    finish: finish ?? OBJECT,
    traits: finish ? Trait.None : Trait.IdentityFinish,
  });
}

/** A sum of `int` values, which wraps round at 32 bits. */
export class IntSum {
  sum = 0;

  accept(value: number): void {
    this.sum = (this.sum + INT(value)) | 0;
  }

  combine(other: IntSum): void {
    this.accept(other.sum);
  }
}
