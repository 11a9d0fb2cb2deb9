/* Kotlin's entries. As on the JVM each is a Java entry too, so that both sides can compare and look up the other's. */
import { unsupported } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { INSPECT, type Inspect, inspectAs, type InspectOptions } from "../../core/inspect.js";
import { AbstractSet } from "../../java/util/AbstractSet.js";
import type { Entry as JavaEntry } from "../../java/util/Entry.js";
import { MappedIterator } from "../../java/util/impl/collection/iterators.js";
import type { Iterator as JavaIterator } from "../../java/util/Iterator.js";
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
export class Entries<K, V> extends AbstractSet<MutableEntry<K, V>> {
  static {
    declareClass(this, "EntrySet");
  }

  constructor(
    private readonly $entries: JavaSet<JavaEntry<K, V>>,
    private readonly $lease?: Lease,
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
    const lease = this.$lease;
    return new MappedIterator(this.$entries.iterator(), (entry) =>
      lease === undefined ? new EntryView(entry) : new MutableEntryView(entry, lease),
    );
  }
}
