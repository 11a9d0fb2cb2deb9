import { checkUnchanged } from "../../../../core/checks.js";
import type { List } from "../../List.js";
import { ListIterator } from "../../ListIterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";

type VersionedList<E> = List<E> & { $version(): number };

/** The fail-fast iterator of any list with a quick `get`. */
export class IndexIterator<E> extends ListIterator<E> {
  /** The index of the element returned last, or -1. */
  private current = -1;
  private expected: number;

  constructor(
    private readonly list: VersionedList<E>,
    private cursor: number,
  ) {
    super();
    this.expected = list.$version();
  }

  hasNext(): boolean {
    return this.cursor !== this.list.size();
  }

  next(): E {
    checkUnchanged(this.list.$version(), this.expected);
    if (this.cursor >= this.list.size()) failExhausted();
    const element = this.list.get(this.cursor);
    this.current = this.cursor++;
    return element;
  }

  hasPrevious(): boolean {
    return this.cursor !== 0;
  }

  previous(): E {
    checkUnchanged(this.list.$version(), this.expected);
    if (this.cursor === 0) failExhausted();
    const element = this.list.get(this.cursor - 1);
    this.current = --this.cursor;
    return element;
  }

  nextIndex(): number {
    return this.cursor;
  }

  override remove(): void {
    this.list.removeAt(this.currentIndex());
    this.movedTo(this.current);
  }

  set(element: E): void {
    this.list.set(this.currentIndex(), element);
    this.expected = this.list.$version();
  }

  add(element: E): void {
    checkUnchanged(this.list.$version(), this.expected);
    this.list.add(this.cursor, element);
    this.movedTo(this.cursor + 1);
  }

  private currentIndex(): number {
    if (this.current < 0) failNoCurrent();
    checkUnchanged(this.list.$version(), this.expected);
    return this.current;
  }

  private movedTo(cursor: number): void {
    this.cursor = cursor;
    this.current = -1;
    this.expected = this.list.$version();
  }
}
