/* The spliterator characteristics, with the JVM's values, and the combinations that recur. */

export const DISTINCT = 0x1;
export const SORTED = 0x4;
export const ORDERED = 0x10;
export const SIZED = 0x40;
export const NONNULL = 0x100;
export const IMMUTABLE = 0x400;
export const CONCURRENT = 0x1000;
export const SUBSIZED = 0x4000;

export const FULLY_SIZED = SIZED | SUBSIZED;
export const SORTED_SET = ORDERED | SORTED | DISTINCT;
