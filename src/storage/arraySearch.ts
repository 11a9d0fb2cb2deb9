/* Linear search of an array by Java's equality. */
import { equal, isStrictlyComparable } from "../core/equality.js";

export function indexIn(items: readonly unknown[], target: unknown, from = 0): number {
  if (isStrictlyComparable(target)) return items.indexOf(target, from);
  // `equals` may make the array longer or shorter.
  for (let i = from, end = items.length; i < end && i < items.length; i++) if (equal(target, items[i])) return i;
  return -1;
}

export function lastIndexIn(items: readonly unknown[], target: unknown, from = items.length - 1): number {
  for (let i = from; i >= 0; i--) if (i < items.length && equal(target, items[i])) return i;
  return -1;
}
