/*
 * The read-only views of collections and sets, one class for each interface. Each lists what it forwards, what it
 * forwards and wraps again, and what it refuses. A refused method throws even if it would have changed nothing.
 */
import { failEmpty, unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import type { Collection } from "../../Collection.js";
import type { Iterator } from "../../Iterator.js";
import type { NavigableSet } from "../../NavigableSet.js";
import type { SequencedCollection } from "../../SequencedCollection.js";
import type { SequencedSet } from "../../SequencedSet.js";
import type { Set } from "../../Set.js";
import type { SortedSet } from "../../SortedSet.js";
import { ReadOnlyIterator } from "../collection/ReadOnlyIterator.js";
import { forward } from "./forwarding.js";
import { ForwardingCollection } from "./ForwardingCollection.js";
import { COLLECTION_WRITES, END_WRITES, refuse } from "./refuse.js";

export class UnmodifiableCollection<E, Base extends Collection<E> = Collection<E>> extends ForwardingCollection<
  E,
  Base
> {
  static {
    declareClass(this, "UnmodifiableCollection");
    refuse<Collection<unknown>>(this, COLLECTION_WRITES);
  }

  override iterator(): Iterator<E> {
    return new ReadOnlyIterator(this.$base.iterator());
  }
}

export class UnmodifiableSequencedCollection<E> extends UnmodifiableCollection<E, SequencedCollection<E>> {
  static {
    declareClass(this, "UnmodifiableSequencedCollection", Kind.SequencedCollection);
    forward(this, ["getFirst", "getLast"]);
    forward(this, ["reversed"], (view) => new UnmodifiableSequencedCollection(view));
    refuse<SequencedCollection<unknown>>(this, END_WRITES);
  }
}

export class UnmodifiableSet<E> extends UnmodifiableCollection<E, Set<E>> {
  static {
    declareClass(this, "UnmodifiableSet", Kind.Set);
  }

  override equals(o: unknown): boolean {
    return o === this || this.$base.equals(o);
  }

  override hashCode(): number {
    return this.$base.hashCode();
  }
}

export class UnmodifiableSequencedSet<E> extends UnmodifiableSet<E> {
  static {
    declareClass(this, "UnmodifiableSequencedSet", Kind.SequencedSet);
    forward(this, ["getFirst", "getLast"]);
    forward(this, ["reversed"], (view) => new UnmodifiableSequencedSet(view));
    refuse<SequencedSet<unknown>>(this, END_WRITES);
  }

  declare readonly $base: SequencedSet<E>;
}

export class UnmodifiableSortedSet<E> extends UnmodifiableSet<E> {
  static {
    declareClass(this, "UnmodifiableSortedSet", Kind.SortedSet);
    forward(this, ["comparator", "first", "last"]);
    forward(this, ["subSet", "headSet", "tailSet", "reversed"], (view) => new UnmodifiableSortedSet(view));
    refuse<SortedSet<unknown>>(this, ["addFirst", "addLast"]);
  }

  declare readonly $base: SortedSet<E>;

  getFirst(): E {
    return this.$base.first();
  }

  getLast(): E {
    return this.$base.last();
  }

  // The JVM looks for the element before it refuses to remove it.

  removeFirst(): E {
    this.getFirst();
    return unsupported(this, "removeFirst");
  }

  removeLast(): E {
    this.getLast();
    return unsupported(this, "removeLast");
  }
}

export class UnmodifiableNavigableSet<E> extends UnmodifiableSortedSet<E> {
  static {
    declareClass(this, "UnmodifiableNavigableSet", Kind.NavigableSet);
    forward(this, ["lower", "floor", "ceiling", "higher"]);
    forward(this, ["subSet", "headSet", "tailSet", "descendingSet"], (view) => new UnmodifiableNavigableSet(view));
    refuse<NavigableSet<unknown>>(this, ["pollFirst", "pollLast"]);
  }

  declare readonly $base: NavigableSet<E>;

  override removeFirst(): E {
    return this.isEmpty() ? failEmpty(this) : unsupported(this, "removeFirst");
  }

  override removeLast(): E {
    return this.isEmpty() ? failEmpty(this) : unsupported(this, "removeLast");
  }

  reversed(): UnmodifiableNavigableSet<E> {
    return new UnmodifiableNavigableSet(this.$base.descendingSet());
  }

  descendingIterator(): Iterator<E> {
    return this.reversed().iterator();
  }
}
