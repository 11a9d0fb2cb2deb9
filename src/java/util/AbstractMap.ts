import { checkUnchanged, requireFunction, requireNonNull, unsupported } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { equal } from "../../core/equality.js";
import { hashOf } from "../../core/hashing.js";
import { INSPECT, type Inspect, inspectAs, type InspectOptions } from "../../core/inspect.js";
import { isKind, Kind } from "../../core/kinds.js";
import { isTypeMismatch } from "../../core/naturalOrder.js";
import { textOf } from "../../core/text.js";
import { unwrap } from "../../core/unwrap.js";
import { type Part, type Remapping, skipsRemapping, type When } from "../../storage/mapProtocol.js";
import type { Collection } from "./Collection.js";
import type { Comparator } from "./Comparator.js";
import type { Entry } from "./Entry.js";
import { DISTINCT, FULLY_SIZED } from "./impl/collection/characteristics.js";
import { ForOf } from "./impl/collection/ForOf.js";
import { type Mappings, mappingsOf } from "./impl/collection/inputs.js";
import { MappedIterator, removeThrough } from "./impl/collection/iterators.js";
import { KeySet } from "./impl/map/KeySet.js";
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
    for (const it = this.$iterator("values"); it.hasNext();) if (equal(value, it.next())) return true;
    return false;
  }

  get(key: unknown): V | null {
    return seek(this.entrySet().iterator(), key)?.getValue() ?? null;
  }

  getOrDefault(key: unknown, defaultValue: V): V;
  getOrDefault(key: unknown, defaultValue: V | null): V | null;
  getOrDefault(key: unknown, defaultValue: V | null): V | null {
    const value = this.$access(key);
    return value === undefined ? (defaultValue ?? null) : value;
  }

  put(_key: K, _value: V): V | null {
    return unsupported(this, "put");
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? this.put(key, value);
  }

  putAll(m: MapSource<K, V>): void {
    this.$putAll(this.$admitAll(m));
  }

  remove(key: unknown): V | null;
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, value?: unknown): V | null | boolean {
    if (arguments.length < 2) return this.$remove(key) ?? null;
    this.$checkKey(key);
    return this.$removeMapping(key, value);
  }

  replace(key: K, value: V): V | null;
  replace(key: K, oldValue: V, newValue: V): boolean;
  replace(key: K, ...values: V[]): V | null | boolean {
    for (const value of values) this.$checkValue(value);
    this.$checkReplacing(key);
    if (values.length < 2) return this.$lookup(key) === undefined ? null : this.$overwrite(key, values[0]);
    if (!this.$maps(key, values[0])) return false;
    this.$overwrite(key, values[1]);
    return true;
  }

  replaceAll(fn: (key: K, value: V) => V): void {
    requireFunction(fn, "the function");
    const version = this.$version();
    for (const it = this.entrySet().iterator(); it.hasNext();) {
      const entry = it.next();
      entry.setValue(fn(entry.getKey(), entry.getValue()));
    }
    checkUnchanged(this.$version(), version);
  }

  clear(): void {
    this.entrySet().clear();
  }

  computeIfAbsent(key: K, fn: (key: K) => NonNullable<V>): NonNullable<V>;
  computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null;
  computeIfAbsent(key: K, fn: (key: K) => V | null | undefined): V | null {
    requireFunction(fn, "the function");
    return this.$remap(key, "absent", () => fn(key ?? (null as K)));
  }

  computeIfPresent(key: K, fn: (key: K, value: NonNullable<V>) => V | null | undefined): V | null {
    requireFunction(fn, "the function");
    return this.$remap(key, "present", (old) => fn(key ?? (null as K), old as NonNullable<V>));
  }

  compute(key: K, fn: (key: K, value: V | null) => V | null | undefined): V | null {
    requireFunction(fn, "the function");
    return this.$remap(key, "always", (old) => fn(key ?? (null as K), old));
  }

  merge(key: K, value: V, fn: (oldValue: NonNullable<V>, value: NonNullable<V>) => V | null | undefined): V | null {
    const given = requireNonNull(value, "the value");
    requireFunction(fn, "the function");
    return this.$remap(key, "always", (old) => (old == null ? given : fn(old, given)));
  }

  keySet(): Set<K> {
    return new KeySet(this);
  }

  values(): Collection<V> {
    return new Values(this);
  }

  forEach(action: (key: K, value: V) => unknown): void {
    requireFunction(action, "the action");
    for (const [key, value] of this) action(key, value);
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return new ForOf(this.$iterator("pairs") as Iterator<[K, V]>);
  }

  toJSON(): [K, V][] {
    return [...this];
  }

  equals(o: unknown): boolean {
    const other = unwrap(o);
    if (other === this) return true;
    try {
      return isKind(other, Kind.Map) && this.$sameMappings(other as Map<unknown, unknown>);
    } catch (error) {
      if (isTypeMismatch(error)) return false;
      throw error;
    }
  }

  hashCode(): number {
    let hash = 0;
    for (const [key, value] of this) hash = (hash + (hashOf(key) ^ hashOf(value))) | 0;
    return hash;
  }

  toString(): string {
    const text = (part: unknown): string => (part === this ? "(this Map)" : textOf(part));
    return `{${Array.from(this, ([key, value]) => `${text(key)}=${text(value)}`).join(", ")}}`;
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    return inspectAs(this, () => new globalThis.Map(this), depth, options, inspect);
  }

  /** @internal The count of structural changes if the map is fail-fast, or else a constant. */
  $version(): number {
    return 0;
  }

  /** @internal The characteristics of a view's spliterator. */
  $characteristics(part: Part): number {
    return part === "values" ? FULLY_SIZED : DISTINCT | FULLY_SIZED;
  }

  /** @internal The order of the keys, if the map is sorted and they are not in natural order. */
  $keyOrder(): Comparator<K> | null {
    return null;
  }

  /** @internal The iterator of a view. */
  $iterator(part: Part): Iterator<unknown> {
    return new MappedIterator(this.entrySet().iterator(), (entry) => {
      if (part === "pairs") return [entry.getKey() ?? null, entry.getValue() ?? null];
      return part === "entries" ? entry : ((part === "keys" ? entry.getKey() : entry.getValue()) ?? null);
    });
  }

  /** @internal Whether the views report a change that is made at the very last element. */
  $checksAfterLast(): boolean {
    return false;
  }

  /** @internal `removeIf` on the values or the entries, if the map has a way of its own. */
  $removeMappingsWhere?(test: (entry: Entry<K, V>) => boolean): boolean;

  /** @internal The value, or undefined if the key is absent. It does not count as an access. */
  $lookup(key: unknown): V | undefined {
    return this.get(key) ?? (this.containsKey(key) ? (null as V) : undefined);
  }

  /** @internal As `$lookup`, but counts as an access. */
  $access(key: unknown): V | undefined {
    return this.$lookup(key);
  }

  /** @internal Throws if the map forbids the key. */
  $checkKey(_key: unknown): void {}

  /** @internal Throws if `replace` refuses the key. */
  $checkReplacing(key: K): void {
    this.$checkKey(key);
  }

  /** @internal Throws if the map forbids the value. */
  $checkValue(_value: unknown): void {}

  /** @internal A copy of `m`, every mapping of it checked, so that a bad one is refused before any is put. */
  $admitAll(m: MapSource<K, V>): Mappings<K, V> {
    const mappings = mappingsOf<K, V>(m);
    for (const key of mappings.keys) this.$checkKey(key);
    for (const value of mappings.values) this.$checkValue(value);
    return mappings;
  }

  /** @internal */
  $putAll({ keys, values }: Mappings<K, V>): void {
    keys.forEach((key, i) => this.put(key, values[i]));
  }

  /** @internal Removes the key; returns its value, or undefined if it was absent. */
  $remove(key: unknown): V | undefined {
    const it = this.entrySet().iterator();
    const entry = seek(it, key);
    if (entry === null) return undefined;
    const value = entry.getValue();
    removeThrough(it);
    return value ?? (null as V);
  }

  /** @internal Gives a key that is there a new value, and returns the old. */
  $overwrite(key: K, value: V): V | null {
    return this.put(key, value);
  }

  /** @internal Whether the key is there with this value. */
  $maps(key: unknown, value: unknown): boolean {
    const current = this.$lookup(key);
    return current !== undefined && equal(value, current);
  }

  /** @internal */
  $removeMapping(key: unknown, value: unknown): boolean {
    if (!this.$maps(key, value)) return false;
    this.remove(key);
    return true;
  }

  /** @internal The one step behind `compute*` and `merge`. */
  $remap(key: K, when: When, fn: Remapping<V>): V | null {
    const old = this.get(key) ?? null;
    if (skipsRemapping(when, old)) return old;
    const value = fn(old) ?? null;
    if (value !== null) this.put(key, value);
    else if (when !== "absent" && this.containsKey(key)) this.remove(key);
    return value;
  }

  /** @internal */
  $sameMappings(other: Map<unknown, unknown>): boolean {
    return other.size() === this.size() && this.$isWithin(this, other);
  }

  /** @internal Whether `outer` has every mapping of `inner`. */
  $isWithin(inner: Map<unknown, unknown>, outer: Map<unknown, unknown>): boolean {
    for (const [key, value] of inner) {
      const theirs = outer.get(key);
      if (value === null ? theirs != null || !outer.containsKey(key) : !equal(value, theirs)) return false;
    }
    return true;
  }
}

/**
 * The types nested in {@link AbstractMap:class | AbstractMap}.
 * @group java.util
 */
export declare namespace AbstractMap {
  /** The type of `new AbstractMap.SimpleEntry(key, value)`. */
  type SimpleEntry<K, V> = MutableEntry<K, V>;
  /** The type of `new AbstractMap.SimpleImmutableEntry(key, value)`. */
  type SimpleImmutableEntry<K, V> = ImmutableEntry<K, V>;
}

/** Moves the iterator on to the entry of `key`. */
function seek<K, V>(it: Iterator<Entry<K, V>>, key: unknown): Entry<K, V> | null {
  while (it.hasNext()) {
    const entry = it.next();
    if (equal(key, entry.getKey())) return entry;
  }
  return null;
}
