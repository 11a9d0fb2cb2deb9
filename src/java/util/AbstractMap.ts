import { requireFunction, requireNonNull, unsupported } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { equal } from "../../core/equality.js";
import { INSPECT, type Inspect, inspectAs, type InspectOptions } from "../../core/inspect.js";
import { Kind } from "../../core/kinds.js";
import { type Remapping, skipsRemapping, type When } from "../../storage/remapping.js";
import type { Collection } from "./Collection.js";
import type { Entry } from "./Entry.js";
import { ForOf } from "./impl/collection/ForOf.js";
import { mappingsOf } from "./impl/collection/inputs.js";
import { removeThrough } from "./impl/collection/iterators.js";
import { seekElement } from "./impl/collection/traversal.js";
import { EntrySetTraversal } from "./impl/map/EntrySetTraversal.js";
import { KeySet } from "./impl/map/KeySet.js";
import { equalsMap, hashOfMappings, hasMappings, textOfMappings } from "./impl/map/mapAlgorithms.js";
import { Values } from "./impl/map/Values.js";
import type { Iterator } from "./Iterator.js";
import type { Map, MapSource } from "./Map.js";
import type { Set } from "./Set.js";
import { SimpleEntry as MutableEntry } from "./SimpleEntry.js";
import { SimpleImmutableEntry as ImmutableEntry } from "./SimpleImmutableEntry.js";

/**
 * The base of every map. A subclass supplies `entrySet()`. To be changeable it also supplies `put`, and an entry
 * iterator with `remove`.
 *
 * @example
 * ```ts
 * class PairList<K, V> extends AbstractMap<K, V> {
 *   private readonly pairs = new LinkedHashSet<Map.Entry<K, V>>();
 *   entrySet() { return this.pairs; }
 * }
 * ```
 * @group java.util
 */
export abstract class AbstractMap<K, V> implements Map<K, V> {
  static {
    declareClass(this, "AbstractMap", Kind.Map);
  }

  /** The class `SimpleEntry`, under its Java name. */
  static readonly SimpleEntry = MutableEntry;
  /** The class `SimpleImmutableEntry`, under its Java name. */
  static readonly SimpleImmutableEntry = ImmutableEntry;

  abstract entrySet(): Set<Entry<K, V>>;

  size(): number {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: unknown): boolean {
    return seek(this.entrySet().iterator(), key) !== null;
  }

  containsValue(value: unknown): boolean {
    return seekElement(new EntrySetTraversal(this, "values").iterator(), value);
  }

  get(key: unknown): V | null {
    return seek(this.entrySet().iterator(), key)?.getValue() ?? null;
  }

  getOrDefault(key: unknown, defaultValue: V): V;
  getOrDefault(key: unknown, defaultValue: V | null): V | null;
  getOrDefault(key: unknown, defaultValue: V | null): V | null {
    return this.get(key) ?? (this.containsKey(key) ? null : (defaultValue ?? null));
  }

  put(_key: K, _value: V): V | null {
    return unsupported(this, "put");
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? this.put(key, value);
  }

  putAll(m: MapSource<K, V>): void {
    const { keys, values } = mappingsOf<K, V>(m);
    keys.forEach((key, i) => this.put(key, values[i]));
  }

  remove(key: unknown): V | null;
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, value?: unknown): V | null | boolean {
    if (arguments.length > 1) {
      if (!hasMapping(this, key, value)) return false;
      this.remove(key);
      return true;
    }
    const it = this.entrySet().iterator();
    const entry = seek(it, key);
    if (entry === null) return null;
    const old = entry.getValue();
    removeThrough(it);
    return old ?? null;
  }

  replace(key: K, value: V): V | null;
  replace(key: K, oldValue: V, newValue: V): boolean;
  replace(key: K, ...values: V[]): V | null | boolean {
    if (values.length < 2) return this.get(key) != null || this.containsKey(key) ? this.put(key, values[0]) : null;
    if (!hasMapping(this, key, values[0])) return false;
    this.put(key, values[1]);
    return true;
  }

  replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    for (const entry of new ForOf(this.entrySet().iterator())) entry.setValue(fn(entry.getKey(), entry.getValue()));
  }

  clear(): void {
    this.entrySet().clear();
  }

  computeIfAbsent(key: K, fn: (key: K) => NonNullable<V>): NonNullable<V>;
  computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null;
  computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null {
    requireFunction(fn, "the function");
    key ??= null as K;
    return this.$remap(key, "absent", () => fn(key));
  }

  computeIfPresent(key: K, fn: (key: K, value: NonNullable<V>) => V | null | undefined): V | null {
    requireFunction(fn, "the function");
    key ??= null as K;
    return this.$remap(key, "present", (old) => fn(key, old as NonNullable<V>));
  }

  compute(key: K, fn: (key: K, value: V | null) => V | null | undefined): V | null {
    requireFunction(fn, "the function");
    key ??= null as K;
    return this.$remap(key, "always", (old) => fn(key, old));
  }

  merge(key: K, value: V, fn: (oldValue: NonNullable<V>, value: NonNullable<V>) => V | null | undefined): V | null {
    const given = requireNonNull(value, "the value");
    requireFunction(fn, "the function");
    return this.$remap(key ?? (null as K), "always", (old) => (old == null ? given : fn(old, given)));
  }

  keySet(): Set<K> {
    return new KeySet(this, new EntrySetTraversal(this, "keys"));
  }

  values(): Collection<V> {
    return new Values(this, new EntrySetTraversal(this, "values"));
  }

  forEach(action: (key: K, value: V) => unknown): void {
    requireFunction(action, "the action");
    for (const [key, value] of this) action(key, value);
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return new EntrySetTraversal(this, "pairs")[Symbol.iterator]();
  }

  toJSON(): [K, V][] {
    return [...this];
  }

  equals(o: unknown): boolean {
    return equalsMap(this, o, (other) => other.size() === this.size() && hasMappings(other, this));
  }

  hashCode(): number {
    return hashOfMappings(this);
  }

  toString(): string {
    return textOfMappings(this, this);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    return inspectAs(this, () => new globalThis.Map(this), depth, options, inspect);
  }

  /** @internal The one step behind `compute*` and `merge`. A map with storage of its own does it there. */
  $remap(key: K, when: When, fn: Remapping<V>): V | null {
    const old = this.get(key) ?? null;
    if (skipsRemapping(when, old)) return old;
    const value = fn(old) ?? null;
    if (value !== null) this.put(key, value);
    else if (when !== "absent" && (old !== null || this.containsKey(key))) this.remove(key);
    return value;
  }
}

/**
 * The types nested in {@link AbstractMap}.
 * @group java.util
 */
export declare namespace AbstractMap {
  /** The type of `new AbstractMap.SimpleEntry(key, value)`. */
  type SimpleEntry<K, V> = MutableEntry<K, V>;
  /** The type of `new AbstractMap.SimpleImmutableEntry(key, value)`. */
  type SimpleImmutableEntry<K, V> = ImmutableEntry<K, V>;
}

function hasMapping(map: Map<unknown, unknown>, key: unknown, value: unknown): boolean {
  const held = map.get(key) ?? null;
  return equal(held, value) && (held !== null || map.containsKey(key));
}

/** Moves the iterator on to the entry of `key`. */
function seek<K, V>(it: Iterator<Entry<K, V>>, key: unknown): Entry<K, V> | null {
  while (it.hasNext()) {
    const entry = it.next();
    if (equal(key, entry.getKey())) return entry;
  }
  return null;
}
