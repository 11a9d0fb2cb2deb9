/* Kotlin's four iterators, each over one of Java's. The read-only ones have no mutators at all. */
import { declareClass } from "../../core/classes.js";
import { ForOf } from "../../java/util/impl/collection/ForOf.js";
import { removeThrough } from "../../java/util/impl/collection/iterators.js";
import type { Iterator as JavaIterator } from "../../java/util/Iterator.js";
import type { ListIterator as JavaListIterator } from "../../java/util/ListIterator.js";
import type { Iterator, ListIterator, MutableIterator, MutableListIterator } from "../collections/Iterator.js";
import { FOR_EVER, type Lease } from "./Lease.js";

export class IteratorView<E, I extends JavaIterator<E> = JavaIterator<E>> implements Iterator<E> {
  static {
    declareClass(this, "Iterator");
  }

  constructor(
    private readonly $iterator: I & JavaIterator<E>,
    private readonly $lease: Lease = FOR_EVER,
  ) {}

  protected $source(): I {
    this.$lease.check();
    return this.$iterator;
  }

  hasNext(): boolean {
    return this.$source().hasNext();
  }

  next(): E {
    return this.$source().next();
  }

  [Symbol.iterator](): IterableIterator<E> {
    return new ForOf(this);
  }
}

export class MutableIteratorView<E> extends IteratorView<E> implements MutableIterator<E> {
  static {
    declareClass(this, "MutableIterator");
  }

  remove(): void {
    removeThrough(this.$source());
  }
}

export class ListIteratorView<E> extends IteratorView<E, JavaListIterator<E>> implements ListIterator<E> {
  static {
    declareClass(this, "ListIterator");
  }

  hasPrevious(): boolean {
    return this.$source().hasPrevious();
  }

  previous(): E {
    return this.$source().previous();
  }

  nextIndex(): number {
    return this.$source().nextIndex();
  }

  previousIndex(): number {
    return this.$source().previousIndex();
  }
}

export class MutableListIteratorView<E> extends ListIteratorView<E> implements MutableListIterator<E> {
  static {
    declareClass(this, "MutableListIterator");
  }

  remove(): void {
    this.$source().remove();
  }

  set(element: E): void {
    this.$source().set(element);
  }

  add(element: E): void {
    this.$source().add(element);
  }
}

/** The `for…of` iterator of a draft. */
export class LeasedForOf<T> implements IterableIterator<T> {
  constructor(
    private readonly $items: IterableIterator<T>,
    private readonly $lease: Lease,
  ) {}

  next(): IteratorResult<T> {
    this.$lease.check();
    return this.$items.next();
  }

  [Symbol.iterator](): this {
    this.$lease.check();
    return this;
  }
}
