import { expect } from "chai";
import { groupNames, loadGroup, readCommitted } from "../../conformance/threads/groups.js";
import { replay } from "../../conformance/threads/replay.js";
import locks from "../../conformance/threads/groups/locks.js";
import * as library from "../../src/index.js";

describe("threads that take turns, as recorded on JDK 25", () => {
  for (const name of groupNames()) {
    const recording = readCommitted(name);

    it(`cover every subject of the group "${name}"`, async () => {
      const { subjects, committedScripts } = await loadGroup(name);
      const counts = Object.entries(recording).map(([subject, scripts]) => [subject, scripts.length]);
      expect(counts).to.eql(Object.keys(subjects).map((subject) => [subject, committedScripts]));
    });

    for (const [subject, scripts] of Object.entries(recording)) {
      it(`do the same here: ${subject}`, async () => {
        const mismatches = await replay(library, (await loadGroup(name)).subjects[subject], scripts);
        if (mismatches.length > 0) expect.fail(`${mismatches.length} scripts differ. The first is ${mismatches[0]}`);
      });
    }
  }

  it("catch a fair semaphore that lets a newcomer overtake", async () => {
    class Semaphore extends library.Semaphore {
      constructor(permits, fair) {
        super(permits, false);
        this.isFair = () => fair;
      }
    }
    const mismatches = await replay(
      { ...library, Semaphore },
      locks.subjects.Semaphore,
      readCommitted("locks").Semaphore,
    );
    expect(mismatches).not.to.eql([]);
    for (const mismatch of mismatches) expect(mismatch).to.match(/^set up with \[-?\d,true\]/);
  });
});
