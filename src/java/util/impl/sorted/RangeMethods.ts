import type { Span } from "../../../../storage/tree/Span.js";
import type { NavigableMap } from "../../NavigableMap.js";
import { failOutside, type Spanning } from "./TreeBacked.js";

export interface RangeMethods<K, V> extends Spanning<K, V> {
  readonly $base: Spanning<K, V>;
}

/**
 * What the views of all sorted maps share, for them to borrow. As on the JVM, a view checks that a key is in its range,
 * and then calls the map itself, so that a subclass's override is reached.
 */
export class RangeMethods<K, V> {
  containsKey(key: unknown): boolean {
    return showsKey(this, key) && this.$base.containsKey(key);
  }

  get(key: unknown): V | null {
    return showsKey(this, key) ? this.$base.get(key) : null;
  }

  put(key: K, value: V): V | null {
    return this.$base.put(requireInRange(this, key), value);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.$base.putIfAbsent(requireInRange(this, key), value);
  }

  $admitKey(key: K): K {
    return requireInRange(this, this.$base.$admitKey(key));
  }

  $view(span: Span<K>): NavigableMap<K, V> {
    return this.$base.$view(span);
  }
}

export function showsKey<K>(map: Spanning<K, unknown>, key: unknown): boolean {
  return map.$span.includes(map.$tree, map.$searchKey(key));
}

export function requireInRange<K>(map: Spanning<K, unknown>, key: K): K {
  return showsKey(map, key) ? key : failOutside(key);
}
