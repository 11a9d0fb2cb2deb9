/* How the standard library reads its receiver and calls its lambdas. No element is undefined, so that means "none". */
import { requireFunction, verdict } from "../../core/checks.js";
import { NoSuchElementException } from "../../core/exceptions.js";
import { compareNaturally } from "../../core/naturalOrder.js";
import type { Compare } from "../../java/util/impl/comparators.js";

export type Predicate<T> = (value: T) => boolean;

export const always = (): boolean => true;

export const itself = <T>(value: T): T => value;

/** The elements of `source`, to be passed to `lambdas`, which are checked even if there is no element. */
export function elementsFor<E>(source: Iterable<E>, ...lambdas: unknown[]): Iterable<E> {
  const elements = source[Symbol.iterator]() as IterableIterator<E>;
  for (const lambda of lambdas) requireFunction(lambda, "the lambda");
  return elements;
}

/** The first element for which the predicate gives `wanted`. */
export function firstWhere<E>(source: Iterable<E>, predicate: Predicate<E>, wanted = true): E | undefined {
  for (const element of elementsFor(source, predicate)) if (verdict(predicate(element)) === wanted) return element;
  return undefined;
}

/** The elements for which the predicate gives `wanted`, up to `limit` of them. */
export function allWhere<E>(source: Iterable<E>, predicate: Predicate<E>, wanted = true, limit = Infinity): E[] {
  const found: E[] = [];
  for (const element of elementsFor(source, predicate)) {
    if (verdict(predicate(element)) === wanted && found.push(element) === limit) break;
  }
  return found;
}

/** For `first`, `last` and `single`. */
export function requireFound<E>(element: E | undefined, predicate: Predicate<E>): E {
  if (element !== undefined) return element;
  throw new NoSuchElementException(predicate === always ? "there is no element" : "no element passes the predicate");
}

/** Natural order with null first, as Kotlin has it for selectors and in `binarySearch`. */
export function compareValues(a: unknown, b: unknown): number {
  return a == null || b == null ? Number(b == null) - Number(a == null) : compareNaturally(a, b);
}

export function compareBy<E>(selector: (element: E) => unknown): Compare<E> {
  requireFunction(selector, "the lambda");
  return (a, b) => compareValues(selector(a), selector(b));
}

export function compareByDescending<E>(selector: (element: E) => unknown): Compare<E> {
  const ascending = compareBy(selector);
  return (a, b) => ascending(b, a);
}
