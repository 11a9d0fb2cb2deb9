import { declareClass } from "../../../../core/classes.js";
import { Iterator } from "../../Iterator.js";
import { failExhausted } from "../collection/iterators.js";

/** Reads whatever is at the next index of its owner's array, and never fails fast. It cannot remove. */
export class LiveArrayIterator<E> extends Iterator<E> {
  static {
    declareClass(this, "ArrayIterator");
  }

  private index = 0;

  constructor(private readonly owner: { readonly $items: readonly E[] }) {
    super();
  }

  hasNext(): boolean {
    return this.index < this.owner.$items.length;
  }

  next(): E {
    return this.hasNext() ? (this.owner.$items[this.index++] ?? (null as E)) : failExhausted();
  }
}
