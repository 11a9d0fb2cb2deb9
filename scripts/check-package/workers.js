// The shared classes in Chromium, from a minified bundle: on a page that is isolated, and on one that is not.
import { deepStrictEqual, match } from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundles.js";
import { runOnPage } from "./chromium.js";
import { root } from "./project.js";

const STEPS = 20_000;
const ISOLATION = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

/** The page is one of the three threads, so its main thread, which may not block, meets held locks too. */
const STRESS = `
  import { answer } from "./stress/jobs.js";
  import { pipeline, stress } from "./stress/runs.js";
  import { Team } from "./stress/Team.js";
  import { WORKLOADS } from "./stress/workloads.js";

  if (typeof document === "undefined") onmessage = async ({ data }) => postMessage(await answer(data));

  function spawn(onMessage, onError) {
    const worker = new Worker("/bundle.js", { type: "module" });
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onerror = ({ message }) => onError(new Error("a worker failed: " + message));
    return worker;
  }

  export default async function main() {
    const team = new Team(spawn);
    const steps = [];
    for (const type of Object.keys(WORKLOADS)) steps.push(await stress(team, type, ${STEPS}));
    return { steps, handedOver: await pipeline(team, ${STEPS}) };
  }
`;

const NOT_ISOLATED = `
  import * as shared from "java-util-concurrent/workers";

  export default () =>
    Object.keys(shared).filter((name) => name.startsWith("Shared")).map((name) => {
      try {
        return String(name.includes("Concurrent") || name.includes("List") ? new shared[name]() : new shared[name](1));
      } catch (error) {
        return error.name + ": " + error.message;
      }
    });
`;

export async function checkWorkersInBrowser(project) {
  cpSync(join(root, "test/workers/stress"), join(project, "stress"), { recursive: true });
  const stressed = await runOnPage(bundle(project, STRESS), ISOLATION);
  deepStrictEqual(stressed, { steps: Array(8).fill(3 * STEPS), handedOver: 2 * STEPS });

  const refusals = await runOnPage(bundle(project, NOT_ISOLATED));
  deepStrictEqual(refusals.length, 9);
  for (const refusal of refusals) {
    match(
      refusal,
      /^UnsupportedOperationException: Shared\w+ .*Cross-Origin-Opener-Policy.*Cross-Origin-Embedder-Policy/,
    );
  }
}
