import { expect } from "chai";
import { RemovalLog, removalsSince } from "../../src/storage/RemovalLog.js";
import { range } from "../support/helpers.js";

describe("the log of removals", () => {
  it("tells a busy cursor everything, while an idle one keeps few records alive", () => {
    const log = new RemovalLog();
    const idle = log.mark();
    for (const round of range(0, 20)) {
      const busy = log.mark();
      const removed = range(1000 * round, 1000 * (round + 1));
      for (const removal of removed) log.record(removal);
      expect(removalsSince(busy)).to.deep.equal(removed);
    }
    let kept = 0;
    for (let mark = idle; mark.next !== null; mark = mark.next.mark) kept++;
    expect(kept).to.be.at.most(2048);
    expect(removalsSince(idle)).to.equal(null);
  });
});
