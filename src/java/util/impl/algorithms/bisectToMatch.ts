/**
 * Java's binary search. `compareAt` compares the element at an index with the key. Returns the first match that it
 * probes, which among equal elements is the one that the JVM finds; or else `-insertionPoint - 1`.
 */
export function bisectToMatch(from: number, to: number, compareAt: (index: number) => number): number {
  while (from < to) {
    const middle = (from + to - 1) >>> 1;
    const order = compareAt(middle);
    if (order === 0) return middle;
    if (order < 0) from = middle + 1;
    else to = middle;
  }
  return -from - 1;
}
