/* What every list answers in the same way, whichever class it extends. */
import { equal } from "../../../../core/equality.js";
import { isKind, Kind } from "../../../../core/kinds.js";
import { unwrap } from "../../../../core/unwrap.js";
import type { Collection } from "../../Collection.js";
import type { List } from "../../List.js";

export function listEquals(list: List<unknown>, o: unknown): boolean {
  const other = unwrap(o) as List<unknown>;
  if (other === list) return true;
  if (!isKind(other, Kind.List)) return false;
  const mine = list.iterator();
  const theirs = other.iterator();
  while (mine.hasNext() && theirs.hasNext()) if (!equal(mine.next(), theirs.next())) return false;
  return !mine.hasNext() && !theirs.hasNext();
}

export function firstIndexOf(list: List<unknown>, o: unknown): number {
  for (const it = list.listIterator(); it.hasNext();) if (equal(o, it.next())) return it.previousIndex();
  return -1;
}

export function lastIndexOf(list: List<unknown>, o: unknown): number {
  for (const it = list.listIterator(list.size()); it.hasPrevious();) if (equal(o, it.previous())) return it.nextIndex();
  return -1;
}

/** Java's `remove(Object)`. A subclass may have overridden it as `remove`, which on a list takes a number as an index. */
export function removeObject(c: Collection<unknown>, o: unknown): boolean {
  return typeof o === "number" && isKind(c, Kind.List) ? c.removeElement(o) : c.remove(o);
}
