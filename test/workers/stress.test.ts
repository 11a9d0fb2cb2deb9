// Real workers, on the built package. scripts/check-package makes the same runs in Chromium.
import { expect } from "chai";
import { Worker } from "node:worker_threads";
import { effort } from "../support/effort.js";
import { pipeline, stress, terminateOne } from "./stress/runs.js";
import { Team } from "./stress/Team.js";
import { THREADS, WORKLOADS } from "./stress/workloads.js";

function spawn(onMessage, onError) {
  const worker = new Worker(new URL("stress/nodeWorker.js", import.meta.url), { execArgv: [] });
  return worker.on("message", onMessage).on("error", onError);
}

describe("shared objects in real workers", () => {
  const team = new Team(spawn);
  after(() => team.disband());
  afterEach(async function () {
    if (this.currentTest.state === "failed") await team.disband();
  });

  for (const type of Object.keys(WORKLOADS)) {
    it(`${type} gives three threads exact answers`, async () => {
      const steps = effort(2_000, 100_000);
      expect(await stress(team, type, steps)).to.equal(THREADS * steps);
    });
  }

  it("SharedLinkedBlockingQueue hands each element over once, in its producer's order", async () => {
    const count = effort(1_000, 50_000);
    expect(await pipeline(team, count)).to.equal(2 * count);
  });

  for (const type of Object.keys(WORKLOADS).filter((name) => !name.includes("Atomic"))) {
    it(`${type} gives the survivors of a terminated worker right answers or the documented error`, async () => {
      for (let kill = 0; kill < effort(1, 20); kill++) await terminateOne(team, type, 1 + ((kill * 997) % 3000), 500);
    });
  }
});
