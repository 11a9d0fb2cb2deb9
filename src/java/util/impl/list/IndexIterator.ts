import { checkUnchanged } from "../../../../core/checks.js";
import { IndexOutOfBoundsException } from "../../../../core/exceptions.js";
import type { AbstractList } from "../../AbstractList.js";
import { ListIterator } from "../../ListIterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";

/** The fail-fast iterator of `AbstractList`. It reads and edits through the list's public methods. */
export class IndexIterator<E, L extends AbstractList<E> = AbstractList<E>> extends ListIterator<E> {
  /** The index of the element returned last, or -1. */
  protected current = -1;
  protected expected: number;

  constructor(
    protected readonly list: L,
    protected cursor: number,
  ) {
    super();
    this.expected = list["modCount"];
  }

  hasNext(): boolean {
    return this.cursor !== this.list.size();
  }

  next(): E {
    const element = this.read(this.cursor);
    this.current = this.cursor++;
    return element;
  }

  hasPrevious(): boolean {
    return this.cursor !== 0;
  }

  previous(): E {
    const element = this.read(this.cursor - 1);
    this.current = --this.cursor;
    return element;
  }

  nextIndex(): number {
    return this.cursor;
  }

  override remove(): void {
    this.list.remove(this.currentIndex());
    this.editedAt(this.current);
  }

  set(element: E): void {
    this.list.set(this.currentIndex(), element);
    this.expected = this.list["modCount"];
  }

  add(element: E): void {
    this.check();
    this.list.add(this.cursor, element);
    this.editedAt(this.cursor + 1);
  }

  protected check(): void {
    checkUnchanged(this.list["modCount"], this.expected);
  }

  /**
   * As on the JVM, `get` is left to find the end. A ported `get` that reads past the end of an array throws no
   * `IndexOutOfBoundsException`, but gives undefined or a `TypeError`; only then is the size asked for.
   */
  protected read(index: number): E {
    this.check();
    if (index < 0) failExhausted();
    let element: E;
    try {
      element = this.list.get(index);
    } catch (error) {
      if (error instanceof IndexOutOfBoundsException || index >= this.list.size()) failExhausted();
      throw error;
    }
    if (element === undefined && index >= this.list.size()) failExhausted();
    return element ?? (null as E);
  }

  private currentIndex(): number {
    if (this.current < 0) failNoCurrent();
    this.check();
    return this.current;
  }

  private editedAt(cursor: number): void {
    this.cursor = cursor;
    this.current = -1;
    this.expected = this.list["modCount"];
  }
}
