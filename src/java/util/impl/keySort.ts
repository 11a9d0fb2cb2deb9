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
  /** Later items with the same key, which so need no place in the sort. */
  others: T[] | null;
}

/** Items are gathered under this many keys at most, so that the search stays cheap where few keys recur. */
const MOST_GATHERED_KEYS = 2048;

/** Natural order, where only the sign counts. The engine finds that for two strings faster than their distance. */
export function signOfNaturalOrder(a: unknown, b: unknown): number {
  if (typeof a === "string" && typeof b === "string") return a === b ? 0 : a < b ? -1 : 1;
  return compareNaturally(a, b);
}

/** Whether row `a` must come before row `b`. For strings and numbers that takes one comparison, where a sign takes two. */
function precedes<T>({ keyOrder, descending }: SortKey<T>, a: Row<T>, b: Row<T>): boolean {
  const first = descending ? b.key : a.key;
  const second = descending ? a.key : b.key;
  if (keyOrder !== null) return keyOrder(first, second) < 0;
  if (typeof first === "string" && typeof second === "string") return first < second;
  if (typeof first === "number" && typeof second === "number" && second === second) return first < second;
  return compareNaturally(first, second) < 0;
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
  if (to - from < 8 || precedes(key, spare[middle], spare[middle - 1])) {
    while (left < middle && right < to) {
      target[next++] = precedes(key, spare[right], spare[left]) ? spare[right++] : spare[left++];
    }
  }
  while (left < middle) target[next++] = spare[left++];
  while (right < to) target[next++] = spare[right++];
}

/** Keys often recur: a city, a status, an age. Items with the same string or number then share a row. */
function rowsOf<T>(items: T[], { keyOf, keyOrder }: SortKey<T>): Row<T>[] {
  const rows: Row<T>[] = [];
  const rowsByKey = new Map<unknown, Row<T>>();
  for (const item of items) {
    const key = keyOf(item);
    const mayShare = keyOrder === null && (typeof key === "string" || typeof key === "number");
    const shared = mayShare ? rowsByKey.get(key) : undefined;
    if (shared !== undefined) {
      (shared.others ??= []).push(item);
    } else {
      const row = { key, item, others: null };
      rows.push(row);
      if (mayShare && rows.length <= MOST_GATHERED_KEYS) rowsByKey.set(key, row);
    }
  }
  return rows;
}

/**
 * Sorts `items` stably. `sortTies` is given each run of two or more whose keys tie, to sort in place. If a callback
 * throws, `items` is as it was.
 */
export function sortByKey<T>(items: T[], key: SortKey<T>, sortTies: ((run: T[]) => unknown) | null): void {
  const rows = rowsOf(items, key);
  if (rows.length > 1) mergeSort(key, rows, rows.slice(), 0, rows.length);
  const sorted: T[] = [];
  let runStart = 0;
  for (let i = 0; i < rows.length; i++) {
    const { item, others } = rows[i];
    sorted.push(item);
    if (others !== null) for (const other of others) sorted.push(other);
    if (sortTies === null || (i + 1 < rows.length && !precedes(key, rows[i], rows[i + 1]))) continue;
    if (sorted.length - runStart > 1) {
      const run = sorted.slice(runStart);
      sortTies(run);
      for (const tied of run) sorted[runStart++] = tied;
    }
    runStart = sorted.length;
  }
  for (let i = 0; i < sorted.length; i++) items[i] = sorted[i];
}
