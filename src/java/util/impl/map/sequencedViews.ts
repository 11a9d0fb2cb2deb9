/*
 * `sequencedKeySet()` and its two siblings, on a map that has no such views of its own. As on the JVM, each passes its
 * calls to the map's plain view, and takes its ends from `firstEntry()` and the like.
 */
import { failEmpty, unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { identityHash } from "../../../../core/identity.js";
import { Kind } from "../../../../core/kinds.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import type { Collection } from "../../Collection.js";
import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import type { SequencedCollection } from "../../SequencedCollection.js";
import type { SequencedMap } from "../../SequencedMap.js";
import type { SequencedSet } from "../../SequencedSet.js";
import { type Membership, membershipOf } from "../collection/membership.js";
import { forward } from "../immutable/forwarding.js";

abstract class SequencedView<K, V, E> extends AbstractCollection<E> implements SequencedCollection<E> {
  static {
    declareClass(this, "SequencedView", Kind.SequencedCollection);
    forward(this, ["isEmpty", "contains", "containsAll", "remove", "removeAll", "retainAll", "removeIf", "clear"]);
    forward(this, ["forEach", "spliterator", "stream", "parallelStream", "toArray", "toString"]);
  }

  constructor(protected readonly $map: SequencedMap<K, V>) {
    super();
  }

  /** The map's plain view. */
  abstract readonly $base: Collection<E>;

  protected abstract $elementOf(entry: Entry<K, V>): E;

  abstract reversed(): SequencedCollection<E>;

  size(): number {
    return this.$base.size();
  }

  iterator(): Iterator<E> {
    return this.$base.iterator();
  }

  addFirst(_element: E): void {
    unsupported(this, "addFirst");
  }

  addLast(_element: E): void {
    unsupported(this, "addLast");
  }

  getFirst(): E {
    return this.$elementOf(this.$map.firstEntry() ?? failEmpty(this));
  }

  getLast(): E {
    return this.$elementOf(this.$map.lastEntry() ?? failEmpty(this));
  }

  removeFirst(): E {
    return this.$elementOf(this.$map.pollFirstEntry() ?? failEmpty(this));
  }

  removeLast(): E {
    return this.$elementOf(this.$map.pollLastEntry() ?? failEmpty(this));
  }

  override equals(o: unknown): boolean {
    return o === this || this.$base.equals(o instanceof SequencedView ? o.$base : o);
  }

  override hashCode(): number {
    return this.$base.hashCode();
  }

  override $membership(): Membership {
    return membershipOf(this.$base);
  }
}

export class SequencedKeySet<K, V> extends SequencedView<K, V, K> implements SequencedSet<K> {
  static {
    declareClass(this, "KeySet", Kind.SequencedSet);
  }

  get $base(): Collection<K> {
    return this.$map.keySet();
  }

  protected $elementOf(entry: Entry<K, V>): K {
    return entry.getKey();
  }

  reversed(): SequencedSet<K> {
    return this.$map.reversed().sequencedKeySet();
  }
}

export class SequencedValues<K, V> extends SequencedView<K, V, V> {
  static {
    declareClass(this, "Values");
  }

  get $base(): Collection<V> {
    return this.$map.values();
  }

  protected $elementOf(entry: Entry<K, V>): V {
    return entry.getValue();
  }

  reversed(): SequencedCollection<V> {
    return this.$map.reversed().sequencedValues();
  }

  override equals(o: unknown): boolean {
    return o instanceof SequencedValues && o.$map === this.$map;
  }

  override hashCode(): number {
    return identityHash(this.$map);
  }
}

export class SequencedEntrySet<K, V> extends SequencedView<K, V, Entry<K, V>> implements SequencedSet<Entry<K, V>> {
  static {
    declareClass(this, "EntrySet", Kind.SequencedSet);
  }

  get $base(): Collection<Entry<K, V>> {
    return this.$map.entrySet();
  }

  protected $elementOf(entry: Entry<K, V>): Entry<K, V> {
    return entry;
  }

  reversed(): SequencedSet<Entry<K, V>> {
    return this.$map.reversed().sequencedEntrySet();
  }
}
