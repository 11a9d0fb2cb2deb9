/* Read-only collections and sets, and their drafts. A set differs from a collection only in the storage behind it. */
import { verdict } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import type { Collection as JavaCollection } from "../../java/util/Collection.js";
import type { Stream } from "../../java/util/stream/Stream.js";
import type { Collection, MutableCollection } from "../collections/Collection.js";
import type { Iterator, MutableIterator } from "../collections/Iterator.js";
import { CollectionLibrary } from "../library/CollectionLibrary.js";
import { IteratorView, MutableIteratorView } from "./iterators.js";
import { leasedJavaView } from "./javaViews.js";
import type { DirectCollection } from "./storage.js";

export class CollectionView<
  E,
  S extends JavaCollection<E> = JavaCollection<E>,
  Direct extends DirectCollection<E> = DirectCollection<E>,
>
  extends CollectionLibrary<E, S, Direct>
  implements Collection<E>
{
  static {
    declareClass(this, "Collection");
  }

  contains(element: E): boolean {
    return this.$direct().contains(element);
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

export class MutableCollectionView<E> extends CollectionView<E> implements MutableCollection<E> {
  static {
    declareClass(this, "MutableCollection");
  }

  override $javaView(): JavaCollection<E> {
    return leasedJavaView(() => this.$contents(), this.$lease);
  }

  override iterator(): MutableIterator<E> {
    return new MutableIteratorView(this.$contents().iterator(), this.$lease);
  }

  override stream(): Stream<E> {
    return this.$javaView().stream();
  }

  add(element: E): boolean {
    return this.$direct().add(element);
  }

  addAll(elements: Iterable<E>): boolean {
    return this.$direct().addAll(elements);
  }

  remove(element: E): boolean {
    return this.$direct().removeElement(element);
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
