/*
 * Sorts by a comparator that begins with a key, as `Comparator.comparing(…)` does. Each key is extracted once, and a
 * merge sort compares the keys in a loop that the engine compiles whole. `Array.prototype.sort` would call the
 * comparator for each pair, and that would call the key extractor twice.
 */
import { compareNaturally } from "../../../core/naturalOrder.js";

/** The first key of an order. */
export interface SortKey<T> {
  keyOf(value: T): unknown;
  /** The order of the keys, or null for natural order. */
  readonly keyOrder: { compare(a: unknown, b: unknown): number }["compare"] | null;
  readonly descending: boolean;
}

interface Row<T> {
  readonly key: unknown;
  readonly item: T;
}

/** Natural order, where only the sign counts. The engine finds that for two strings faster than their distance. */
export function signOfNaturalOrder(a: unknown, b: unknown): number {
  if (typeof a === "string" && typeof b === "string") return a === b ? 0 : a < b ? -1 : 1;
  return compareNaturally(a, b);
}

function compareRows<T>({ keyOrder, descending }: SortKey<T>, a: Row<T>, b: Row<T>): number {
  const first = descending ? b.key : a.key;
  const second = descending ? a.key : b.key;
  return keyOrder === null ? signOfNaturalOrder(first, second) : keyOrder(first, second);
}

/** Sorts a range stably into `target`. Both arrays must hold its rows to begin with, and `spare` is spoilt. */
function mergeSort<T>(key: SortKey<T>, target: Row<T>[], spare: Row<T>[], from: number, to: number): void {
  const middle = (from + to) >>> 1;
  if (middle - from > 1) mergeSort(key, spare, target, from, middle);
  if (to - middle > 1) mergeSort(key, spare, target, middle, to);
  let left = from;
  let right = middle;
  let next = from;
  // Halves that are in order already cost one comparison.
  if (to - from < 8 || compareRows(key, spare[middle - 1], spare[middle]) > 0) {
    while (left < middle && right < to) {
      target[next++] = compareRows(key, spare[right], spare[left]) < 0 ? spare[right++] : spare[left++];
    }
  }
  while (left < middle) target[next++] = spare[left++];
  while (right < to) target[next++] = spare[right++];
}

/** A sorted copy. `sortTies` is given each run of two or more items whose keys tie, and returns it sorted. */
export function sortedByKey<T>(items: T[], key: SortKey<T>, sortTies: ((run: T[]) => T[]) | null): T[] {
  const { keyOf } = key;
  const rows = Array.from(items, (item) => ({ key: keyOf(item), item }));
  mergeSort(key, rows, rows.slice(), 0, rows.length);
  const sorted = rows.map(({ item }) => item);
  if (sortTies === null) return sorted;
  for (let from = 0, to = 1; to <= rows.length; to++) {
    if (to < rows.length && compareRows(key, rows[to], rows[from]) === 0) continue;
    if (to - from > 1) for (const item of sortTies(sorted.slice(from, to))) sorted[from++] = item;
    from = to;
  }
  return sorted;
}
