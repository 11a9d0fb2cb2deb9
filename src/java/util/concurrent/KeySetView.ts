import { unsupported } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { isKind, Kind } from "../../../core/kinds.js";
import { elementsOf } from "../impl/collection/inputs.js";
import { KeySet } from "../impl/map/KeySet.js";
import type { Set } from "../Set.js";
import type { ConcurrentHashMap } from "./ConcurrentHashMap.js";

/**
 * The keys of a {@link ConcurrentHashMap:class | ConcurrentHashMap}, also known as `ConcurrentHashMap.KeySetView`. If it
 * has a mapped value it can add keys, and so serves as a concurrent hash set.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused.
 * - **Costs:** those of the map.
 *
 * @example
 * ```ts
 * const online = ConcurrentHashMap.newKeySet<string>();
 * online.add("ada"); // true
 * ```
 * @group java.util.concurrent
 */
export class KeySetView<K, V> extends KeySet<K, ConcurrentHashMap<K, V>> implements Set<K> {
  static {
    declareClass(this, "KeySetView");
  }

  private readonly $mappedValue: V | null;

  /** @internal */
  constructor(map: ConcurrentHashMap<K, V>, mappedValue: V | null) {
    super(map);
    this.$mappedValue = mappedValue;
  }

  /** The map whose keys these are. */
  getMap(): ConcurrentHashMap<K, V> {
    return this.$map;
  }

  /** The value that `add` gives a new key, or `null` if this view cannot add. */
  getMappedValue(): V | null {
    return this.$mappedValue;
  }

  /** Whether each of the given values is a key. Unlike `contains`, this answers false for null. */
  override containsAll(c: Iterable<unknown>): boolean {
    const items = elementsOf(c);
    return !items.includes(null) && super.containsAll(items);
  }

  override add(element: K): boolean {
    return this.$map.putIfAbsent(element, this.$valueToAdd()) === null;
  }

  override addAll(c: Iterable<K>): boolean {
    this.$valueToAdd();
    return super.addAll(c);
  }

  /** Removes each of the given values, and says whether there was one. */
  override removeAll(c: Iterable<unknown>): boolean {
    const walksItself = isKind(c, Kind.Set) && (c as Set<unknown>).size() > this.$map.$table.capacity;
    return walksItself ? super.removeAll(c) : this.$removeEach(c);
  }

  private $valueToAdd(): V {
    return this.$mappedValue ?? unsupported(this, "add without a mapped value: use keySet(value)");
  }

  /** @internal */
  override $admit(element: K): K {
    this.$map.$checkKey(element);
    return element;
  }

  /** @internal */
  override $sameMembers(other: Set<unknown>): boolean {
    return this.containsAll(other) && other.containsAll(this);
  }
}
