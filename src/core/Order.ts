import { failExpecting } from "./checks.js";
import { defineHidden } from "./hidden.js";
import { compareNaturally } from "./naturalOrder.js";

/** A comparator as a user passes it. */
type OrderSource<T> = ((a: T, b: T) => unknown) | { compare(a: T, b: T): unknown };

export function isComparatorLike(value: unknown): boolean {
  return typeof value === "function" || typeof (value as { compare?: unknown } | null)?.compare === "function";
}

export function requireComparatorLike(value: unknown): void {
  if (!isComparatorLike(value)) failExpecting("a function or an object with a compare method", value);
}

/** The order of a sorted container or a heap. Two are deep-equal when what the user passed is. */
export class Order<T> {
  /** What the user passed, or null for natural order. */
  readonly source: OrderSource<never> | null;
  /** Called without a receiver. Its result is not checked yet: pass it through `comparisonResult`. */
  declare readonly compare: { call(a: T, b: T): unknown }["call"];

  constructor(source: OrderSource<T> | null | undefined) {
    this.source = source ?? null;
    if (source == null || typeof source === "function") this.compare = source ?? compareNaturally;
    else defineHidden(this, "compare", callerOf(source)); // A closure would spoil deep equality.
  }
}

function callerOf<T>(source: { compare(a: T, b: T): unknown }): (a: T, b: T) => unknown {
  requireComparatorLike(source);
  return (a, b) => source.compare(a, b);
}
