/* The views of an `IdentityHashMap`. They match by identity too. */
import { declareClass } from "../../../../core/classes.js";
import { hashOfSameness } from "../../../../core/sameness.js";
import type { Entry } from "../../Entry.js";
import type { IdentityHashMap } from "../../IdentityHashMap.js";
import { isEntry } from "../collection/inputs.js";
import { type Membership, membershipOf } from "../collection/membership.js";
import { entryCopies } from "../map/entryCopies.js";
import { EntrySet } from "../map/EntrySet.js";
import { KeySet } from "../map/KeySet.js";
import { Values } from "../map/Values.js";

export class IdentityKeys<K, V> extends KeySet<K, IdentityHashMap<K, V>> {
  static {
    declareClass(this, "KeySet");
  }

  override remove(o: unknown): boolean {
    const size = this.size();
    this.$map.remove(o);
    return this.size() !== size;
  }

  /** `c` decides what it contains, whichever of the two is larger. */
  override removeAll(c: Iterable<unknown>): boolean {
    return this.$removeWhere(membershipOf(c));
  }

  override hashCode(): number {
    return this.toArray().reduce((hash, key) => (hash + hashOfSameness(key)) | 0, 0);
  }
}

export class IdentityValues<K, V> extends Values<V, IdentityHashMap<K, V>> {
  static {
    declareClass(this, "Values");
  }

  override remove(o: unknown): boolean {
    const table = this.$map.$table;
    const key = table.keyOf(o);
    return key !== undefined && table.remove(key) !== undefined;
  }

  /** An index would match by equality. */
  override $membership(): Membership {
    return (value) => this.contains(value);
  }
}

export class IdentityEntries<K, V> extends EntrySet<K, V, IdentityHashMap<K, V>> {
  static {
    declareClass(this, "EntrySet");
  }

  override contains(o: unknown): boolean {
    return isEntry(o) && this.$map.$table.hasMapping(o.getKey() ?? null, o.getValue());
  }

  override remove(o: unknown): boolean {
    return isEntry(o) && this.$map.$table.removeMapping(o.getKey() ?? null, o.getValue());
  }

  /** `c` decides what it contains, whichever of the two is larger. */
  override removeAll(c: Iterable<unknown>): boolean {
    return this.$removeWhere(membershipOf(c));
  }

  override $toArray(): Entry<K, V>[] {
    return entryCopies(this.iterator());
  }
}
