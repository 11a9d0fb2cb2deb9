import { expect } from "chai";
import { execFileSync } from "node:child_process";

describe("the built modules", () => {
  let reach;
  before("load whichever of them is entered first", () => {
    const args = ["--no-warnings", "--experimental-vm-modules", "test/support/loadEachModuleFirst.js"];
    reach = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", maxBuffer: Infinity }));
  });

  it("form one import cycle, the one that stream() forces", () => {
    expect(Object.keys(reach).filter((path) => reach[path].includes(path))).to.have.members([
      "java/util/AbstractCollection.js",
      "java/util/stream/impl/streams.js",
      "java/util/stream/impl/StreamOfObjects.js",
      "java/util/stream/impl/numberStreams.js",
      "java/util/stream/impl/optionals.js",
      "java/util/impl/immutable/immutableList.js",
    ]);
  });

  it("keep the collectors, the stream factories and the plain collections out of stream()'s reach", () => {
    const reached = reach["java/util/AbstractCollection.js"];
    expect(reached.filter((path) => /Collector|factories|grouping|ranges|Hash|ArrayList/.test(path))).to.eql([]);
  });
});
