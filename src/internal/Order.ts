import { compareNaturally } from "../java/lang/naturalOrder.js";
import type { Comparator, ComparatorLike } from "../java/util/Comparator.js";
import { toComparator } from "./comparators.js";
import { defineHidden } from "./hidden.js";

/** The order of a sorted container or a heap. Two are deep-equal when what the user passed is. */
export class Order<T> {
  /** What the user passed, or null for natural order. */
  readonly source: ComparatorLike<never> | null;
  /** Called without a receiver. Its result may not be checked yet: pass it through `comparisonResult`. */
  declare readonly compare: { call(a: T, b: T): unknown }["call"];

  constructor(source: ComparatorLike<T> | null | undefined) {
    this.source = source ?? null;
    const compare = source == null ? compareNaturally : typeof source === "function" ? source : toComparator(source);
    defineHidden(this, "compare", compare);
  }

  comparator(): Comparator<T> | null {
    return this.source === null ? null : toComparator(this.source as ComparatorLike<T>);
  }
}
