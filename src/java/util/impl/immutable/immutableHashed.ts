/* `Set.of` and `Map.of`: read-only views of linked hash containers that nobody else holds, hostile to null. */
import { requireNonNull } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { describe } from "../../../../core/text.js";
import type { Collection } from "../../Collection.js";
import { LinkedHashMap } from "../../LinkedHashMap.js";
import { LinkedHashSet } from "../../LinkedHashSet.js";
import type { Map } from "../../Map.js";
import type { Set } from "../../Set.js";
import { elementsOf, mappingsOf, requireNoNulls } from "../collection/inputs.js";
import type { Membership } from "../collection/membership.js";
import { KeySet } from "../map/KeySet.js";
import { Values } from "../map/Values.js";
import { UnmodifiableSet } from "./unmodifiableCollections.js";
import { UnmodifiableMap, UnmodifiableValues } from "./unmodifiableMaps.js";

class ImmutableSet extends UnmodifiableSet {
  static {
    declareClass(this, "ImmutableSet");
  }

  override contains(o: unknown): boolean {
    return this.$base.contains(requireNonNull(o, "the element"));
  }

  override containsAll(c: Iterable<unknown>): boolean {
    return elementsOf(c).every(this.$membership());
  }

  override $membership(): Membership {
    return (value) => this.contains(value);
  }
}

class ImmutableMap extends UnmodifiableMap {
  static {
    declareClass(this, "ImmutableMap");
  }

  override containsKey(key: unknown): boolean {
    return this.get(key) !== null;
  }

  override containsValue(value: unknown): boolean {
    return this.$base.containsValue(requireNonNull(value, "the value"));
  }

  override get(key: unknown): unknown {
    return this.$base.get(requireNonNull(key, "the key"));
  }

  override getOrDefault(key: unknown, defaultValue: unknown): unknown {
    return this.get(key) ?? defaultValue ?? null;
  }

  override keySet(): Set<unknown> {
    return new UnmodifiableSet(new KeySet(this));
  }

  override values(): Collection<unknown> {
    return new UnmodifiableValues(new Values(this));
  }
}

function failDuplicate(what: string, value: unknown): never {
  throw new IllegalArgumentException(`the ${what} ${describe(value)} was given twice`);
}

/** With `strict`, a duplicate is refused; without, it is left out. */
export function immutableSet<E>(source: Iterable<E>, strict: boolean): Set<E> {
  if (source instanceof ImmutableSet) return source as Set<E>;
  const set = new LinkedHashSet<E>();
  for (const element of requireNoNulls(elementsOf(source), "an element")) {
    if (!set.add(element) && strict) failDuplicate("element", element);
  }
  return new ImmutableSet(set) as Set<E>;
}

export function immutableMap<K, V>(source: Iterable<readonly [K, V]>): Map<K, V> {
  if (source instanceof ImmutableMap) return source as never;
  const { keys, values } = mappingsOf<K, V>(source);
  const map = new LinkedHashMap<K, V>();
  keys.forEach((key, i) => {
    const old = map.put(requireNonNull(key, "a key"), requireNonNull(values[i], "a value"));
    if (old !== null) failDuplicate("key", key);
  });
  return new ImmutableMap(map) as never;
}

/** The arguments of `Map.of`, two by two. */
export function inPairs(keysAndValues: unknown[]): [unknown, unknown][] {
  if (keysAndValues.length % 2 === 1) {
    throw new IllegalArgumentException(`the key ${describe(keysAndValues.at(-1))} has no value after it`);
  }
  return Array.from({ length: keysAndValues.length / 2 }, (_, i) => [keysAndValues[2 * i], keysAndValues[2 * i + 1]]);
}
