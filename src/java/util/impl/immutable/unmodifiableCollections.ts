/*
 * The read-only views of collections, one class for each interface. Each lists what it forwards, what it forwards and
 * wraps again, and what it refuses. A refused method throws even if it would have changed nothing.
 */
import { failEmpty, requireFunction, unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import type { AbstractCollection } from "../../AbstractCollection.js";
import type { Iterator } from "../../Iterator.js";
import type { ListIterator } from "../../ListIterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { MappedIterator } from "../collection/iterators.js";
import { ReadOnlyIterator } from "../collection/ReadOnlyIterator.js";
import { forward, ForwardingCollection } from "./forwarding.js";
import { type Guard, GuardedSpliterator, ReadOnlyListIterator } from "./guardedTraversals.js";
import { type Class, COLLECTION_WRITES, defineMethods, END_WRITES, INDEX_WRITES, refuse } from "./refuse.js";

type Base = AbstractCollection<unknown>;

const asItIs: Guard<unknown> = (element) => element;

/** Wraps a view of the base as the base itself is wrapped. */
function sameWrapper(view: Base, owner: UnmodifiableCollection): UnmodifiableCollection {
  return new (owner.constructor as typeof UnmodifiableCollection)(view, owner.$guard);
}

/** For where the JVM looks for the element before it refuses to remove it. */
function refuseUnlessEmpty(type: Class, names: string): void {
  defineMethods(
    type,
    names,
    (name) =>
      function (this: Base) {
        return this.isEmpty() ? failEmpty(this) : unsupported(this, name);
      },
  );
}

export class UnmodifiableCollection extends ForwardingCollection<unknown> {
  static {
    declareClass(this, "UnmodifiableCollection");
    refuse(this, COLLECTION_WRITES);
  }

  /** Every element that is handed out passes through `$guard`, which is how the entries of a map are protected. */
  constructor(
    base: Base,
    readonly $guard = asItIs,
  ) {
    super(base);
  }

  override iterator(): Iterator<unknown> {
    return new ReadOnlyIterator(new MappedIterator(this.$base.iterator(), this.$guard));
  }

  override forEach(action: (element: unknown) => unknown): void {
    requireFunction(action, "the action");
    this.$base.forEach((element) => action(this.$guard(element)));
  }

  override spliterator(): Spliterator<unknown> {
    return new GuardedSpliterator(this.$base.spliterator(), this.$guard);
  }

  override $toArray(): unknown[] {
    return this.$base.toArray().map(this.$guard);
  }
}

export class UnmodifiableSequencedCollection extends UnmodifiableCollection {
  static {
    declareClass(this, "UnmodifiableSequencedCollection", Kind.SequencedCollection);
    forward(this, "getFirst getLast", (element, owner: UnmodifiableCollection) => owner.$guard(element));
    forward(this, "reversed", sameWrapper);
    refuse(this, END_WRITES);
  }
}

export class UnmodifiableList extends UnmodifiableSequencedCollection {
  static {
    declareClass(this, "UnmodifiableList", Kind.List);
    forward(this, "get indexOf lastIndexOf equals hashCode");
    forward(this, "subList", sameWrapper);
    forward(this, "listIterator", (iterator: ListIterator<unknown>) => new ReadOnlyListIterator(iterator));
    refuse(this, INDEX_WRITES);
    refuseUnlessEmpty(this, "removeFirst removeLast");
  }
}

export class UnmodifiableSet extends UnmodifiableCollection {
  static {
    declareClass(this, "UnmodifiableSet", Kind.Set);
    forward(this, "equals hashCode");
  }
}

export class UnmodifiableSequencedSet extends UnmodifiableSequencedCollection {
  static {
    declareClass(this, "UnmodifiableSequencedSet", Kind.SequencedSet);
    forward(this, "equals hashCode");
  }
}

export class UnmodifiableSortedSet extends UnmodifiableSequencedSet {
  static {
    declareClass(this, "UnmodifiableSortedSet", Kind.SortedSet);
    forward(this, "comparator first last");
    forward(this, "subSet headSet tailSet", sameWrapper);
    refuseUnlessEmpty(this, "removeFirst removeLast");
  }
}

export class UnmodifiableNavigableSet extends UnmodifiableSortedSet {
  static {
    declareClass(this, "UnmodifiableNavigableSet", Kind.NavigableSet);
    forward(this, "lower floor ceiling higher");
    forward(this, "descendingSet", sameWrapper);
    forward(this, "descendingIterator", (iterator: Iterator<unknown>) => new ReadOnlyIterator(iterator));
    refuse(this, "pollFirst pollLast");
  }
}
