import type { Chain } from "../../../../storage/linked/Chain.js";
import { type RankedLinks, Walker } from "../../../../storage/linked/RankedLinks.js";
import { failExhausted, failNoCurrent } from "../../impl/collection/iterators.js";
import { Iterator } from "../../Iterator.js";

/** The weakly consistent iterator of the linked queues. It fetches one element ahead. */
export class ChainIterator<E> extends Iterator<E> {
  private readonly walker: Walker;
  private ahead: E | undefined;
  /** The slot and rank of the element returned last; slot 0 if there is none to remove. */
  private slot = 0;
  private rank = 0;

  constructor(
    private readonly chain: Chain<E, RankedLinks>,
    backwards: boolean,
    private readonly afterRemoval?: () => void,
  ) {
    super();
    this.walker = new Walker(chain.links, backwards);
    this.ahead = this.fetch();
  }

  private fetch(): E | undefined {
    return this.walker.advance() ? this.chain.items[this.walker.slot] : undefined;
  }

  hasNext(): boolean {
    return this.ahead !== undefined;
  }

  next(): E {
    const element = this.ahead ?? failExhausted();
    this.slot = this.walker.slot;
    this.rank = this.walker.rank;
    this.ahead = this.fetch();
    return element;
  }

  override remove(): void {
    const { slot } = this;
    if (slot === 0) failNoCurrent();
    this.slot = 0;
    if (this.chain.links.ranks[slot] !== this.rank) return;
    this.chain.remove(slot);
    this.afterRemoval?.();
  }
}
