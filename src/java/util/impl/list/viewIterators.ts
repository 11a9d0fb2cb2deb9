/* The iterators of list views. Each wraps the base list's own, and so has its consistency and its speed. */
import { ListIterator } from "../../ListIterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";

export class SubListIterator<E> extends ListIterator<E> {
  constructor(
    private readonly base: ListIterator<E>,
    private readonly offset: number,
    private readonly size: () => number,
    private readonly grew: (by: number) => void,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.nextIndex() < this.size();
  }

  next(): E {
    return this.hasNext() ? this.base.next() : failExhausted();
  }

  hasPrevious(): boolean {
    return this.nextIndex() > 0;
  }

  previous(): E {
    return this.hasPrevious() ? this.base.previous() : failExhausted();
  }

  nextIndex(): number {
    return this.base.nextIndex() - this.offset;
  }

  override remove(): void {
    this.base.remove();
    this.grew(-1);
  }

  set(element: E): void {
    this.base.set(element);
  }

  add(element: E): void {
    this.base.add(element);
    this.grew(1);
  }
}

export class ReversedListIterator<E> extends ListIterator<E> {
  private lastMove: "next" | "previous" | "add" | "none" = "none";

  constructor(
    private readonly base: ListIterator<E>,
    private index: number,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.base.hasPrevious();
  }

  next(): E {
    const element = this.base.previous();
    this.index++;
    this.lastMove = "next";
    return element;
  }

  hasPrevious(): boolean {
    return this.base.hasNext();
  }

  previous(): E {
    const element = this.base.next();
    this.index--;
    this.lastMove = "previous";
    return element;
  }

  nextIndex(): number {
    return this.index;
  }

  override remove(): void {
    if (this.lastMove === "add") failNoCurrent();
    this.base.remove();
    if (this.lastMove === "next") this.index--;
  }

  set(element: E): void {
    if (this.lastMove === "add") failNoCurrent();
    this.base.set(element);
  }

  add(element: E): void {
    this.base.add(element);
    this.base.previous();
    this.index++;
    this.lastMove = "add";
  }
}
