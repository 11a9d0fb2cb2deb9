/* The fail-fast traversals of `LinkedList`. They work on its chain, and each step and each edit is O(1). */
import { checkUnchanged, requireFunction } from "../../../../core/checks.js";
import type { Chain } from "../../../../storage/linked/Chain.js";
import type { AbstractList } from "../../AbstractList.js";
import { ListIterator } from "../../ListIterator.js";
import { FULLY_SIZED, ORDERED } from "../collection/characteristics.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";
import { SourceSpliterator } from "../collection/spliterators.js";

type ChainBacked<E> = AbstractList<E> & { readonly $chain: Chain<E> };

export class ChainListIterator<E> extends ListIterator<E> {
  private readonly chain: Chain<E>;
  /** The slot that `next()` would read. */
  private ahead: number;
  /** The slot returned last, or 0. */
  private current = 0;
  private expected: number;

  constructor(
    private readonly list: ChainBacked<E>,
    private index: number,
  ) {
    super();
    this.chain = list.$chain;
    this.ahead = this.chain.slotAt(index);
    this.expected = list["modCount"];
  }

  hasNext(): boolean {
    return this.index < this.chain.size;
  }

  next(): E {
    this.check();
    if (!this.hasNext()) failExhausted();
    this.current = this.ahead;
    this.ahead = this.chain.after(this.current);
    this.index++;
    return this.chain.items[this.current] as E;
  }

  hasPrevious(): boolean {
    return this.index > 0;
  }

  previous(): E {
    this.check();
    if (!this.hasPrevious()) failExhausted();
    this.current = this.ahead = this.chain.before(this.ahead);
    this.index--;
    return this.chain.items[this.current] as E;
  }

  nextIndex(): number {
    return this.index;
  }

  override remove(): void {
    this.check();
    if (this.current === 0) failNoCurrent();
    if (this.ahead === this.current) this.ahead = this.chain.after(this.current);
    else this.index--;
    this.chain.remove(this.current);
    this.ahead = this.chain.trim(this.ahead);
    this.edited();
  }

  set(element: E): void {
    if (this.current === 0) failNoCurrent();
    this.check();
    this.chain.items[this.current] = element ?? (null as E);
  }

  add(element: E): void {
    this.check();
    this.chain.insert(element ?? (null as E), this.ahead);
    this.index++;
    this.edited();
  }

  /** Unlike a loop over `hasNext()`, this also reports a change that makes the list look finished. */
  override forEachRemaining(action: (element: E) => unknown): void {
    super.forEachRemaining(action);
    this.check();
  }

  check(): void {
    checkUnchanged(this.list["modCount"], this.expected);
  }

  private edited(): void {
    this.current = 0;
    this.expected = ++this.list["modCount"];
  }
}

/** `for…of`, with call sites that see no other iterator. */
export class ChainForOf<E> implements IterableIterator<E> {
  constructor(private readonly elements: ChainListIterator<E>) {}

  next(): IteratorResult<E> {
    const done = !this.elements.hasNext();
    return { done, value: done ? undefined : this.elements.next() } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Binds to the list at first use. */
export class ChainSpliterator<E> extends SourceSpliterator<E> {
  private iterator: ChainListIterator<E> | null = null;
  private left = 0;

  constructor(private readonly list: ChainBacked<E>) {
    super(ORDERED | FULLY_SIZED);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    const elements = this.elements();
    if (this.left === 0) return false;
    this.left--;
    action(elements.next());
    elements.check();
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const elements = this.elements();
    this.left = 0;
    elements.forEachRemaining(action);
  }

  estimateSize(): number {
    this.elements();
    return this.left;
  }

  private elements(): ChainListIterator<E> {
    if (this.iterator === null) {
      this.iterator = new ChainListIterator(this.list, 0);
      this.left = this.list.$chain.size;
    }
    return this.iterator;
  }
}
