/* Kotlin's entries. As on the JVM each is a Java entry too, so that both sides can compare and look up the other's. */
import { unsupported } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { INSPECT, type Inspect, inspectAs, type InspectOptions } from "../../core/inspect.js";
import { isKind, Kind } from "../../core/kinds.js";
import { AbstractSet } from "../../java/util/AbstractSet.js";
import type { Entry as JavaEntry } from "../../java/util/Entry.js";
import { MappedIterator } from "../../java/util/impl/collection/iterators.js";
import type { Iterator as JavaIterator } from "../../java/util/Iterator.js";
import type { SequencedSet } from "../../java/util/SequencedSet.js";
import type { Set as JavaSet } from "../../java/util/Set.js";
import { SimpleImmutableEntry } from "../../java/util/SimpleImmutableEntry.js";
import type { MutableEntry } from "../collections/Map.js";
import type { Lease } from "./Lease.js";

class EntryView<K, V> extends SimpleImmutableEntry<K, V> {
  static {
    declareClass(this, "Entry");
  }

  get key(): K {
    return this.getKey();
  }

  get value(): V {
    return this.getValue();
  }

  override setValue(_value: V): V {
    return unsupported(this, "setValue outside a draft");
  }
}

class MutableEntryView<K, V> extends EntryView<K, V> {
  static {
    declareClass(this, "MutableEntry");
  }

  constructor(
    private readonly $entry: JavaEntry<K, V>,
    private readonly $lease: Lease,
  ) {
    super($entry);
  }

  override getKey(): K {
    return this.$source().getKey();
  }

  override getValue(): V {
    return this.$source().getValue();
  }

  override setValue(value: V): V {
    return this.$source().setValue(value);
  }

  [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    return this.$lease.ended
      ? "[MutableEntry: revoked]"
      : inspectAs(this, () => this.toJSON(), depth, options, inspect);
  }

  private $source(): JavaEntry<K, V> {
    this.$lease.check();
    return this.$entry;
  }
}

/**
 * A map's entry set that yields Kotlin's entries: copies, or with a lease, ones that write through while it lasts.
 * Java's own entries must never get out, not even to a Java constructor, since they could change published contents.
 */
export class Entries<K, V, S extends JavaSet<JavaEntry<K, V>> = JavaSet<JavaEntry<K, V>>> extends AbstractSet<
  MutableEntry<K, V>
> {
  static {
    declareClass(this, "EntrySet");
  }

  constructor(
    protected readonly $entries: S & JavaSet<JavaEntry<K, V>>,
    protected readonly $lease?: Lease,
  ) {
    super();
  }

  size(): number {
    return this.$entries.size();
  }

  override contains(o: unknown): boolean {
    return this.$entries.contains(o);
  }

  override remove(o: unknown): boolean {
    return this.$entries.remove(o);
  }

  iterator(): JavaIterator<MutableEntry<K, V>> {
    return new MappedIterator(this.$entries.iterator(), (entry) => entryView(entry, this.$lease));
  }
}

/** The entry set of a map with two ends. */
class SequencedEntries<K, V> extends Entries<K, V, SequencedSet<JavaEntry<K, V>>> {
  static {
    declareClass(this, "EntrySet", Kind.SequencedSet);
  }

  reversed(): SequencedEntries<K, V> {
    return new SequencedEntries(this.$entries.reversed(), this.$lease);
  }

  getFirst(): MutableEntry<K, V> {
    return entryView(this.$entries.getFirst(), this.$lease);
  }

  getLast(): MutableEntry<K, V> {
    return entryView(this.$entries.getLast(), this.$lease);
  }

  removeFirst(): MutableEntry<K, V> {
    return new EntryView(this.$entries.removeFirst());
  }

  removeLast(): MutableEntry<K, V> {
    return new EntryView(this.$entries.removeLast());
  }

  addFirst(): never {
    return unsupported(this, "addFirst");
  }

  addLast(): never {
    return unsupported(this, "addLast");
  }
}

function entryView<K, V>(entry: JavaEntry<K, V>, lease: Lease | undefined): MutableEntry<K, V> {
  return lease === undefined ? new EntryView(entry) : new MutableEntryView(entry, lease);
}

/** A Java set of the same kind as `entries`, whose entries can be used only while the lease lasts. */
export function leasedEntries<K, V>(entries: JavaSet<JavaEntry<K, V>>, lease: Lease): Entries<K, V> {
  if (!isKind(entries, Kind.SequencedSet)) return new Entries(entries, lease);
  return new SequencedEntries(entries as SequencedSet<JavaEntry<K, V>>, lease);
}
