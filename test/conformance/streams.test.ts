import { expect } from "chai";
import { readCommittedPrograms } from "../../conformance/streams/committed.js";
import { drawPrograms } from "../../conformance/streams/programs.js";
import { replay } from "../../conformance/streams/replay.js";
import * as library from "../../src/index.js";

const programs = readCommittedPrograms();
const topics = new Set(programs.map(({ topic }) => topic));

function mismatchesOf(topic, candidate) {
  return programs.filter((program) => program.topic === topic).flatMap((program) => replay(program, candidate) ?? []);
}

describe("the programs recorded on JDK 25", () => {
  it("are those that today's grammar draws", () => {
    const drawn = drawPrograms(1, programs.length / topics.size);
    expect(drawn.findIndex(({ source }, i) => source !== programs[i]?.source)).to.equal(-1);
    expect(topics.size).to.equal(8);
  });

  for (const topic of topics) {
    it(`do the same here: ${topic}`, () => {
      const mismatches = mismatchesOf(topic, library);
      if (mismatches.length > 0) expect.fail(`${mismatches.length} programs differ, first\n${mismatches[0]}`);
    });
  }

  it("catch a collector that fills the wrong class", () => {
    const { Collectors, TreeSet } = library;
    const broken = { ...Collectors, toSet: () => Collectors.toCollection(() => new TreeSet()) };
    expect(mismatchesOf("collectors", { ...library, Collectors: broken }).join()).to.match(
      /expected: HashSet.*\n.*actual: TreeSet/,
    );
  });

  it("catch a view that can be changed", () => {
    const broken = { ...library.Collections, unmodifiableList: (list) => list };
    expect(mismatchesOf("unmodifiable", { ...library, Collections: broken }).join()).to.include(
      "expected: throws Unsupported",
    );
  });
});
