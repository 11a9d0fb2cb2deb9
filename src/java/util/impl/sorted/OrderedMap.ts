import { checkAttempts, checkUnchanged, failEmpty, unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { Kind } from "../../../../core/kinds.js";
import { Order } from "../../../../core/Order.js";
import { shallowCopy } from "../../../../core/shallowCopy.js";
import { describe } from "../../../../core/text.js";
import { type Cursor, type Remapping, skipsRemapping, type When } from "../../../../storage/mapProtocol.js";
import { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import type { Place } from "../../../../storage/tree/Node.js";
import { type Bound, EVERYTHING, Range } from "../../../../storage/tree/Range.js";
import { TreeCursor } from "../../../../storage/tree/TreeCursor.js";
import type { Comparator } from "../../Comparator.js";
import type { Entry } from "../../Entry.js";
import type { MapSource } from "../../Map.js";
import type { NavigableMap } from "../../NavigableMap.js";
import type { NavigableSet } from "../../NavigableSet.js";
import type { SequencedCollection } from "../../SequencedCollection.js";
import type { SequencedSet } from "../../SequencedSet.js";
import { SimpleImmutableEntry } from "../../SimpleImmutableEntry.js";
import { type Mappings, mappingsOf } from "../collection/inputs.js";
import { sortedSource } from "../collection/sortedSource.js";
import { comparatorOf, reverseOf } from "../comparators.js";
import { SequencedEntrySet, SequencedKeySet, SequencedValues } from "../map/sequencedViews.js";
import { StoredMap } from "../map/StoredMap.js";
import { boundOf, twoBounds } from "./bounds.js";
import { NavigableKeySet } from "./NavigableKeySet.js";
import { OrderedView } from "./OrderedView.js";

/**
 * A navigable map over a range of a skip list, in either direction. The whole map is the view with no bounds, so a
 * view of a view costs no more than the map. `View` is the type that a subclass gives its views.
 */
export abstract class OrderedMap<K, V, View extends NavigableMap<K, V> = NavigableMap<K, V>>
  extends StoredMap<K, V>
  implements NavigableMap<K, V>
{
  static {
    declareClass(this, "OrderedMap", Kind.NavigableMap);
  }

  /** @internal */
  $list: BPlusTree<K, V>;
  /** @internal Null for the whole list. */
  $range: Range<K> | null = null;
  /** @internal */
  $descending = false;

  /** @internal */
  constructor(source: unknown) {
    super();
    if (source instanceof OrderedView) {
      this.$list = source.list;
      if (source.range.low !== null || source.range.high !== null) this.$range = source.range;
      this.$descending = source.descending;
      return;
    }
    const { order, contents, sorted } = sortedSource<K>(source, Kind.SortedMap);
    this.$list = new BPlusTree(order);
    if (contents === undefined) return;
    const { keys, values } = this.$admitAll(contents as MapSource<K, V>);
    if (sorted) this.$list.appendAll(keys, values);
    else keys.forEach((key, i) => this.$put(key, values[i], true));
  }

  /** @internal A map of the subclass's kind that shows `view`. */
  abstract $view(view: OrderedView<K, V>): View & OrderedMap<K, V>;

  /** @internal Whether a range of this map may have `bound` as its high or its low end. */
  abstract $allowsBound(range: Range<K>, bound: Bound<K>, high: boolean): boolean;

  comparator(): Comparator<K> | null {
    const { order } = this.$list;
    return this.$descending ? reverseOf(comparatorOf(order)) : comparatorOf(order);
  }

  override size(): number {
    return this.$range === null ? this.$list.size : this.$range.size(this.$list);
  }

  override isEmpty(): boolean {
    return this.$range === null ? this.$list.size === 0 : this.$end(false) === null;
  }

  override get(key: unknown): V | null {
    return this.$lookup(key) ?? null;
  }

  override put(key: K, value: V): V | null {
    return this.$put(key, value, true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.$put(key, value, false);
  }

  putFirst(_key: K, _value: V): V | null {
    return unsupported(this, "putFirst");
  }

  putLast(_key: K, _value: V): V | null {
    return unsupported(this, "putLast");
  }

  override clear(): void {
    if (this.$range === null) this.$list.clear();
    else this.$range.clear(this.$list);
  }

  firstKey(): K {
    return (this.$end(false) ?? failEmpty(this)).key;
  }

  lastKey(): K {
    return (this.$end(true) ?? failEmpty(this)).key;
  }

  firstEntry(): Entry<K, V> | null {
    return entryAt(this.$end(false));
  }

  lastEntry(): Entry<K, V> | null {
    return entryAt(this.$end(true));
  }

  pollFirstEntry(): Entry<K, V> | null {
    return this.$poll(false);
  }

  pollLastEntry(): Entry<K, V> | null {
    return this.$poll(true);
  }

  lowerKey(key: K): K | null {
    return keyAt(this.$near(key, true, false));
  }

  floorKey(key: K): K | null {
    return keyAt(this.$near(key, true, true));
  }

  ceilingKey(key: K): K | null {
    return keyAt(this.$near(key, false, true));
  }

  higherKey(key: K): K | null {
    return keyAt(this.$near(key, false, false));
  }

  lowerEntry(key: K): Entry<K, V> | null {
    return entryAt(this.$near(key, true, false));
  }

  floorEntry(key: K): Entry<K, V> | null {
    return entryAt(this.$near(key, true, true));
  }

  ceilingEntry(key: K): Entry<K, V> | null {
    return entryAt(this.$near(key, false, true));
  }

  higherEntry(key: K): Entry<K, V> | null {
    return entryAt(this.$near(key, false, false));
  }

  subMap(fromKey: K, toKey: K): View;
  subMap(fromKey: K, fromInclusive: boolean, toKey: K, toInclusive: boolean): View;
  subMap(...args: unknown[]): View {
    return this.$view(this.$narrowed(...twoBounds<K>(args)));
  }

  headMap(toKey: K, inclusive = false): View {
    return this.$view(this.$narrowed(null, boundOf(toKey, inclusive)));
  }

  tailMap(fromKey: K, inclusive = true): View {
    return this.$view(this.$narrowed(boundOf(fromKey, inclusive), null));
  }

  descendingMap(): View {
    return this.$view(this.$turned());
  }

  reversed(): View {
    return this.descendingMap();
  }

  /** The same as `navigableKeySet()`. */
  override keySet(): NavigableSet<K> {
    return this.navigableKeySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return new NavigableKeySet<K>(this);
  }

  descendingKeySet(): NavigableSet<K> {
    return this.descendingMap().navigableKeySet();
  }

  sequencedKeySet(): SequencedSet<K> {
    return new SequencedKeySet<K>(this);
  }

  sequencedValues(): SequencedCollection<V> {
    return new SequencedValues<V>(this);
  }

  sequencedEntrySet(): SequencedSet<Entry<K, V>> {
    return new SequencedEntrySet<K, V>(this);
  }

  /** A shallow copy, of the same class and with the same comparator. It takes O(n). */
  clone(): this {
    const copy = shallowCopy(this);
    const { keys, values } = mappingsOf<K, V>(this);
    copy.$list = new BPlusTree(this.$descending ? new Order(this.comparator()) : this.$list.order);
    copy.$range = null;
    copy.$descending = false;
    copy.$list.appendAll(keys, values);
    return copy;
  }

  /** @internal */
  override $keyOrder(): Comparator<K> | null {
    return this.comparator();
  }

  /** @internal */
  $cursor(): Cursor<K, V> {
    return new TreeCursor(this.$list.readable(), this.$range ?? EVERYTHING, this.$descending);
  }

  /** @internal The place of a key that is there, or null. */
  $find(key: unknown): Place<K, V> | null {
    if (key == null) this.$checkKey((key = null));
    if (this.$range !== null && !this.$range.includes(this.$list, key as K)) return null;
    const place = this.$list.locate(key as K);
    return place.found ? place : null;
  }

  /** @internal */
  override $lookup(key: unknown): V | undefined {
    return this.$find(key)?.value;
  }

  /** @internal */
  override $remove(key: unknown): V | undefined {
    const place = this.$find(key);
    if (place === null) return undefined;
    const { value } = place;
    this.$list.remove(place);
    return value;
  }

  /** @internal The comparator may have removed the key since it was found, and `put` would bring it back. */
  override $overwrite(key: K, value: V): V | null {
    const place = this.$find(key);
    if (place === null) return null;
    const old = place.value;
    this.$list.setValue(place, value ?? (null as V));
    return old;
  }

  /** @internal Throws unless the key may be put through this view. */
  $admitKey(key: K): K {
    if (key == null) this.$checkKey((key = null as K));
    return this.$range === null || this.$range.includes(this.$list, key) ? key : failOutside(key);
  }

  /** @internal */
  $put(given: K, value: V, overwrite: boolean): V | null {
    const key = this.$admitKey(given);
    if (value == null) this.$checkValue((value = null as V));
    const place = this.$list.locateForInsert(key);
    const old = place.found ? place.value : null;
    if (!place.found) this.$list.insert(place, key, value);
    else if (overwrite || old === null) this.$list.setValue(place, value);
    return old;
  }

  /** @internal */
  override $putAll(mappings: Mappings<K, V>): void {
    for (const key of mappings.keys) this.$admitKey(key);
    super.$putAll(mappings);
  }

  /** @internal If the function changes its own key in a concurrent map, the step starts over, as it does on the JVM. */
  override $remap(key: K, when: When, fn: Remapping<V>): V | null {
    const list = this.$list;
    for (let attempts = 0; ; checkAttempts(++attempts)) {
      let place = this.$find(key);
      const old = place?.value ?? null;
      if (skipsRemapping(when, old)) return old;
      const { version } = list;
      const value = fn(old) ?? null;
      if (!this.$concurrent) checkUnchanged(list.version, version);
      else if (version !== list.version) place = this.$find(key);
      if (this.$concurrent && !Object.is(place?.value ?? null, old)) continue;

      if (place === null && value !== null) this.$put(key, value, true);
      else if (place !== null && value !== null) list.setValue(place, value);
      else if (place !== null && when !== "absent") list.remove(place);
      return value;
    }
  }

  /** @internal The place of this view's last or first key, or null if it is empty. */
  $end(last: boolean): Place<K, V> | null {
    const list = this.$list;
    const range = this.$range;
    const high = last !== this.$descending;
    if (range !== null) return range.end(list, high);
    const place = list.edge(high);
    return place.toKey(high) ? place : null;
  }

  /** @internal */
  $poll(last: boolean): Entry<K, V> | null {
    const place = this.$end(last);
    const entry = entryAt(place);
    if (place !== null) this.$list.remove(place);
    return entry;
  }

  /** @internal The place of the nearest key before or after `key`, in this view's direction. */
  $near(key: K, before: boolean, inclusive: boolean): Place<K, V> | null {
    if (key == null) this.$checkKey((key = null as K));
    const list = this.$list;
    const range = this.$range;
    const down = before !== this.$descending;
    if (range !== null) return range.nearest(list, key, down, inclusive);
    const place = list.boundary(key, down === inclusive);
    return place.toKey(down) ? place : null;
  }

  /** @internal */
  $turned(): OrderedView<K, V> {
    return new OrderedView(this.$list, this.$range ?? EVERYTHING, !this.$descending);
  }

  /** @internal The part of this view from one bound to another, in its direction. Null keeps that end. */
  $narrowed(from: Bound<K> | null, to: Bound<K> | null): OrderedView<K, V> {
    const list = this.$list;
    const range = this.$range ?? EVERYTHING;
    const [low, high] = this.$descending ? [to, from] : [from, to];
    for (const bound of [from, to]) if (bound !== null) this.$checkKey(bound.key);
    for (const bound of [from, to]) {
      if (bound !== null && !this.$allowsBound(range, bound, bound === high)) failOutside(bound.key);
    }
    const narrowed = new Range(low ?? range.low, high ?? range.high);
    if (narrowed.low !== null && narrowed.high !== null && list.compare(narrowed.low.key, narrowed.high.key) > 0) {
      const ends = [narrowed.low.key, narrowed.high.key].map(describe);
      throw new IllegalArgumentException(
        `range ${(this.$descending ? ends.reverse() : ends).join(" to ")} is the wrong way round`,
      );
    }
    return new OrderedView(list, narrowed, this.$descending);
  }
}

function failOutside(key: unknown): never {
  throw new IllegalArgumentException(`${describe(key)} is outside the range of this view`);
}

function keyAt<K>(place: Place<K, unknown> | null): K | null {
  return place === null ? null : place.key;
}

function entryAt<K, V>(place: Place<K, V> | null): Entry<K, V> | null {
  return place === null ? null : new SimpleImmutableEntry(place.key, place.value);
}
