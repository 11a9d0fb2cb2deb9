/* What the concurrent maps share, hashed or sorted: they refuse null, and `replaceAll` gives way to a callback's own changes. */
import { checkAttempts, requireFunction, requireNonNull } from "../../../../core/checks.js";
import { type Mappings, mappingsOf } from "../../impl/collection/inputs.js";

export function requireKey<K>(key: K): NonNullable<K> {
  return requireNonNull(key, "a key");
}

export function requireValue<V>(value: V): NonNullable<V> {
  return requireNonNull(value, "a value");
}

/** A copy of the mappings, checked whole, so that a null is refused before any is put. */
export function nonNullMappingsOf<K, V>(source: unknown): Mappings<K, V> {
  const mappings = mappingsOf<K, V>(source);
  mappings.keys.forEach(requireKey);
  mappings.values.forEach(requireValue);
  return mappings;
}

/** What `replaceEachValue` does to a map, or to its storage. */
interface Replaceable<K, V> {
  forEach(action: (key: K, value: V) => unknown): void;
  get(key: K): V | null;
  replace(key: K, oldValue: V, newValue: V): boolean;
}

/** The function is asked again if it has just replaced the value itself. */
export function replaceEachValue<K, V>(fn: (key: K, value: V) => V, map: Replaceable<K, V>): void {
  requireFunction(fn, "the function");
  map.forEach((key, value) => {
    let old: V | null = value;
    for (let attempts = 0; old !== null && !map.replace(key, old, fn(key, old)); old = map.get(key)) {
      checkAttempts(++attempts);
    }
  });
}
