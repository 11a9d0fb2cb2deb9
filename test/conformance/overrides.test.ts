import { expect } from "chai";
import { readCommittedOverrides } from "../../conformance/overrides/committed.js";
import { ownersIn, replayOverrides } from "../../conformance/overrides/replay.js";
import { describeDifferences } from "../../conformance/overrides/report.js";
import * as library from "../../src/index.js";
import { CLASSES } from "../support/classes.js";

const recording = readCommittedOverrides();

describe("an override is reached by the same calls as on JDK 25", () => {
  it("in every class that the JDK has and lets a program extend", () => {
    const extensible = CLASSES.filter(({ name, standIn }) => standIn === null && name !== "EnumSet");
    expect(ownersIn(recording)).to.include.members(extensible.map(({ name }) => name));
  });

  for (const owner of ownersIn(recording)) {
    it(`in ${owner}`, async () => {
      const { passed, differences } = await replayOverrides(recording, owner, library);
      if (differences.length > 0) expect.fail(describeDifferences(differences).slice(0, 5).join("\n"));
      expect(passed).to.be.above(40);
    });
  }
});

describe("the replay of overrides", () => {
  async function faultsOf(className, broken) {
    const { differences } = await replayOverrides(recording, className, { ...library, [className]: broken });
    return describeDifferences(differences).join("\n");
  }

  it("catches a write that goes round an override", async () => {
    class Broken extends library.ArrayDeque {
      offer(element) {
        super.addLast(element);
        return true;
      }
    }
    expect(await faultsOf("ArrayDeque", Broken)).to.match(
      /writes on the JVM: offer\('d'\) offerLast\('d'\) addLast\('d'\)\n +writes here: +offer\('d'\)\n/,
    );
  });

  it("catches a read that the JVM does not make", async () => {
    class Broken extends library.PriorityQueue {
      peek() {
        return this.isEmpty() ? null : super.peek();
      }
    }
    expect(await faultsOf("PriorityQueue", Broken)).to.match(/reads on the JVM: peek\/0\n +reads here: +isEmpty\/0/);
  });
});
