import { unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { ListIterator } from "../../ListIterator.js";
import { failExhausted } from "./iterators.js";

/** Reads `items[from..to)` of an array that nobody will change. Indexes count from `from`. */
export class SnapshotIterator<E> extends ListIterator<E> {
  static {
    declareClass(this, "SnapshotIterator");
  }

  private cursor: number;

  constructor(
    private readonly items: readonly E[],
    index = 0,
    private readonly from = 0,
    private readonly to = items.length,
  ) {
    super();
    this.cursor = from + index;
  }

  hasNext(): boolean {
    return this.cursor < this.to;
  }

  next(): E {
    return this.cursor < this.to ? this.items[this.cursor++] : failExhausted();
  }

  hasPrevious(): boolean {
    return this.cursor > this.from;
  }

  previous(): E {
    return this.cursor > this.from ? this.items[--this.cursor] : failExhausted();
  }

  nextIndex(): number {
    return this.cursor - this.from;
  }

  set(): void {
    unsupported(this, "set");
  }

  add(): void {
    unsupported(this, "add");
  }
}
