/* The entry sets of read-only maps. Every entry that they hand out is wrapped, so that its `setValue` is refused. */
import { requireFunction } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import { AbstractCollection } from "../../AbstractCollection.js";
import type { Comparator } from "../../Comparator.js";
import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import type { SequencedSet } from "../../SequencedSet.js";
import { SimpleImmutableEntry } from "../../SimpleImmutableEntry.js";
import { Spliterator } from "../../Spliterator.js";
import type { Stream } from "../../stream/Stream.js";
import { MappedIterator } from "../collection/iterators.js";
import { ReadOnlyIterator } from "../collection/ReadOnlyIterator.js";
import { forward } from "./forwarding.js";
import { END_WRITES, refuse } from "./refuse.js";
import { UnmodifiableSet } from "./unmodifiableCollections.js";

/** Shows later changes to the value if the entry beneath does. */
class UnmodifiableEntry<K, V> extends SimpleImmutableEntry<K, V> {
  static {
    declareClass(this, "UnmodifiableEntry");
  }

  constructor(private readonly $entry: Entry<K, V>) {
    super($entry);
  }

  override getValue(): V {
    return this.$entry.getValue();
  }
}

export function readOnlyEntry<K, V>(entry: Entry<K, V>): Entry<K, V> {
  return new UnmodifiableEntry(entry);
}

export class UnmodifiableEntrySet<K, V> extends UnmodifiableSet<Entry<K, V>> {
  static {
    declareClass(this, "UnmodifiableSet");
  }

  override iterator(): Iterator<Entry<K, V>> {
    return new ReadOnlyIterator(new MappedIterator(this.$base.iterator(), readOnlyEntry));
  }

  override [Symbol.iterator](): IterableIterator<Entry<K, V>> {
    return this.iterator()[Symbol.iterator]();
  }

  override forEach(action: (entry: Entry<K, V>) => unknown): void {
    this.$base.forEach(onReadOnlyEntry(action));
  }

  override spliterator(): Spliterator<Entry<K, V>> {
    return new ReadOnlyEntrySpliterator(this.$base.spliterator());
  }

  override stream(): Stream<Entry<K, V>> {
    return this.$base.stream().map(readOnlyEntry);
  }

  override parallelStream(): Stream<Entry<K, V>> {
    return this.stream().parallel();
  }

  /** Goes through `$toArray`, where the parent would hand out the base's own entries. */
  override toArray(...target: [] | [unknown[] | ((length: number) => unknown[])]): Entry<K, V>[] {
    return Reflect.apply(AbstractCollection.prototype.toArray, this, target);
  }

  override $toArray(): Entry<K, V>[] {
    return this.$base.toArray().map(readOnlyEntry);
  }
}

export class UnmodifiableSequencedEntrySet<K, V> extends UnmodifiableEntrySet<K, V> {
  static {
    declareClass(this, "UnmodifiableSequencedSet", Kind.SequencedSet);
    forward(this, ["getFirst", "getLast"], readOnlyEntry);
    forward(this, ["reversed"], (view) => new UnmodifiableSequencedEntrySet(view));
    refuse<SequencedSet<unknown>>(this, END_WRITES);
  }

  declare readonly $base: SequencedSet<Entry<K, V>>;
}

function onReadOnlyEntry<K, V>(action: (entry: Entry<K, V>) => unknown): (entry: Entry<K, V>) => unknown {
  requireFunction(action, "the action");
  return (entry) => action(readOnlyEntry(entry));
}

class ReadOnlyEntrySpliterator<K, V> extends Spliterator<Entry<K, V>> {
  constructor(private readonly base: Spliterator<Entry<K, V>>) {
    super();
  }

  tryAdvance(action: (entry: Entry<K, V>) => unknown): boolean {
    return this.base.tryAdvance(onReadOnlyEntry(action));
  }

  override forEachRemaining(action: (entry: Entry<K, V>) => unknown): void {
    this.base.forEachRemaining(onReadOnlyEntry(action));
  }

  trySplit(): Spliterator<Entry<K, V>> | null {
    const prefix = this.base.trySplit();
    return prefix && new ReadOnlyEntrySpliterator(prefix);
  }

  estimateSize(): number {
    return this.base.estimateSize();
  }

  characteristics(): number {
    return this.base.characteristics();
  }

  override getComparator(): Comparator<Entry<K, V>> | null {
    return this.base.getComparator();
  }
}
