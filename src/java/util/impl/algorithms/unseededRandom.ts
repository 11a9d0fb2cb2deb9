import type { RandomSource } from "../../Collections.js";
import { unpredictableBits } from "../random/entropy.js";

/** What `Collections.shuffle` draws on by default. */
export const unseededRandom: RandomSource = {
  nextInt: (bound) => Math.floor((unpredictableBits() / 2 ** 32) * bound),
};
