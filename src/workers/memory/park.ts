/* The one place where a thread blocks for an internal lock. */
import { host } from "../../waiting/host.js";

/**
 * Waits until the word at `at` is no longer `word`, for at most `millis`, and returns how many of those are left. It may
 * return early. On a page's main thread, where `Atomics.wait` throws, it spins.
 */
export function park(ints: Int32Array, at: number, word: number, millis: number): number {
  const clock = host.performance ?? host.Date;
  const deadline = clock.now() + millis;
  try {
    if (Atomics.wait(ints, at, word, millis) === "timed-out") return 0;
  } catch {
    while (Atomics.load(ints, at) === word && clock.now() < deadline);
  }
  return deadline - clock.now();
}
