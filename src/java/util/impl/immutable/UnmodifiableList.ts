import { unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import type { List } from "../../List.js";
import { ListIterator } from "../../ListIterator.js";
import { firstIndex, isRandomAccess, lastIndex } from "../list/listAlgorithms.js";
import { ReversedList } from "../list/ReversedList.js";
import { asWrapped, forward } from "./forwarding.js";
import { LIST_WRITES, refuse } from "./refuse.js";
import { UnmodifiableCollection } from "./unmodifiableCollections.js";

/** The read-only view of a list. */
export class UnmodifiableList<E> extends UnmodifiableCollection<E, List<E>> {
  static {
    declareClass(this, "UnmodifiableList", Kind.List);
    forward(this, ["indexOf", "lastIndexOf", "hashCode"]);
    forward(this, ["subList"], (view) => new UnmodifiableList(view));
    refuse<List<unknown>>(this, [...LIST_WRITES, "addFirst", "addLast"]);
  }

  get(index: number): E {
    return this.$base.get(index);
  }

  getFirst(): E {
    return this.get(firstIndex(this));
  }

  getLast(): E {
    return this.get(lastIndex(this));
  }

  // The JVM looks for the element before it refuses to remove it.

  removeFirst(): E {
    firstIndex(this);
    return unsupported(this, "removeFirst");
  }

  removeLast(): E {
    lastIndex(this);
    return unsupported(this, "removeLast");
  }

  listIterator(index = 0): ListIterator<E> {
    return new ReadOnlyListIterator(this.$base.listIterator(index));
  }

  /** As on the JVM, this view refuses a write only when it comes to pass one on. */
  reversed(): List<E> {
    return new ReversedList(asWrapped(this));
  }

  override equals(o: unknown): boolean {
    return o === this || this.$base.equals(o);
  }

  $isRandomAccess(): boolean {
    return isRandomAccess(this.$base);
  }
}

class ReadOnlyListIterator<E> extends ListIterator<E> {
  static {
    declareClass(this, "ReadOnlyListIterator");
  }

  constructor(private readonly base: ListIterator<E>) {
    super();
  }

  hasNext(): boolean {
    return this.base.hasNext();
  }

  next(): E {
    return this.base.next();
  }

  hasPrevious(): boolean {
    return this.base.hasPrevious();
  }

  previous(): E {
    return this.base.previous();
  }

  nextIndex(): number {
    return this.base.nextIndex();
  }

  set(): void {
    unsupported(this, "set");
  }

  add(): void {
    unsupported(this, "add");
  }
}
