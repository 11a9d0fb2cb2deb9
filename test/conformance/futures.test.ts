import { expect } from "chai";
import { readCommitted } from "../../conformance/futures/recording.js";
import { replay } from "../../conformance/futures/replay.js";
import * as library from "../../src/index.js";

describe("graphs of CompletableFuture stages, as recorded on JDK 25", () => {
  const graphs = readCommitted();

  it("use every method of CompletionStage", () => {
    const used = new Set(graphs.flatMap(([, steps]) => steps.map(([call]) => call.split(" ")[0])));
    const stageMethod = /^(then|runAfter|applyTo|acceptE|handle|whenC|exceptionally)/;
    const methods = Object.getOwnPropertyNames(library.CompletableFuture.prototype).filter((m) => stageMethod.test(m));
    expect(methods).to.have.length(28);
    expect(methods.filter((method) => !used.has(method))).to.eql([]);
  });

  it("run their callbacks in the same order here, and end with the same outcomes", async () => {
    const mismatches = await replay(library, graphs);
    if (mismatches.length > 0) expect.fail(`${mismatches.length} graphs differ. The first is ${mismatches[0]}`);
  });

  it("catch a future whose cancellation is wrapped", async () => {
    const { prototype } = library.CompletableFuture;
    const { cancel } = prototype;
    prototype.cancel = function () {
      return this.completeExceptionally(new library.CompletionException(new library.CancellationException()));
    };
    try {
      expect(await replay(library, graphs.slice(0, 10))).not.to.eql([]);
    } finally {
      prototype.cancel = cancel;
    }
  });
});
