import { expect } from "chai";
import { readCommittedCalls } from "../../conformance/util/committed.js";
import { replay, subjectsIn } from "../../conformance/util/replay.js";
import * as library from "../../src/index.js";

const scenarios = readCommittedCalls();

describe("the calls recorded on JDK 25, on classes that are no collections", () => {
  for (const subject of subjectsIn(scenarios)) {
    it(`do the same here: ${subject}`, () => {
      const { passed, mismatches } = replay(scenarios, subject, library);
      if (mismatches.length > 0) expect.fail(`${mismatches.length} scenarios differ, first at\n${mismatches[0]}`);
      expect(passed).to.be.above(50);
    });
  }

  const mismatchesWith = (subject, broken) => replay(scenarios, subject, { ...library, [subject]: broken }).mismatches;

  it("catch a sort that goes by text", () => {
    const sort = (array, ...rest) => (rest.length > 0 ? library.Arrays.sort(array, ...rest) : void [].sort.call(array));
    expect(mismatchesWith("Arrays", { ...library.Arrays, sort }).join()).to.include("Arrays.sort(");
  });

  it("catch a generator that forgets its second Gaussian value", () => {
    class Forgetful extends library.Random {
      override nextGaussian() {
        return [super.nextGaussian(), super.nextGaussian()][0];
      }
    }
    expect(mismatchesWith("Random", Forgetful).join()).to.include("Random.nextGaussian(");
  });
});
