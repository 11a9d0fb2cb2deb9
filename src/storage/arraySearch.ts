/* Linear search of an array by Java's equality. */
import { equal, isStrictlyComparable } from "../core/equality.js";

/** The first index in `[from, to)` of an element that equals `target`, or -1. */
export function indexIn(items: readonly unknown[], target: unknown, from = 0, to = items.length): number {
  if (to === items.length && isStrictlyComparable(target)) return items.indexOf(target, from);
  // `equals` may make the array longer or shorter.
  for (let i = from; i < to && i < items.length; i++) if (equal(target, items[i])) return i;
  return -1;
}

/** The last index in `[from, to)` of an element that equals `target`, or -1. */
export function lastIndexIn(items: readonly unknown[], target: unknown, from = 0, to = items.length): number {
  if (from === 0 && to > 0 && isStrictlyComparable(target)) return items.lastIndexOf(target, to - 1);
  for (let i = to - 1; i >= from; i--) if (i < items.length && equal(target, items[i])) return i;
  return -1;
}
