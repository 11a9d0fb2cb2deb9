import { expect } from "chai";
import { loadGroup, readCommitted } from "../../conformance/threads/groups.js";
import { replay as replayScripts } from "../../conformance/threads/replay.js";
import { scriptsForShared, SHARED_NAMESAKES, sharedSubject } from "../../conformance/threads/shared.js";
import { readCommittedCalls } from "../../conformance/util/committed.js";
import { replay as replayCalls } from "../../conformance/util/replay.js";
import * as library from "../../src/index.js";
import * as workers from "../../src/workers/index.js";

async function mismatchesOf(subject, classes) {
  const group = SHARED_NAMESAKES[subject];
  const scripts = scriptsForShared(subject, readCommitted(group)[subject]);
  expect(scripts.length).to.be.above(4);
  return replayScripts(library, sharedSubject((await loadGroup(group)).subjects[subject], classes), scripts);
}

describe("what JDK 25 did with the namesakes of the shared synchronizers", () => {
  for (const subject of Object.keys(SHARED_NAMESAKES)) {
    it(`is what threads that take turns do with a Shared${subject}`, async () => {
      const mismatches = await mismatchesOf(subject, workers);
      if (mismatches.length > 0) expect.fail(`${mismatches.length} scripts differ. The first is ${mismatches[0]}`);
    });
  }

  it("is not what they do with a shared queue whose clear does nothing", async () => {
    class Broken extends workers.SharedLinkedBlockingQueue {
      override clear() {}
    }
    const classes = { ...workers, SharedLinkedBlockingQueue: Broken };
    expect((await mismatchesOf("LinkedBlockingQueue", classes)).join()).to.include("queue.clear()");
  });

  for (const subject of ["AtomicInteger", "AtomicLong"]) {
    it(`is what a Shared${subject} does`, () => {
      const classes = { ...library, [subject]: workers[`Shared${subject}`] };
      const { passed, mismatches } = replayCalls(readCommittedCalls(), subject, classes);
      if (mismatches.length > 0) expect.fail(`${mismatches.length} scenarios differ, first at\n${mismatches[0]}`);
      expect(passed).to.be.above(50);
    });
  }
});
