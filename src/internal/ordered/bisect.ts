/*
 * Searches of one sorted array of primitives. Each returns how many keys are at most `key`. The two are twins on
 * purpose: the engine specialises a comparison by the types it has seen at that very spot.
 */

export function countNumbersUpTo(keys: readonly number[], key: number): number {
  let low = 0;
  let span = keys.length;
  if (span === 0) return 0;
  // No branch depends on the data, so random keys cost no mispredictions.
  while (span > 1) {
    const half = span >> 1;
    low += half & -Number(keys[low + half] <= key);
    span -= half;
  }
  return low + Number(keys[low] <= key);
}

export function countStringsUpTo(keys: readonly string[], key: string): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (key < keys[middle]) high = middle;
    else low = middle + 1;
  }
  return low;
}
