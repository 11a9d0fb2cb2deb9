import { isKind, type Kind } from "../../../../core/kinds.js";
import { Order } from "../../../../core/Order.js";
import { describe } from "../../../../core/text.js";
import { IllegalArgumentException } from "../../../../core/Throwable.js";
import { BPlusTree } from "../../../../storage/tree/BPlusTree.js";
import type { Bound, KeyOrder } from "../../../../storage/tree/Range.js";
import type { Span } from "../../../../storage/tree/Span.js";
import type { Comparator } from "../../Comparator.js";
import type { NavigableMap } from "../../NavigableMap.js";
import type { SortedMap } from "../../SortedMap.js";
import { type Mappings, mappingsOf } from "../collection/inputs.js";
import { comparatorOf, reverseOf } from "../comparators.js";

/** What the code for ranges and views asks of a sorted map, or of a view of one, on any kind of tree. */
export interface Spanning<K, V> extends NavigableMap<K, V> {
  readonly $tree: KeyOrder<K>;
  /** What the map shows of the tree. */
  readonly $span: Span<K>;
  /** Only a view has this: the map that owns the tree. */
  readonly $base?: Spanning<K, V>;
  /** The key as it is searched for. It throws if the map forbids null. */
  $searchKey(key: unknown): K;
  /** The key as it is stored. It throws if the key cannot be put through this map. */
  $admitKey(key: K): K;
  /** Whether a range of this map may have `bound` as its high or its low end. */
  $allowsBound(bound: Bound<K>, high: boolean): boolean;
  /** A map of this one's class that shows another span of the same tree. */
  $view(span: Span<K>): NavigableMap<K, V>;
}

/** A `TreeMap`, a `ConcurrentSkipListMap`, or a view of one. */
export interface TreeBacked<K, V> extends Spanning<K, V> {
  readonly $tree: BPlusTree<K, V>;
}

/** The order of what the map shows; null for natural order, ascending. */
export function orderOf<K>({ $tree, $span }: Spanning<K, unknown>): Comparator<K> | null {
  return $span.descending ? reverseOf(comparatorOf($tree.order)) : comparatorOf($tree.order);
}

/** Fills the empty tree of a new map from a constructor's argument, without calling anything that a user may override. */
export function fillTree<K, V>(tree: BPlusTree<K, V>, { keys, values }: Mappings<K, V>, sorted: boolean): void {
  if (sorted) tree.appendAll(keys, values);
  else keys.forEach((key, i) => tree.put(key, values[i], true));
}

/** A new tree of what the map shows, in the map's order. */
export function copyTree<K, V>(map: TreeBacked<K, V>): BPlusTree<K, V> {
  const tree = new BPlusTree<K, V>(map.$span.descending ? new Order(orderOf(map)) : map.$tree.order);
  fillTree(tree, mappingsOf<K, V>(map), true);
  return tree;
}

/** Whether `source` is sorted as the map is, and the map is empty and shows its whole tree, so that it can be filled in O(n). */
export function canAppendAll<K>(
  map: TreeBacked<K, unknown>,
  source: unknown,
  kind: Kind.SortedMap | Kind.SortedSet,
): boolean {
  const { $tree, $span } = map;
  if ($tree.size > 0 || $span.isBounded || $span.descending || !isKind(source, kind)) return false;
  return (source as SortedMap<K, unknown>).comparator() === orderOf(map);
}

export function failOutside(key: unknown): never {
  throw new IllegalArgumentException(`${describe(key)} is outside the range of this view`);
}

/** Both forms of `replace`: `values` is the new value, or the expected one and the new. */
export function replaceIn<K, V>(tree: BPlusTree<K, V>, key: K, values: V[]): V | null | boolean {
  const isConditional = values.length > 1;
  const place = isConditional ? tree.locateMapping(key, values[0]) : tree.locate(key);
  if (!place?.found) return isConditional ? false : null;
  const old = place.value;
  tree.setValue(place, values[isConditional ? 1 : 0] ?? (null as V));
  return isConditional || old;
}
