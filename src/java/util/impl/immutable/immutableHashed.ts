/* `Set.of` and `Map.of`: read-only fronts for linked hash containers that nobody else holds. They refuse null. */
import { requireNonNull } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { describe } from "../../../../core/text.js";
import { AbstractMap } from "../../AbstractMap.js";
import { AbstractSet } from "../../AbstractSet.js";
import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import { LinkedHashMap } from "../../LinkedHashMap.js";
import { LinkedHashSet } from "../../LinkedHashSet.js";
import type { Map } from "../../Map.js";
import type { Set } from "../../Set.js";
import { elementsOf, mappingsOf, requireIterable } from "../collection/inputs.js";
import type { Membership } from "../collection/membership.js";
import { forward } from "./forwarding.js";
import { isKnownEmpty } from "./isKnownEmpty.js";
import { CONDITIONAL_MAP_WRITES, MAP_WRITES, refuse } from "./refuse.js";
import { UnmodifiableSet } from "./unmodifiableCollections.js";
import { UnmodifiableEntrySet } from "./unmodifiableEntries.js";

class ImmutableSet<E> extends UnmodifiableSet<E> {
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

/** Its keys and values are the views of `AbstractMap`, which refuse only a call that would change something. */
class ImmutableMap<K, V> extends AbstractMap<K, V> {
  static {
    declareClass(this, "ImmutableMap");
    forward(this, ["size", "forEach", "hashCode"]);
    refuse<Map<unknown, unknown>>(this, [...MAP_WRITES, ...CONDITIONAL_MAP_WRITES]);
  }

  constructor(readonly $base: Map<K, V>) {
    super();
  }

  override containsKey(key: unknown): boolean {
    return this.get(key) !== null;
  }

  override containsValue(value: unknown): boolean {
    return this.$base.containsValue(requireNonNull(value, "the value"));
  }

  override get(key: unknown): V | null {
    return this.$base.get(requireNonNull(key, "the key"));
  }

  /** On the JVM, the entry set of a single mapping refuses every write, and any other only one with an effect. */
  entrySet(): Set<Entry<K, V>> {
    const entries = new UnmodifiableEntrySet(this.$base.entrySet());
    return this.size() === 1 ? entries : new LenientSet(entries);
  }

  override [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.$base[Symbol.iterator]();
  }
}

/** Shows a read-only set, but lets a write pass that finds nothing to do. */
class LenientSet<E> extends AbstractSet<E> {
  static {
    declareClass(this, "ImmutableSet");
  }

  constructor(private readonly $base: Set<E>) {
    super();
  }

  size(): number {
    return this.$base.size();
  }

  override contains(o: unknown): boolean {
    return this.$base.contains(o);
  }

  iterator(): Iterator<E> {
    return this.$base.iterator();
  }
}

function failDuplicate(what: string, value: unknown): never {
  throw new IllegalArgumentException(`the ${what} ${describe(value)} was given twice`);
}

/** With `refuseDuplicates` false, a duplicate is left out. */
export function immutableSet<E>(source: Iterable<E>, refuseDuplicates: boolean): Set<E> {
  if (source instanceof ImmutableSet) return source;
  const set = new LinkedHashSet<E>();
  requireIterable(source);
  for (const element of isKnownEmpty(source) ? [] : source) {
    if (!set.add(requireNonNull(element, "an element")) && refuseDuplicates) failDuplicate("element", element);
  }
  return new ImmutableSet(set);
}

export function immutableMap<K, V>(source: Iterable<readonly [K, V]>): Map<K, V> {
  if (source instanceof ImmutableMap) return source;
  const { keys, values } = mappingsOf<K, V>(isKnownEmpty(source) ? [] : source);
  const map = new LinkedHashMap<K, V>();
  keys.forEach((key, i) => {
    const old = map.put(requireNonNull(key, "a key"), requireNonNull(values[i], "a value"));
    if (old !== null) failDuplicate("key", key);
  });
  return new ImmutableMap(map);
}

/** The arguments of `Map.of`, two by two. */
export function inPairs(keysAndValues: unknown[]): [unknown, unknown][] {
  if (keysAndValues.length % 2 === 1) {
    throw new IllegalArgumentException(`the key ${describe(keysAndValues.at(-1))} has no value after it`);
  }
  return Array.from({ length: keysAndValues.length / 2 }, (_, i) => [keysAndValues[2 * i], keysAndValues[2 * i + 1]]);
}
