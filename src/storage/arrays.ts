/* Edits of plain arrays that take any number of elements. */

/*
 * V8 lays an array out in one of three ways: for small integers, for doubles, or for any value. Code that has met
 * several runs at half the speed, so the lists keep all their arrays in the third, as Java keeps references.
 */
const EMPTY_OF_ANY: readonly unknown[] = /* @__PURE__ */ [null].slice(1);

/** A new empty array, laid out for any value. */
export function emptyArrayOfAny<E>(): E[] {
  return EMPTY_OF_ANY.slice() as E[];
}

/** The same elements in an array that is laid out for any value: `items` itself, unless it is empty. */
export function asArrayOfAny<E>(items: E[]): E[] {
  if (items.length === 0) return emptyArrayOfAny();
  const first = items[0];
  items[0] = null as E;
  items[0] = first;
  return items;
}

/** The most elements that are passed to `splice` as arguments. Far more would overflow the stack. */
const MOST_TO_SPREAD = 4096;

/** Replaces `items[from..to)` with `insert`, in place. */
export function spliceArray<E>(items: E[], from: number, to: number, insert: readonly E[]): void {
  if (insert.length <= to - from) {
    for (let i = 0; i < insert.length; i++) items[from + i] = insert[i];
    if (insert.length < to - from) items.splice(from + insert.length, to - from - insert.length);
  } else if (to < items.length && insert.length <= MOST_TO_SPREAD) {
    items.splice(from, to - from, ...insert);
  } else {
    const tail = to < items.length ? items.slice(to) : [];
    if (from < items.length) items.length = from;
    for (let i = 0; i < insert.length; i++) items.push(insert[i]);
    for (let i = 0; i < tail.length; i++) items.push(tail[i]);
  }
}

/** Removes the elements at the given indexes, which ascend, in one pass. */
export function removeIndexes(items: unknown[], indexes: readonly number[]): void {
  if (indexes.length === 0) return;
  let kept = indexes[0];
  for (let i = 0; i < indexes.length; i++) {
    const end = i + 1 < indexes.length ? indexes[i + 1] : items.length;
    for (let survivor = indexes[i] + 1; survivor < end; survivor++) items[kept++] = items[survivor];
  }
  items.length = kept;
}

/**
 * Call this after storing a copied array in a field, with what the field then reads as. Behind a deep proxy (Vue's
 * `reactive`) the two differ, and the copy holds proxies of the elements. Writing each through the proxy restores it.
 */
export function restoreBehindProxy<E>(stored: E[], copy: readonly E[]): void {
  if (stored !== copy) for (let i = 0; i < copy.length; i++) stored[i] = copy[i];
}

/** Up to this many elements, a loop moves them in less time than it takes to call `splice`. */
const MOST_MOVED_BY_LOOP = 12;

export function insertIntoArray<E>(items: E[], index: number, item: E): void {
  if (index === items.length) return void items.push(item);
  if (items.length - index > MOST_MOVED_BY_LOOP) return void items.splice(index, 0, item);
  let gap = items.push(item) - 1;
  for (; gap > index; gap--) items[gap] = items[gap - 1];
  items[gap] = item;
}

/** Returns the first of the elements removed. */
export function removeFromArray<E>(items: E[], index: number, count = 1): E {
  if (index === items.length - 1) return items.pop() as E;
  return index === 0 && count === 1 ? (items.shift() as E) : items.splice(index, count)[0];
}

/** V8 turns an array into a slow dictionary if its length is set beyond this, but not if it is pushed there. */
export const LONGEST_TO_SET = 2 ** 25;

/** Makes an array longer. The new cells read as undefined. */
export function lengthenArray(items: unknown[], length: number): void {
  if (length <= LONGEST_TO_SET) items.length = length;
  else while (items.length < length) items.push(undefined);
}
