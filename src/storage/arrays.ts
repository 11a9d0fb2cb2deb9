/* Edits of plain arrays that take any number of elements. A spread argument would overflow the stack. */

/** Replaces `items[from..to)` with `insert`, in place. */
export function spliceArray<E>(items: E[], from: number, to: number, insert: readonly E[]): void {
  if (insert.length <= to - from) {
    for (const item of insert) items[from++] = item;
    if (from < to) items.splice(from, to - from);
    return;
  }
  const tail = items.slice(to);
  items.length = from;
  for (const item of insert) items.push(item);
  for (const item of tail) items.push(item);
}

export function insertIntoArray<E>(items: E[], index: number, item: E): void {
  if (index === items.length) items.push(item);
  else items.splice(index, 0, item);
}

/** Returns the first of the elements removed. */
export function removeFromArray<E>(items: E[], index: number, count = 1): E {
  if (index === items.length - 1) return items.pop() as E;
  return index === 0 && count === 1 ? (items.shift() as E) : items.splice(index, count)[0];
}

/** V8 turns an array into a slow dictionary if its length is set beyond this, but not if it is pushed there. */
const LONGEST_TO_SET = 2 ** 25;

/** Makes an array longer. The new cells read as undefined. */
export function lengthenArray(items: unknown[], length: number): void {
  if (length <= LONGEST_TO_SET) items.length = length;
  else while (items.length < length) items.push(undefined);
}
