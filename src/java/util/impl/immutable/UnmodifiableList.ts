import { failEmpty, unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import type { List } from "../../List.js";
import { ListIterator } from "../../ListIterator.js";
import { forward } from "./forwarding.js";
import { LIST_WRITES, refuse } from "./refuse.js";
import { UnmodifiableCollection } from "./unmodifiableCollections.js";

/** The read-only view of a list. */
export class UnmodifiableList<E> extends UnmodifiableCollection<E, List<E>> {
  static {
    declareClass(this, "UnmodifiableList", Kind.List);
    forward(this, ["indexOf", "lastIndexOf", "hashCode", "getFirst", "getLast"]);
    forward(this, ["subList", "reversed"], (view) => new UnmodifiableList(view));
    refuse<List<unknown>>(this, [...LIST_WRITES, "addFirst", "addLast"]);
  }

  get(index: number): E {
    return this.$base.get(index);
  }

  removeFirst(): E {
    return this.isEmpty() ? failEmpty(this) : unsupported(this, "removeFirst");
  }

  removeLast(): E {
    return this.isEmpty() ? failEmpty(this) : unsupported(this, "removeLast");
  }

  listIterator(index = 0): ListIterator<E> {
    return new ReadOnlyListIterator(this.$base.listIterator(index));
  }

  override equals(o: unknown): boolean {
    return o === this || this.$base.equals(o);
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
