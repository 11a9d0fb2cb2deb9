import { AbstractMap } from "../../AbstractMap.js";
import type { Comparator } from "../../Comparator.js";
import { reverseOf } from "../../impl/comparators.js";
import { requireInRange, showsKey } from "../../impl/sorted/RangeMethods.js";
import type { SkipListBacked } from "./SkipListIterator.js";

export interface SkipListRangeMethods<K, V> extends SkipListBacked<K, V> {
  readonly $base: SkipListBacked<K, V>;
}

/** What a view of a skip list map, shared or not, borrows beyond `RangeMethods`. */
export class SkipListRangeMethods<K, V> {
  comparator(): Comparator<K> | null {
    return this.$span.descending ? reverseOf(this.$base.comparator()) : this.$base.comparator();
  }

  getOrDefault(key: unknown, defaultValue: V): V;
  getOrDefault(key: unknown, defaultValue: V | null): V | null;
  getOrDefault(key: unknown, defaultValue: V | null): V | null {
    return this.get(key) ?? defaultValue ?? null;
  }

  remove(key: unknown): V | null;
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, value?: unknown): V | null | boolean {
    if (arguments.length > 1) return showsKey(this, key) && this.$base.remove(key, value);
    return showsKey(this, key) ? this.$base.remove(key) : null;
  }

  replace(key: K, value: V): V | null;
  replace(key: K, oldValue: V, newValue: V): boolean;
  replace(key: K, ...values: V[]): V | null | boolean {
    requireInRange(this, key);
    return values.length > 1 ? this.$base.replace(key, values[0], values[1]) : this.$base.replace(key, values[0]);
  }

  equals(o: unknown): boolean {
    return AbstractMap.prototype.equals.call(this, o);
  }

  /** Unlike the whole map's, this walk reads one mapping ahead. */
  $walk(action: (key: K, value: V) => unknown): void {
    const cursor = this.$cursor();
    for (let more = cursor.advance(); more;) {
      const { key, value } = cursor;
      more = cursor.advance();
      action(key, value);
    }
  }

  $overridesRemove(): boolean {
    return this.$base.$overridesRemove();
  }
}
