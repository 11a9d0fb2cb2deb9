import { expect } from "chai";
import { SharedConcurrentSkipListMap } from "../../src/workers/index.js";
import { checkTree } from "../workers/treeInvariants.js";

const WINDOW = 1000;

describe("a sliding window of a thousand entries in a SharedConcurrentSkipListMap", () => {
  /** Any memory that a step failed to give back would end in an OutOfMemoryError. */
  function slide(steps, keyFor, valueFor, removeOldest) {
    const map = new SharedConcurrentSkipListMap({ maxBytes: 2 ** 20 });
    for (let step = 0; step < steps; step++) {
      map.put(keyFor(step), valueFor(step));
      const oldest = step - WINDOW;
      if (oldest >= 0 && removeOldest(map, keyFor(oldest)) !== valueFor(oldest)) expect.fail(`step ${step} is wrong`);
    }
    checkTree(map);
    expect(map.size()).to.equal(WINDOW);
  }

  const same = (step) => step;
  const removeKey = (map, key) => map.remove(key);

  it("runs for ten million steps in one megabyte", () => {
    slide(10_000_000, same, same, (map) => map.pollFirstEntry().getValue());
  });

  it("does so downwards", () => {
    slide(
      2_000_000,
      (step) => -step,
      same,
      (map) => map.pollLastEntry().getValue(),
    );
  });

  it("does so on scattered keys", () => {
    slide(2_000_000, (step) => Math.imul(step, 0x9e3779b1), same, removeKey);
  });

  it("does so on keys and values of many lengths", () => {
    const keyFor = (step) => String(step).padStart(8, "0") + "k".repeat(step % 23);
    slide(1_000_000, keyFor, (step) => "v".repeat(step % 61), removeKey);
  });
});
