import { declareClass } from "../../core/classes.js";
import { AbstractSet } from "../../java/util/AbstractSet.js";
import type { Compare } from "../../java/util/impl/comparators.js";
import type { Iterator as JavaIterator } from "../../java/util/Iterator.js";
import type { List as JavaList } from "../../java/util/List.js";

/** A Java list that is sorted and distinct, as a Java set: the searches of `ListAsSortedSet`. */
export class SortedRun<E> extends AbstractSet<E> {
  static {
    declareClass(this, "ListAsSortedSet");
  }

  constructor(
    private readonly list: JavaList<E>,
    private readonly compare: Compare<E>,
  ) {
    super();
  }

  size(): number {
    return this.list.size();
  }

  iterator(): JavaIterator<E> {
    return this.list.iterator();
  }

  override contains(o: unknown): boolean {
    return this.search(o as E) >= 0;
  }

  /** How many elements come before `element`. */
  countBefore(element: E): number {
    const index = this.search(element);
    return index < 0 ? ~index : index;
  }

  /** The elements that `other`, which is in the same order, has too: by a merge or by bisection, whichever is less. */
  intersectSorted(other: SortedRun<E>): E[] {
    const fewer = Math.min(this.size(), other.size());
    const more = Math.max(this.size(), other.size());
    if (fewer * Math.log2(more + 1) >= fewer + more) return this.merge(other);
    return this.size() === fewer ? this.toArray().filter((element) => other.contains(element)) : this.among(other);
  }

  /** The elements that tie with one of `candidates`, which may come in any order. */
  among(candidates: Iterable<E>): E[] {
    const indexes = new Set<number>();
    for (const candidate of candidates) indexes.add(this.search(candidate));
    const found = [...indexes].filter((index) => index >= 0);
    return found.sort((a, b) => a - b).map((index) => this.list.get(index));
  }

  private merge(other: SortedRun<E>): E[] {
    const mine = this.toArray();
    const theirs = other.toArray();
    const common: E[] = [];
    for (let i = 0, j = 0; i < mine.length && j < theirs.length;) {
      const sign = this.compare(mine[i], theirs[j]);
      if (sign === 0) common.push(mine[i]);
      if (sign <= 0) i++;
      if (sign >= 0) j++;
    }
    return common;
  }

  /** The index of `element`; if it is absent, `~` of the index that it would have. */
  private search(element: E): number {
    let low = 0;
    let high = this.size();
    while (low < high) {
      const middle = (low + high) >>> 1;
      const sign = this.compare(element ?? (null as E), this.list.get(middle));
      if (sign === 0) return middle;
      if (sign < 0) high = middle;
      else low = middle + 1;
    }
    return ~low;
  }
}
