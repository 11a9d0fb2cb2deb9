import { expect } from "chai";
import { execFileSync } from "node:child_process";

describe("the built modules", () => {
  let imports;
  before("load whichever of them is entered first", () => {
    const args = ["--no-warnings", "--experimental-vm-modules", "test/support/loadEachModuleFirst.js"];
    imports = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
  });

  function reachedFrom(path) {
    const reached = new Set(imports[path]);
    for (const module of reached) for (const next of imports[module]) reached.add(next);
    return reached;
  }

  it("form one import cycle, the one that stream() forces", () => {
    expect(Object.keys(imports).filter((path) => reachedFrom(path).has(path))).to.have.members([
      "java/util/AbstractCollection.js",
      "java/util/stream/impl/streams.js",
      "java/util/stream/impl/StreamOfObjects.js",
      "java/util/stream/impl/numberStreams.js",
      "java/util/stream/impl/optionals.js",
      "java/util/impl/immutable/immutableList.js",
    ]);
  });

  it("keep the collectors, the stream factories and the plain collections out of stream()'s reach", () => {
    const reached = [...reachedFrom("java/util/AbstractCollection.js")];
    expect(reached.filter((path) => /Collector|factories|ranges|Hash|ArrayList/.test(path))).to.eql([]);
  });
});
