/* The views of a sequenced map. Each is the plain view plus ends, and reverses by reversing the map. */
import { failEmpty, unsupported } from "../../../../core/checks.js";
import { borrowMethods, declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import type { EndMethods, SequencedCollection } from "../../SequencedCollection.js";
import type { SequencedMap } from "../../SequencedMap.js";
import type { SequencedSet } from "../../SequencedSet.js";
import { EntrySet } from "./EntrySet.js";
import { KeySet } from "./KeySet.js";
import type { StoredMap } from "./StoredMap.js";
import { Values } from "./Values.js";

export type SequencedStoredMap<K, V> = StoredMap<K, V> & SequencedMap<K, V>;

type Sequence<E> = Pick<SequencedCollection<E>, "iterator" | "reversed">;

/** The ends of any collection that can be reversed. Its methods are borrowed, not inherited. */
export abstract class Ends<E> {
  addFirst(_element: E): void {
    unsupported(this, "addFirst");
  }

  addLast(_element: E): void {
    unsupported(this, "addLast");
  }

  getFirst(this: Sequence<E>): E {
    return nonEmptyIterator(this).next();
  }

  getLast(this: Sequence<E>): E {
    return this.reversed().getFirst();
  }

  removeFirst(this: Sequence<E>): E {
    const it = nonEmptyIterator(this);
    const element = it.next();
    it.remove();
    return element;
  }

  removeLast(this: Sequence<E>): E {
    return this.reversed().removeFirst();
  }
}

function nonEmptyIterator<E>(sequence: Sequence<E>): Iterator<E> {
  const it = sequence.iterator();
  return it.hasNext() ? it : failEmpty(sequence);
}

export interface SequencedKeySet<K> extends EndMethods<K> {}
export class SequencedKeySet<K> extends KeySet<K, SequencedStoredMap<K, unknown>> implements SequencedSet<K> {
  static {
    declareClass(this, "KeySet", Kind.SequencedSet);
    borrowMethods(this, Ends);
  }

  reversed(): SequencedSet<K> {
    return this.$map.reversed().sequencedKeySet();
  }
}

export interface SequencedValues<V> extends EndMethods<V> {}
export class SequencedValues<V> extends Values<V, SequencedStoredMap<unknown, V>> implements SequencedCollection<V> {
  static {
    declareClass(this, "Values", Kind.SequencedCollection);
    borrowMethods(this, Ends);
  }

  reversed(): SequencedCollection<V> {
    return this.$map.reversed().sequencedValues();
  }
}

export interface SequencedEntrySet<K, V> extends EndMethods<Entry<K, V>> {}
export class SequencedEntrySet<K, V> extends EntrySet<K, V, SequencedStoredMap<K, V>> {
  static {
    declareClass(this, "EntrySet", Kind.SequencedSet);
    borrowMethods(this, Ends);
  }

  /** As on the JVM, the entries at the ends are snapshots unless `$liveEnds`. */
  constructor(
    map: SequencedStoredMap<K, V>,
    private readonly $liveEnds = false,
  ) {
    super(map);
  }

  getFirst(): Entry<K, V> {
    return this.$liveEnds ? nonEmptyIterator(this).next() : (this.$map.firstEntry() ?? failEmpty(this));
  }

  removeFirst(): Entry<K, V> {
    const entry = this.getFirst();
    this.$map.pollFirstEntry();
    return entry;
  }

  reversed(): SequencedSet<Entry<K, V>> {
    return new SequencedEntrySet(this.$map.reversed() as SequencedStoredMap<K, V>, this.$liveEnds);
  }
}
