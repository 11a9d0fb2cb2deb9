import { checkIndex } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { ArrayIndexOutOfBoundsException } from "../../../../core/exceptions.js";
import { indexIn } from "../../../../storage/arraySearch.js";
import { AbstractList } from "../../AbstractList.js";
import type { Iterator } from "../../Iterator.js";
import type { Spliterator } from "../../Spliterator.js";
import type { Membership } from "../collection/membership.js";
import { IndexSpliterator } from "../list/IndexSpliterator.js";
import { listMembership } from "../list/listAlgorithms.js";
import { LiveArrayIterator } from "../list/LiveArrayIterator.js";

/** The list of `Arrays.asList`: it reads and writes the caller's array, and cannot change its length. */
export class ArrayAsList<E> extends AbstractList<E> {
  static {
    declareClass(this, "ArrayAsList");
  }

  /** The array may have holes and undefined, which read as null. */
  constructor(readonly $items: E[]) {
    super();
  }

  size(): number {
    return this.$items.length;
  }

  get(index: number): E {
    checkIndex(index, this.$items.length, ArrayIndexOutOfBoundsException);
    return this.$items[index] ?? (null as E);
  }

  override set(index: number, element: E): E {
    const old = this.get(index);
    this.$items[index] = element ?? (null as E);
    return old;
  }

  override contains(o: unknown): boolean {
    return this.indexOf(o) >= 0;
  }

  override indexOf(o: unknown): number {
    return indexIn(this.$items, o);
  }

  override iterator(): Iterator<E> {
    return new LiveArrayIterator(this);
  }

  override spliterator(): Spliterator<E> {
    return new IndexSpliterator(this);
  }

  $isRandomAccess(): boolean {
    return true;
  }

  override $membership(): Membership {
    return listMembership(this, ArrayAsList.prototype);
  }
}
