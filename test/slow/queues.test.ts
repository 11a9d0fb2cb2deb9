import { expect } from "chai";
import { spawnSync } from "node:child_process";
import * as library from "../../src/index.js";
import { range } from "../support/helpers.js";
import { Alarm, blockingQueues } from "../support/queues.js";

describe("100,000 waiting consumers", () => {
  for (const [name, make] of Object.entries(blockingQueues(library))) {
    it(`on a ${name} each get one element, or leave by their signal`, async () => {
      const [queue, stop] = [make(), new AbortController()];
      const takes = range(0, 100_000).map((n) => queue.take(n % 2 ? stop : undefined).catch(() => null));
      stop.abort();
      for (const n of range(0, 50_000)) queue.add(new Alarm(n, 0));
      const names = (await Promise.all(takes)).flatMap((alarm) => (alarm === null ? [] : alarm.name));
      expect([names.length, new Set(names).size, queue.size()]).to.eql([50_000, 50_000, 0]);
    });
  }
});

describe("a consumer of a DelayQueue", () => {
  /** What a program prints before Node exits by itself. */
  function outputOf(body) {
    const program = `
      import { DelayQueue, Thread } from "./src/index.ts";
      import { Alarm } from "./test/support/queues.ts";
      const queue = new DelayQueue();
      ${body}`;
    const args = ["--import", "./scripts/register-ts-node.js", "--input-type=module", "-e", program];
    const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 120_000 });
    expect(status, stderr).to.equal(0);
    return stdout.trim();
  }

  it("keeps Node alive until the head is due, but not for an element that was removed", () => {
    const output = outputOf(`
      queue.addAll([new Alarm("soon", 50), new Alarm("tomorrow", 86_400_000)]);
      console.log(String(await queue.take()));
      void queue.take();
      queue.clear();`);
    expect(output).to.equal("soon");
  });

  it("does not keep it alive as a daemon", () => {
    const output = outputOf(`
      queue.add(new Alarm("tomorrow", 86_400_000));
      Thread.ofPlatform().daemon().start(() => (console.log("waits"), queue.take()));`);
    expect(output).to.equal("waits");
  });
});
