import { checkUnchanged } from "../../../../core/checks.js";
import type { Chain } from "../../../../storage/linked/Chain.js";
import { ListIterator } from "../../ListIterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";

interface ChainOwner {
  $version(): number;
  /** Counts a structural change. */
  $changed(): void;
}

/** The fail-fast iterator of the linked list. Each step and each edit is O(1). */
export class ChainListIterator<E> extends ListIterator<E> {
  /** The slot that `next()` would read. */
  private ahead: number;
  /** The slot returned last, or 0. */
  private current = 0;
  private expected: number;

  constructor(
    private readonly owner: ChainOwner,
    private readonly chain: Chain<E>,
    private index: number,
  ) {
    super();
    this.ahead = chain.slotAt(index);
    this.expected = owner.$version();
  }

  hasNext(): boolean {
    return this.index < this.chain.size;
  }

  next(): E {
    this.check();
    if (!this.hasNext()) failExhausted();
    this.current = this.ahead;
    this.ahead = this.chain.links.next[this.current];
    this.index++;
    return this.chain.items[this.current] as E;
  }

  hasPrevious(): boolean {
    return this.index > 0;
  }

  previous(): E {
    this.check();
    if (!this.hasPrevious()) failExhausted();
    this.current = this.ahead = this.chain.links.previous[this.ahead];
    this.index--;
    return this.chain.items[this.current] as E;
  }

  nextIndex(): number {
    return this.index;
  }

  override remove(): void {
    this.check();
    if (this.current === 0) failNoCurrent();
    if (this.ahead === this.current) this.ahead = this.chain.links.next[this.current];
    else this.index--;
    this.chain.remove(this.current);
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

  private check(): void {
    checkUnchanged(this.owner.$version(), this.expected);
  }

  private edited(): void {
    this.current = 0;
    this.owner.$changed();
    this.expected = this.owner.$version();
  }
}
