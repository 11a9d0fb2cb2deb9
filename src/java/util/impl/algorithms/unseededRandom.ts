import type { RandomSource } from "../../Collections.js";

/** The one global that browsers, workers and Node all have for random numbers. */
declare const crypto: { getRandomValues(array: Uint32Array): Uint32Array };

/** A call to `crypto` costs as much as hundreds of the numbers that it gives, so they are drawn ahead. */
const BATCH = 1024;

let drawn: Uint32Array | undefined;
let left = 0;

/** What `Collections.shuffle` draws on by default. */
export const unseededRandom: RandomSource = {
  nextInt(bound) {
    drawn ??= new Uint32Array(BATCH);
    if (left === 0) left = crypto.getRandomValues(drawn).length;
    return Math.floor((drawn[--left] / 2 ** 32) * bound);
  },
};
