/* Read-only lists, and their drafts. */
import { requireNonNull } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import type { ComparatorLike } from "../../java/util/Comparator.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { ListIterator, MutableListIterator } from "../collections/Iterator.js";
import type { List, MutableList } from "../collections/List.js";
import { CollectionView, MutableCollectionView } from "./CollectionView.js";
import { ListIteratorView, MutableListIteratorView } from "./iterators.js";

export class ListView<E> extends CollectionView<E, JavaList<E>> implements List<E> {
  static {
    declareClass(this, "List");
  }

  get(index: number): E {
    return this.$contents().get(index);
  }

  indexOf(element: E): number {
    return this.$contents().indexOf(element);
  }

  lastIndexOf(element: E): number {
    return this.$contents().lastIndexOf(element);
  }

  listIterator(index = 0): ListIterator<E> {
    return new ListIteratorView(this.$contents().listIterator(index));
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    return new ListView(this.$contents().subList(fromIndex, toIndex));
  }
}

export interface MutableListView<E> extends Pick<ListView<E>, "get" | "indexOf" | "lastIndexOf"> {}

export class MutableListView<E> extends MutableCollectionView<E, JavaList<E>> implements MutableList<E> {
  static {
    declareClass(this, "MutableList");
    borrowMethods(this, ListView);
  }

  set(index: number, element: E): E {
    return this.$contents().set(index, element);
  }

  override add(element: E): boolean;
  override add(index: number, element: E): void;
  override add(...args: [E] | [number, E]): boolean | void {
    return this.$contents().add(...(args as [E]));
  }

  override addAll(...args: [Iterable<E>] | [number, Iterable<E>]): boolean {
    return this.$contents().addAll(...(args as [Iterable<E>]));
  }

  removeAt(index: number): E {
    return this.$contents().removeAt(index);
  }

  removeFirst(): E {
    return this.$contents().removeFirst();
  }

  removeLast(): E {
    return this.$contents().removeLast();
  }

  replaceAll(operator: (element: E) => E): void {
    this.$contents().replaceAll(operator);
  }

  sort(comparator: ComparatorLike<E> | null = null): void {
    this.$contents().sort(comparator);
  }

  sortWith(comparator: ComparatorLike<E>): void {
    this.$contents().sort(requireNonNull(comparator, "the comparator"));
  }

  listIterator(index = 0): MutableListIterator<E> {
    return new MutableListIteratorView(this.$contents().listIterator(index), this.$lease);
  }

  subList(fromIndex: number, toIndex: number): MutableList<E> {
    return new MutableListView(this.$contents().subList(fromIndex, toIndex), this.$lease);
  }
}
