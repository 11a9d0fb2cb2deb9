// The linearizability checker at length, with a process for each class and as many at once as there are cores.
import { expect } from "chai";
import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Semaphore } from "../../src/index.js";
import { FAULTS } from "../workers/checker/faults.js";
import { SUBJECTS } from "../workers/checker/subjects/index.js";

const SCHEDULES = 100_000;
const PROGRAM = fileURLToPath(new URL("../workers/checker/run.ts", import.meta.url));

describe("shared classes under 100,000 schedules each", () => {
  const cores = new Semaphore(availableParallelism());
  const runs = new Map();
  const ending = new AbortController();

  async function runChecker(...args) {
    await cores.acquire();
    try {
      const command = [...process.execArgv, PROGRAM, ...args, String(SCHEDULES)];
      return JSON.parse((await promisify(execFile)(process.execPath, command, { signal: ending.signal })).stdout);
    } finally {
      cores.release();
    }
  }

  before(() => {
    for (const { name } of SUBJECTS) {
      runs.set(name, { schedules: runChecker(name, "schedules"), faults: runChecker(name, "faults") });
      // The tests that wait for them report their failures.
      void Promise.allSettled(Object.values(runs.get(name)));
    }
  });
  after(() => ending.abort());

  for (const { name, events, rareEvents = [] } of SUBJECTS) {
    it(`${name} is linearizable, through each of its rare events and with stopped threads`, async () => {
      const counts = await runs.get(name).schedules;
      expect(counts.schedules).to.equal(SCHEDULES);
      for (const event of ["stops", ...events, ...rareEvents]) expect(counts[event], event).to.be.above(50);
    });

    for (const fault of Object.keys(FAULTS[name])) {
      it(`${name} fails if ${fault}`, async () => {
        expect((await runs.get(name).faults)[fault]).to.be.within(1, SCHEDULES);
      });
    }
  }
});
