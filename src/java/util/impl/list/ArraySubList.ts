import { checkRange } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { indexIn, lastIndexIn } from "../../../../storage/arraySearch.js";
import type { ComparatorLike } from "../../Comparator.js";
import type { List } from "../../List.js";
import type { ListIterator } from "../../ListIterator.js";
import type { Spliterator } from "../../Spliterator.js";
import type { Membership } from "../collection/membership.js";
import { type ArrayBacked, removeItems, replaceItems, sortItems } from "./arrayBacked.js";
import { ArrayListIterator, ArrayListSpliterator } from "./arrayTraversals.js";
import { listMembership } from "./listAlgorithms.js";
import { SubList } from "./SubList.js";
import { SubListIterator } from "./SubListIterator.js";

/** The sub-list of an `ArrayList`. As on the JVM, it reads, replaces and removes in bulk on the array itself. */
export class ArraySubList<E> extends SubList<E, ArrayBacked<E>> {
  static {
    declareClass(this, "SubList");
  }

  override get(index: number): E {
    return this.$root.$items[this.$indexInRoot(index)];
  }

  override set(index: number, element: E): E {
    const old = this.get(index);
    this.$root.$items[this.$offset + index] = element ?? (null as E);
    return old;
  }

  override contains(o: unknown): boolean {
    return this.indexOf(o) >= 0;
  }

  override indexOf(o: unknown): number {
    return this.$indexFromRoot(indexIn(this.$root.$items, o, this.$offset, this.$end()));
  }

  override lastIndexOf(o: unknown): number {
    return this.$indexFromRoot(lastIndexIn(this.$root.$items, o, this.$offset, this.$end()));
  }

  override replaceAll(operator: (element: E) => E): void {
    replaceItems(this.$root, this.$offset, this.$end(), operator);
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    sortItems(this.$root, this.$offset, this.$end(), comparator);
  }

  override listIterator(index = 0): ListIterator<E> {
    return new SubListIterator(new ArrayListIterator(this.$root, this.$positionInRoot(index)), this);
  }

  override spliterator(): Spliterator<E> {
    return new ArrayListSpliterator(this.$root, this.$positionInRoot(0), this);
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    checkRange(fromIndex, toIndex, this.size(), IllegalArgumentException);
    return new ArraySubList(this.$root, this, this.$offset + fromIndex, toIndex - fromIndex);
  }

  override $membership(): Membership {
    return listMembership(this, ArraySubList.prototype);
  }

  override $toArray(): E[] {
    return this.$root.$items.slice(this.$offset, this.$end());
  }

  override $removeWhere(test: (element: E) => boolean): boolean {
    const count = removeItems(this.$root, this.$offset, this.$end(), test);
    this.$grew(-count);
    return count > 0;
  }
}
