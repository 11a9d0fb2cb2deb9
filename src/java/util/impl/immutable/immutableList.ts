/*
 * The list behind `Stream.toList()` and `List.of`.
 *
 * This file is on the import cycle that stream/impl/streams.ts describes: a collection makes a stream, and a stream makes
 * a list, which is a collection. So that it uses nothing of the cycle while loading, the class below is defined on first
 * use. For the same reason it cannot extend `AbstractList`, and must import no other collection class.
 */
import {
  checkIndex,
  checkPosition,
  checkRange,
  type ExceptionClass,
  requireFunction,
  requireNonNull,
} from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from "../../../../core/exceptions.js";
import { hashOfSequence } from "../../../../core/hashing.js";
import { Kind } from "../../../../core/kinds.js";
import { indexIn, lastIndexIn } from "../../../../storage/arraySearch.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import type { Collection } from "../../Collection.js";
import type { List } from "../../List.js";
import type { ListIterator } from "../../ListIterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { FULLY_SIZED, ORDERED } from "../collection/characteristics.js";
import type { Membership } from "../collection/membership.js";
import { SnapshotIterator } from "../collection/SnapshotIterator.js";
import { ArraySpliterator } from "../collection/spliterators.js";
import { IndexSpliterator } from "../list/IndexSpliterator.js";
import { firstIndex, lastIndex, listEquals, listMembership, sameElements } from "../list/listAlgorithms.js";
import { SnapshotForOf } from "../list/SnapshotForOf.js";
import { COLLECTION_WRITES, END_WRITES, LIST_WRITES, refuse } from "./refuse.js";

function defineListClass() {
  /** The range `[$from, $to)` of an array that nobody will change. A sub-list shares the array. */
  return class ImmutableList<E> extends AbstractCollection<E> {
    static {
      declareClass(this, "ImmutableList", Kind.List);
      refuse<List<unknown>>(this, [...COLLECTION_WRITES, ...END_WRITES, ...LIST_WRITES]);
    }

    constructor(
      private readonly $items: readonly E[],
      private readonly $from: number,
      private readonly $to: number,
      readonly $allowsNull: boolean,
      private readonly $BadIndex: ExceptionClass = IndexOutOfBoundsException,
    ) {
      super();
    }

    size(): number {
      return this.$to - this.$from;
    }

    get(index: number): E {
      checkIndex(index, this.size(), this.$BadIndex);
      return this.$items[this.$from + index];
    }

    getFirst(): E {
      return this.get(firstIndex(this));
    }

    getLast(): E {
      return this.get(lastIndex(this));
    }

    override contains(o: unknown): boolean {
      return this.indexOf(o) >= 0;
    }

    indexOf(o: unknown): number {
      return this.$search(indexIn, o);
    }

    lastIndexOf(o: unknown): number {
      return this.$search(lastIndexIn, o);
    }

    iterator(): ListIterator<E> {
      return this.listIterator();
    }

    listIterator(index = 0): ListIterator<E> {
      checkPosition(index, this.size());
      return new SnapshotIterator(this.$items, index, this.$from, this.$to);
    }

    override [Symbol.iterator](): IterableIterator<E> {
      return new SnapshotForOf(this.$items, this.$from, this.$to);
    }

    override forEach(action: (element: E) => unknown): void {
      requireFunction(action, "the action");
      for (let i = this.$from; i < this.$to; i++) action(this.$items[i]);
    }

    override spliterator(): Spliterator<E> {
      const whole = this.size() === this.$items.length;
      return whole ? new ArraySpliterator(this.$items, ORDERED | FULLY_SIZED) : new IndexSpliterator(this);
    }

    subList(fromIndex: number, toIndex: number): ImmutableList<E> {
      checkRange(fromIndex, toIndex, this.size(), IllegalArgumentException);
      return new ImmutableList(this.$items, this.$from + fromIndex, this.$from + toIndex, this.$allowsNull);
    }

    reversed(): ImmutableList<E> {
      return new ImmutableList(this.$toArray().reverse(), 0, this.size(), this.$allowsNull);
    }

    override equals(o: unknown): boolean {
      return listEquals(this, o, (other) => sameElements(this.iterator(), other.iterator()));
    }

    override hashCode(): number {
      return hashOfSequence(this);
    }

    override $membership(): Membership {
      return listMembership(this, ImmutableList.prototype);
    }

    override $toArray(): E[] {
      return this.$items.slice(this.$from, this.$to);
    }

    $isRandomAccess(): boolean {
      return true;
    }

    private $search(search: typeof indexIn, o: unknown): number {
      if (!this.$allowsNull) requireNonNull(o, "the element");
      const index = search(this.$items, o, this.$from, this.$to);
      return index < 0 ? -1 : index - this.$from;
    }
  };
}

let listClass: ReturnType<typeof defineListClass> | undefined;

/** A list that keeps `items`. Unless it `allowsNull`, even a search for null is refused. */
export function immutableList<E>(items: E[], allowsNull: boolean): List<E> {
  listClass ??= defineListClass();
  // The JVM keeps the elements in an array, and so throws an array's exception, except for one or two from `List.of`.
  const inArray = allowsNull || items.length === 0 || items.length > 2;
  const BadIndex = inArray ? ArrayIndexOutOfBoundsException : IndexOutOfBoundsException;
  const list: Collection<E> = new listClass(items, 0, items.length, allowsNull, BadIndex);
  // The compiler cannot see the methods that `refuse` has added.
  return list as List<E>;
}

/** Whether `List.of` or `List.copyOf` made the value. */
export function isNullFreeList<E>(value: Iterable<E>): value is List<E> {
  return listClass !== undefined && value instanceof listClass && !value.$allowsNull;
}
