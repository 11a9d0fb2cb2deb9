import { unsupported } from "../../../core/checks.js";
import { borrowMethods, declareClass } from "../../../core/classes.js";
import { AbstractSet } from "../AbstractSet.js";
import { equalsSetBothWays } from "../impl/collection/membership.js";
import { SetView } from "../impl/map/SetView.js";
import type { Traversal } from "../impl/map/Traversal.js";
import type { Iterator } from "../Iterator.js";
import type { Set } from "../Set.js";
import type { ConcurrentHashMap } from "./ConcurrentHashMap.js";
import { containsAllWithoutNull, removeAllFromView } from "./impl/concurrentHashViews.js";
import { requireKey } from "./impl/concurrentMaps.js";
import { ConcurrentTraversal } from "./impl/ConcurrentTraversal.js";

export interface KeySetView<K, V> {
  /** How many keys the map has. */
  size(): number;
  /** A weakly consistent iterator over the keys. */
  iterator(): Iterator<K>;
}

/**
 * The keys of a {@link ConcurrentHashMap}, also known as `ConcurrentHashMap.KeySetView`. If
 * it has a mapped value it can add keys, and so serves as a concurrent hash set.
 *
 * - **Consistency:** weakly consistent.
 * - **Nulls:** refused.
 * - **Costs:** those of the map.
 *
 * @throws NullPointerException if `element` or `o` is null [not in equals]
 * @throws NullPointerException if an element of `c` is null [in addAll, removeAll]
 * @example
 * ```ts
 * const online = ConcurrentHashMap.newKeySet<string>();
 * online.add("ada"); // true
 * ```
 * @hideconstructor
 * @group java.util.concurrent
 */
export class KeySetView<K, V> extends AbstractSet<K> implements Set<K> {
  static {
    declareClass(this, "KeySetView");
    borrowMethods(this, SetView);
  }

  /** @internal */
  readonly $map: ConcurrentHashMap<K, V>;
  /** @internal */
  readonly $traversal: Traversal<K>;
  /** @internal */
  readonly $mappedValue: V | null;

  /** @internal */
  constructor(map: ConcurrentHashMap<K, V>, mappedValue: V | null) {
    super();
    this.$map = map;
    this.$traversal = new ConcurrentTraversal(map, "keys", false);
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

  override contains(o: unknown): boolean {
    return this.$map.containsKey(o);
  }

  /** Whether each element of `c` is a key. Unlike `contains`, it returns false for a null, and does not throw. */
  override containsAll(c: Iterable<unknown>): boolean {
    return containsAllWithoutNull(this, c);
  }

  /** @throws UnsupportedOperationException if this view has no mapped value */
  override add(element: K): boolean {
    const value = valueToAdd(this);
    return this.$map.$table.put(requireKey(element), value, false) === null;
  }

  /** @throws UnsupportedOperationException if this view has no mapped value */
  override addAll(c: Iterable<K>): boolean {
    valueToAdd(this);
    return super.addAll(c);
  }

  override remove(o: unknown): boolean {
    return this.$map.remove(o) != null;
  }

  /** Removes each element of `c` from the map's keys. */
  override removeAll(c: Iterable<unknown>): boolean {
    return removeAllFromView(this, this.$map.$table, c);
  }

  override equals(o: unknown): boolean {
    return equalsSetBothWays(this, o);
  }

  /** @internal */
  override $admit(element: K): K {
    return requireKey(element);
  }
}

function valueToAdd<V>(view: KeySetView<unknown, V>): V {
  return view.$mappedValue ?? unsupported(view, "add without a mapped value: use keySet(value)");
}
