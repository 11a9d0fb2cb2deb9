/*
 * The list behind `Stream.toList()` and `List.of`.
 *
 * Here is the library's one import cycle, which Java's own types force: a collection makes a stream, and a stream makes
 * a list, which is a collection.
 *
 *   AbstractCollection.ts -> stream/streams.ts -> immutableList.ts -> AbstractCollection.ts
 *
 * The cycle loads from any of the three because none uses the next while loading: the class below is defined on first
 * use. For the same reason it cannot extend `ListBase`, and nothing on the cycle may import a collection class.
 */
import {
  checkIndex,
  checkPosition,
  checkRange,
  type ExceptionClass,
  failEmpty,
  requireNonNull,
} from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from "../../../../core/exceptions.js";
import { hashOfSequence } from "../../../../core/hashing.js";
import { Kind } from "../../../../core/kinds.js";
import { indexIn, lastIndexIn } from "../../../../storage/arraySearch.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import type { List } from "../../List.js";
import type { ListIterator } from "../../ListIterator.js";
import { FULLY_SIZED, ORDERED } from "../collection/characteristics.js";
import { SnapshotIterator } from "../collection/SnapshotIterator.js";
import { listEquals } from "../list/listAlgorithms.js";
import { COLLECTION_WRITES, END_WRITES, LIST_WRITES, refuse } from "./refuse.js";

type ListClass = new (items: unknown[], allowsNull: boolean, BadIndex?: ExceptionClass) => unknown;

let listClass: ListClass | undefined;

function defineListClass(): ListClass {
  return class ImmutableList extends AbstractCollection<unknown> {
    static {
      declareClass(this, "ImmutableList", Kind.List);
      refuse<List<unknown>>(this, [...COLLECTION_WRITES, ...END_WRITES, ...LIST_WRITES]);
    }

    constructor(
      private readonly $items: unknown[],
      readonly $allowsNull: boolean,
      private readonly $BadIndex?: ExceptionClass,
    ) {
      super();
    }

    size(): number {
      return this.$items.length;
    }

    get(index: number): unknown {
      checkIndex(index, this.size(), this.$BadIndex);
      return this.$items[index];
    }

    getFirst(): unknown {
      return this.isEmpty() ? failEmpty(this) : this.get(0);
    }

    getLast(): unknown {
      return this.isEmpty() ? failEmpty(this) : this.get(this.size() - 1);
    }

    indexOf(o: unknown): number {
      return indexIn(this.$items, this.$admit(o));
    }

    lastIndexOf(o: unknown): number {
      return lastIndexIn(this.$items, this.$admit(o));
    }

    iterator(): ListIterator<unknown> {
      return this.listIterator();
    }

    listIterator(index = 0): ListIterator<unknown> {
      checkPosition(index, this.size());
      return new SnapshotIterator(this.$items, index);
    }

    subList(fromIndex: number, toIndex: number): ImmutableList {
      checkRange(fromIndex, toIndex, this.size(), IllegalArgumentException);
      return new ImmutableList(this.$items.slice(fromIndex, toIndex), this.$allowsNull);
    }

    reversed(): ImmutableList {
      return new ImmutableList(this.toArray().reverse(), this.$allowsNull);
    }

    override equals(o: unknown): boolean {
      return listEquals(this as never, o);
    }

    override hashCode(): number {
      return hashOfSequence(this);
    }

    override $admit(o: unknown): unknown {
      return this.$allowsNull ? o : requireNonNull(o, "the element");
    }

    override $scan(o: unknown): boolean {
      return this.indexOf(o) >= 0;
    }

    override $characteristics(): number {
      return ORDERED | FULLY_SIZED;
    }
  };
}

/** A list that keeps `items`. Unless it `allowsNull`, even a search for null is refused. */
export function immutableList<E>(items: E[], allowsNull: boolean): List<E> {
  listClass ??= defineListClass();
  // The JVM keeps the elements in an array, and so throws an array's exception, except for one or two from `List.of`.
  const inArray = allowsNull || items.length === 0 || items.length > 2;
  return new listClass(items, allowsNull, inArray ? ArrayIndexOutOfBoundsException : undefined) as List<E>;
}
