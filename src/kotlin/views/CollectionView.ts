/* Read-only collections and sets, and their drafts. A set differs from a collection only in the storage behind it. */
import { verdict } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import type { Collection as JavaCollection } from "../../java/util/Collection.js";
import type { Collection, MutableCollection } from "../collections/Collection.js";
import type { Iterator, MutableIterator } from "../collections/Iterator.js";
import { View } from "./Facade.js";
import { IteratorView, MutableIteratorView } from "./iterators.js";

export class CollectionView<E, S extends JavaCollection<E> = JavaCollection<E>>
  extends View<E, S>
  implements Collection<E>
{
  static {
    declareClass(this, "Collection");
  }

  contains(element: E): boolean {
    return this.$contents().contains(element);
  }

  containsAll(elements: Iterable<E>): boolean {
    return this.$contents().containsAll(elements);
  }

  iterator(): Iterator<E> {
    return new IteratorView(this.$contents().iterator());
  }

  forEach(action: (element: E) => unknown): void {
    this.$contents().forEach(action);
  }
}

export class MutableCollectionView<E, S extends JavaCollection<E> = JavaCollection<E>>
  extends CollectionView<E, S>
  implements MutableCollection<E>
{
  static {
    declareClass(this, "MutableCollection");
  }

  override iterator(): MutableIterator<E> {
    return new MutableIteratorView(this.$contents().iterator(), this.$lease);
  }

  add(element: E): boolean {
    return this.$contents().add(element);
  }

  addAll(elements: Iterable<E>): boolean {
    return this.$contents().addAll(elements);
  }

  remove(element: E): boolean {
    return this.$contents().removeElement(element);
  }

  removeAll(which: Iterable<E> | ((element: E) => boolean)): boolean {
    return typeof which === "function" ? this.removeIf(which) : this.$contents().removeAll(which);
  }

  retainAll(which: Iterable<E> | ((element: E) => boolean)): boolean {
    if (typeof which !== "function") return this.$contents().retainAll(which);
    return this.removeIf((element) => !verdict(which(element)));
  }

  removeIf(predicate: (element: E) => boolean): boolean {
    return this.$contents().removeIf(predicate);
  }

  clear(): void {
    this.$contents().clear();
  }
}

export class SetView<E> extends CollectionView<E> {
  static {
    declareClass(this, "Set");
  }
}

export class MutableSetView<E> extends MutableCollectionView<E> {
  static {
    declareClass(this, "MutableSet");
  }
}
