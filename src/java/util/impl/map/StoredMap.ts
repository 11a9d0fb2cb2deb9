import { checkAttempts, checkUnchanged, requireFunction, requireNonNull } from "../../../../core/checks.js";
import { equal } from "../../../../core/equality.js";
import { isKind, Kind } from "../../../../core/kinds.js";
import type { Cursor, Part } from "../../../../storage/mapProtocol.js";
import { AbstractMap } from "../../AbstractMap.js";
import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import type { Map } from "../../Map.js";
import type { Set } from "../../Set.js";
import { CursorIterator } from "./CursorIterator.js";
import { EntrySet } from "./EntrySet.js";

/** A map on storage of ours that has a cursor. It is either concurrent and without nulls, or fail-fast. */
export abstract class StoredMap<K, V> extends AbstractMap<K, V> {
  /** @internal A cursor in this map's iteration order. */
  abstract $cursor(): Cursor<K, V>;

  /** @internal */
  abstract override $lookup(key: unknown): V | undefined;

  /** @internal Whether the map is a `ConcurrentMap`. */
  get $concurrent(): boolean {
    return isKind(this, Kind.ConcurrentMap);
  }

  override containsKey(key: unknown): boolean {
    return this.$lookup(key) !== undefined;
  }

  override containsValue(value: unknown): boolean {
    this.$checkValue(value);
    const expected = this.$version();
    for (const cursor = this.$cursor(); cursor.advance(); checkUnchanged(this.$version(), expected)) {
      if (equal(value, cursor.value)) return true;
    }
    return false;
  }

  entrySet(): Set<Entry<K, V>> {
    return new EntrySet(this);
  }

  override forEach(action: (key: K, value: V) => unknown): void {
    requireFunction(action, "the action");
    const expected = this.$version();
    this.$cursor().forEach(action, () => checkUnchanged(this.$version(), expected));
  }

  override replaceAll(fn: (key: K, value: V) => V): void {
    if (!this.$concurrent) return super.replaceAll(fn);
    requireFunction(fn, "the function");
    this.forEach((key, value) => {
      // The function is asked again if it has just replaced the value itself.
      let old: V | undefined = value;
      for (let attempts = 0; old !== undefined && !this.replace(key, old, fn(key, old)); old = this.$lookup(key)) {
        checkAttempts(++attempts);
      }
    });
  }

  /** @internal */
  override $iterator(part: Part): Iterator<unknown> {
    return new CursorIterator(this, this.$cursor(), part);
  }

  /** @internal The entry that an iterator gives. */
  abstract $entryAt(cursor: Cursor<K, V>): Entry<K, V>;

  /** @internal */
  override $checkKey(key: unknown): void {
    if (key == null && this.$concurrent) requireNonNull(key, "a key");
  }

  /** @internal */
  override $checkValue(value: unknown): void {
    if (value == null && this.$concurrent) requireNonNull(value, "a value");
  }

  /** @internal A concurrent map keeps a mapping whose value the predicate has just replaced. */
  override $removeMappingsWhere(test: (entry: Entry<K, V>) => boolean): boolean {
    let changed = false;
    for (const it = this.entrySet().iterator(); it.hasNext();) {
      const entry = it.next();
      const value = entry.getValue();
      if (!test(entry)) continue;
      if (this.$concurrent && !Object.is(this.$lookup(entry.getKey()) ?? value, value)) continue;
      it.remove();
      changed = true;
    }
    return changed;
  }

  /** @internal The value's `equals` may have changed the mapping that it has just approved. */
  override $maps(key: unknown, value: unknown): boolean {
    const current = this.$lookup(key);
    if (current === undefined) return false;
    return current === value || (equal(value, current) && Object.is(this.$lookup(key), current));
  }

  /** @internal */
  override $sameMappings(other: Map<unknown, unknown>): boolean {
    return super.$sameMappings(other) && (!this.$concurrent || this.$isWithin(other, this));
  }
}
