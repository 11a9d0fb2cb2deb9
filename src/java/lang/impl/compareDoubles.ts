/** Java's total order of doubles. Unlike the natural order of numbers here, it puts `-0` before `0`. */
export function compareDoubles(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  return Number.isNaN(a) || (Object.is(b, -0) && a === 0) ? 1 : -1;
}
