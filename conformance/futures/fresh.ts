import type { Totals } from "../guava/results.js";
import type { Library } from "./format.js";
import { record } from "./recording.js";
import { replay } from "./replay.js";

/** Records new graphs of stages, replays them on the built package, and prints the shortest that differs. */
export async function runFreshFutures({
  seed,
  scenarios = 3000,
}: {
  seed: number;
  scenarios?: number;
}): Promise<Totals> {
  console.log(`Recording ${scenarios} graphs of CompletableFuture stages on the JVM, with seed ${seed}`);
  const library = (await import("java-util-concurrent")) as unknown as Library;
  const mismatches = await replay(library, record(seed, scenarios));
  console.log(`${scenarios - mismatches.length} graphs match, ${mismatches.length} differ`);
  if (mismatches.length > 0) console.log(mismatches.reduce((a, b) => (b.length < a.length ? b : a)));
  return { passed: scenarios - mismatches.length, failed: mismatches.length, skipped: 0 };
}
