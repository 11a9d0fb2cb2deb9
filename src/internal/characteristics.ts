/* The spliterator characteristics under short names, and the combinations that recur. */
import { Spliterator } from "../java/util/Spliterator.js";

export const { CONCURRENT, DISTINCT, IMMUTABLE, NONNULL, ORDERED, SIZED, SORTED, SUBSIZED } = Spliterator;

export const FULLY_SIZED = SIZED | SUBSIZED;
export const SORTED_SET = ORDERED | SORTED | DISTINCT;
