import { expect } from "chai";
import { readCommittedRecording } from "../../conformance/recording/committed.js";
import { explain, explainEachKind } from "../../conformance/recording/mismatch.js";
import { classNamesIn, replay } from "../../conformance/recording/replay.js";
import { CLASS_TABLE, SHARED_CLASSES } from "../../conformance/table/classes.js";
import * as java from "../../src/index.js";
import * as workers from "../../src/workers/index.js";
import { effort } from "../support/effort.js";

const library = { ...java, ...workers };
const classes = [...CLASS_TABLE, ...SHARED_CLASSES];

/** The first scenarios of each class. Every tenth draws on thousands of keys, and is left to the thorough run. */
function firstOf(whole, count) {
  return effort(
    { ...whole, scenarios: whole.scenarios.filter(({ index }) => index < count && index % 10 !== 9) },
    whole,
  );
}

const recording = readCommittedRecording("collections");
const traversals = readCommittedRecording("traversals");

function describeMatching(title, candidate, covered, leastCalls) {
  describe(title, () => {
    it("covers every such class of the table", () => {
      expect(classNamesIn(candidate)).to.have.members(covered.map(({ name }) => name));
    });

    for (const className of classNamesIn(candidate)) {
      it(`is matched by ${className}`, async () => {
        const { passed, mismatches } = await replay(candidate, className, library);
        if (mismatches.length > 0)
          expect.fail(`${mismatches.length} scenarios differ. ${explainEachKind(mismatches)[0]}`);
        expect(passed).to.be.above(leastCalls);
      });
    }
  });
}

describeMatching("the recording of JDK 25", firstOf(recording, 6), classes, effort(1000, 5000));

const concurrent = classes
  .filter(({ consistency, elements }) => consistency !== "fail-fast" && /any|delayed|primitive/.test(elements))
  .filter(({ name, standIn }) => !standIn && name !== "SharedConcurrentHashMap");
describeMatching("the recording of traversals under change", firstOf(traversals, 150), concurrent, effort(800, 2000));

describe("the replay", () => {
  /** Explains the mismatches that appear when a subclass stands in for its parent. */
  async function faultsOf(className, broken, candidate = firstOf(recording, 16)) {
    const { mismatches } = await replay(candidate, className, { ...library, [className]: broken });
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

  it("catches a forEach that fetches one element ahead", async () => {
    class Broken extends library.ConcurrentLinkedQueue {
      forEach(action) {
        for (const it = this.iterator(); it.hasNext();) action(it.next());
      }
    }
    expect(await faultsOf("ConcurrentLinkedQueue", Broken, traversals)).to.match(/\.forEach\(.* in callback \d/);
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
