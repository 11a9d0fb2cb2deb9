/*
 * The two views of a `SharedCopyOnWriteArrayList`. They are those of its namesake, whose methods work in several steps:
 * find the place in the list, then act on it. So here each such method takes the writers' turn, as on the JVM.
 */
import { checkRange } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import { IndexOutOfBoundsException } from "../../core/exceptions.js";
import type { Membership } from "../../java/util/impl/collection/membership.js";
import { CopyOnWriteSubList, ReversedCopyOnWriteList } from "../../java/util/impl/list/copyOnWriteViews.js";
import type { List } from "../../java/util/List.js";
import type { Slot } from "../storage/CellArray.js";
import { ownMembership, storedMembership } from "./itemMembership.js";
import type { ListElements } from "./ListElements.js";

/** The list or one of its views. */
export interface SharedList<E> extends List<E> {
  readonly $array: ListElements<E>;
  /** What it holds now. */
  $slots(): readonly Slot[];
  $removeWhere(test: (element: E) => boolean): boolean;
}

/** What the list and its views do alike. They compare elements as those are stored, and hold no lock meanwhile. */
export class SharedListMethods {
  equals(this: SharedList<unknown>, o: unknown): boolean {
    return this.$array.equals(this, this.$slots(), o);
  }

  hashCode(this: SharedList<unknown>): number {
    return this.$array.hashCode(this.$slots());
  }

  removeAll(this: SharedList<unknown>, c: Iterable<unknown>): boolean {
    return this.$removeWhere(storedMembership(c, this.$array.cells.region.codec));
  }

  retainAll(this: SharedList<unknown>, c: Iterable<unknown>): boolean {
    const contains = storedMembership(c, this.$array.cells.region.codec);
    return this.$removeWhere((element) => !contains(element));
  }

  forEach(this: SharedList<unknown>, action: (element: unknown) => unknown): void {
    this.listIterator(0).forEachRemaining(action);
  }

  $membership(this: SharedList<unknown>): Membership {
    return ownMembership(this);
  }
}

const IN_STEPS = [
  ...["size", "get", "getFirst", "getLast", "indexOf", "lastIndexOf", "listIterator", "spliterator", "subList"],
  ...["set", "add", "addAll", "removeAt", "removeFirst", "removeLast", "removeElement", "clear", "replaceAll", "sort"],
  ...["toString", "$toArray", "$slots", "$removeWhere"],
];

/** Gives a view the {@link SharedListMethods}, and makes each of its methods that has several steps one step. */
function declareView(type: { readonly prototype: SharedList<unknown> }, name: string): void {
  declareClass(type, name);
  borrowMethods(type, SharedListMethods);
  for (const key of IN_STEPS) {
    const steps = Reflect.get(type.prototype, key) as (...args: unknown[]) => unknown;
    function inTurn(this: SharedList<unknown>, ...args: unknown[]): unknown {
      return this.$array.inTurn(() => steps.apply(this, args));
    }
    Object.defineProperty(type.prototype, key, { value: inTurn, writable: true, configurable: true });
  }
}

export class SharedSubList<E> extends CopyOnWriteSubList<E> implements SharedList<E> {
  static {
    declareView(this, "SubList");
  }

  declare protected readonly $root: SharedList<E>;

  get $array(): ListElements<E> {
    return this.$root.$array;
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    checkRange(fromIndex, toIndex, this.size());
    return new SharedSubList(this.$root, this, this.$offset + fromIndex, toIndex - fromIndex);
  }

  override reversed(): List<E> {
    return new ReversedSharedList(this, this.$array, IndexOutOfBoundsException);
  }

  $slots(): readonly Slot[] {
    return this.$array.cells.slice(this.$offset, this.$end());
  }
}

export class ReversedSharedList<E> extends ReversedCopyOnWriteList<E> implements SharedList<E> {
  static {
    declareView(this, "ReversedList");
  }

  declare protected readonly $base: SharedList<E>;
  declare readonly $array: ListElements<E>;

  override $removeWhere(test: (element: E) => boolean): boolean {
    return this.$base.$removeWhere(test);
  }

  $slots(): readonly Slot[] {
    return [...this.$base.$slots()].reverse();
  }
}
