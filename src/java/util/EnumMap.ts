import { declareClass } from "../../core/classes.js";
import { IllegalArgumentException } from "../../core/exceptions.js";
import { orNull } from "../../core/sameness.js";
import { shallowCopy } from "../../core/shallowCopy.js";
import type { Enum, EnumClass } from "../lang/Enum.js";
import { AbstractMap } from "./AbstractMap.js";
import type { Collection } from "./Collection.js";
import type { Entry } from "./Entry.js";
import { mappingsOf } from "./impl/collection/inputs.js";
import { seekElement } from "./impl/collection/traversal.js";
import { EnumMapIterator } from "./impl/enums/EnumMapIterator.js";
import { EnumEntries, EnumKeys } from "./impl/enums/enumMapViews.js";
import { EnumTable } from "./impl/enums/EnumTable.js";
import { enumClassOf, requireOrdinalIn } from "./impl/enums/ordinals.js";
import { IteratorTraversal } from "./impl/map/IteratorTraversal.js";
import { equalsMap, hashOfMappings, hasMappings } from "./impl/map/mapAlgorithms.js";
import type { Part, Parts, Traversal } from "./impl/map/Traversal.js";
import { Values } from "./impl/map/Values.js";
import type { Map, MapSource } from "./Map.js";
import type { Set } from "./Set.js";

/**
 * A map whose keys are the constants of one {@link Enum}, in their order. It refuses to put any other key, but may be
 * searched for one.
 *
 * - **Consistency:** weakly consistent. An iterator sees every change ahead of it.
 * - **Nulls:** allowed as value. Putting a null key throws `NullPointerException`.
 * - **Costs:** `get`, `put` and `remove` are O(1). Iterating takes a step for each constant of the enum.
 *
 * @throws NullPointerException if `key` is null [in put, putIfAbsent, merge]
 * @throws NullPointerException if `key` is null and `fn` returns a value for it [in compute, computeIfAbsent]
 * @throws NullPointerException if a key of `m` is null [in putAll]
 * @throws ClassCastException if `key` is to be put, and is not a constant of the map's enum [in put, putIfAbsent,
 *   merge, compute, computeIfAbsent]
 * @throws ClassCastException if a key of `m` is not a constant of the map's enum [in putAll]
 * @throws NullPointerException if `value` is null [in merge]
 * @example
 * ```ts
 * class Size extends Enum {
 *   static readonly SMALL = new Size("SMALL");
 *   static readonly LARGE = new Size("LARGE");
 * }
 * const prices = new EnumMap<Size, number>(Size);
 * prices.put(Size.LARGE, 5);
 * prices.put(Size.SMALL, 3);
 * prices.toString(); // "{SMALL=3, LARGE=5}"
 * ```
 * @group java.util
 */
export class EnumMap<K extends Enum, V> extends AbstractMap<K, V> implements Map<K, V> {
  static {
    declareClass(this, "EnumMap");
  }

  /** @internal */
  $table: EnumTable<K, V>;

  /**
   * A copy of the mappings.
   * @throws IllegalArgumentException if `m` is empty and is not an `EnumMap`, so that nothing tells which enum is meant
   * @throws ClassCastException if the keys are not constants of one enum
   * @throws NullPointerException if `m` or one of its keys is null
   */
  constructor(m: MapSource<K, V>);
  /**
   * An empty map for the constants of `keyType`.
   * @throws IllegalArgumentException if `keyType` does not extend `Enum`
   * @throws NullPointerException if `keyType` is null
   */
  constructor(keyType: EnumClass<K>);
  constructor(source: EnumClass<K> | MapSource<K, V>) {
    super();
    this.$table = typeof source === "function" ? new EnumTable<K, V>(source) : tableOf(source);
  }

  override size(): number {
    return this.$table.size;
  }

  override containsKey(key: unknown): boolean {
    return this.$table.get(key) !== undefined;
  }

  override containsValue(value: unknown): boolean {
    return seekElement(new EnumMapIterator(this.$table, "values"), value);
  }

  override get(key: unknown): V | null {
    return this.$table.get(key) ?? null;
  }

  override put(key: K, value: V): V | null {
    return this.$table.put(key, orNull(value)) ?? null;
  }

  override putAll(m: MapSource<K, V>): void {
    const table = this.$table;
    if (m instanceof EnumMap && m.$table.type === table.type) return table.putAll(m.$table);
    const { keys, values } = mappingsOf<K, V>(m);
    for (const key of keys) requireOrdinalIn(table.type, key);
    keys.forEach((key, i) => this.put(key, values[i]));
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown, value?: unknown): V | null | boolean {
    return arguments.length > 1 ? super.remove(key, value) : (this.$table.remove(key) ?? null);
  }

  override clear(): void {
    this.$table.clear();
  }

  override keySet(): Set<K> {
    return new EnumKeys(this, traversalOf(this.$table, "keys"));
  }

  override values(): Collection<V> {
    return new Values(this, traversalOf(this.$table, "values"));
  }

  entrySet(): Set<Entry<K, V>> {
    return new EnumEntries(this, traversalOf(this.$table, "entries"));
  }

  override equals(o: unknown): boolean {
    const table = this.$table;
    return equalsMap(this, o, (other) => {
      if (other instanceof EnumMap) return table.hasSameMappings(other.$table);
      return other.size() === table.size && hasMappings(other, traversalOf(table, "pairs"));
    });
  }

  override hashCode(): number {
    return hashOfMappings(traversalOf(this.$table, "pairs"));
  }

  /** A shallow copy, of the same class. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$table = tableOf(this);
    return copy;
  }
}

function traversalOf<K extends Enum, V, P extends Part>(table: EnumTable<K, V>, part: P): Traversal<Parts<K, V>[P]> {
  return new IteratorTraversal(EnumMapIterator<K, V, P>, table, part);
}

function tableOf<K extends Enum, V>(source: unknown): EnumTable<K, V> {
  if (source instanceof EnumMap) {
    const copy = new EnumTable<K, V>(source.$table.type);
    copy.putAll(source.$table);
    return copy;
  }
  const { keys, values } = mappingsOf<K, V>(source);
  if (keys.length === 0) throw new IllegalArgumentException("an empty map does not tell the enum; pass its class");
  const table = new EnumTable<K, V>(enumClassOf(keys[0]));
  keys.forEach((key, i) => table.put(key, values[i]));
  return table;
}
