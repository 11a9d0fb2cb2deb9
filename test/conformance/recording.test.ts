import { expect } from "chai";
import { readCommittedRecording } from "../../conformance/recording/committed.js";
import { explain } from "../../conformance/recording/mismatch.js";
import { classNamesIn, replay } from "../../conformance/recording/replay.js";
import * as library from "../../src/index.js";

const recording = readCommittedRecording("collections");

describe("the recording of JDK 25", () => {
  it("covers all 21 classes", () => {
    expect(classNamesIn(recording)).to.have.length(21);
  });

  for (const className of classNamesIn(recording)) {
    it(`is matched by ${className}`, async () => {
      const { passed, mismatches } = await replay(recording, className, library);
      if (mismatches.length > 0) expect.fail(`${mismatches.length} scenarios differ. ${explain(mismatches[0])}`);
      expect(passed).to.be.above(5000);
    });
  }
});

describe("the replay", () => {
  /** Explains the mismatches that appear when a subclass stands in for its parent. */
  async function faultsOf(className, broken) {
    const { mismatches } = await replay(recording, className, { ...library, [className]: broken });
    return mismatches.map(explain).join("\n");
  }

  it("catches a wrong result, and shows the call and both outcomes", async () => {
    class Broken extends library.ConcurrentSkipListSet {
      floor(element) {
        return this.lower(element);
      }
    }
    expect(await faultsOf("ConcurrentSkipListSet", Broken)).to.match(
      /ConcurrentSkipListSet, seed 1, scenario \d+[^]*\.floor\(.*\n {2}expected: .+\n {2}actual: .+/,
    );
  });

  it("catches a wrong exception class", async () => {
    class Broken extends library.ArrayDeque {
      pop() {
        if (this.isEmpty()) throw new library.IllegalStateException("empty");
        return super.pop();
      }
    }
    expect(await faultsOf("ArrayDeque", Broken)).to.match(
      /expected: throws NoSuchElementException\n {2}actual: +throws IllegalStateException/,
    );
  });

  it("catches a wrong iteration order", async () => {
    class Broken extends library.HashMap {
      constructor(...args) {
        super(...args.slice(0, typeof args[0] === "number" && args[0] >= 0 && args[1] > 0 ? 1 : 2));
      }
    }
    expect(await faultsOf("HashMap", Broken)).to.match(/\.spread\(\).*\n {2}expected/);
  });

  it("catches a blocking call that waits when it need not", async () => {
    class Broken extends library.LinkedBlockingQueue {
      take() {
        return new Promise(() => {});
      }
    }
    expect(await faultsOf("LinkedBlockingQueue", Broken)).to.match(/actual: +waits/);
  });
});
