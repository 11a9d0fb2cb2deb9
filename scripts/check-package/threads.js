// Chromium has no async context. This checks that locks exclude there all the same, and that `within` does the rest.
import { deepStrictEqual } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { bundle } from "./bundles.js";
import { runInChromium } from "./chromium.js";

const EXPECTED = {
  exclusion: { lock: 1, withLock: 1, synchronized: 1, writers: 1, readers: 8, semaphore: 3 },
  handOver: ["a", "b"],
  within: [3, "InterruptedException", "mine"],
  timers: { fired: true, early: false },
  neededNoWarning: true,
  followsOrWarns: true,
};

export async function checkThreadsInBrowser(project) {
  const program = readFileSync(new URL("threadsProgram.js", import.meta.url), "utf8");
  for (const result of await runInChromium(bundle(project, program))) deepStrictEqual(result, EXPECTED);
}
