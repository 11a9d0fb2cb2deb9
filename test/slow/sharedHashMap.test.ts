import { expect } from "chai";
import { SharedConcurrentHashMap } from "../../src/workers/index.js";

describe("a SharedConcurrentHashMap at length", () => {
  const WINDOW = 1000;
  const STEPS = 10_000_000;
  const texts = Array.from({ length: 97 }, (_, length) => "v".repeat(length));

  for (const [kind, keyAt, valueAt] of [
    ["numbers", (i) => i, (i) => i / 2],
    ["texts of many lengths", (i) => `the key ${i}`, (i) => texts[i % texts.length]],
  ]) {
    it(`slides a window of a thousand ${kind} for ten million steps in one megabyte`, () => {
      const map = new SharedConcurrentHashMap({ maxBytes: 2 ** 20 });
      let wrong = 0;
      for (let i = 0; i < STEPS; i++) {
        if (map.put(keyAt(i), valueAt(i)) !== null) wrong++;
        if (i >= WINDOW && map.remove(keyAt(i - WINDOW)) !== valueAt(i - WINDOW)) wrong++;
      }
      expect([wrong, map.size(), [...map].length]).to.eql([0, WINDOW, WINDOW]);
    });
  }

  it("is copied in its own order, which crowds an open-addressed table, with a million keys", () => {
    const [map, copy] = [new SharedConcurrentHashMap(), new SharedConcurrentHashMap()];
    for (let i = 0; i < 1_000_000; i++) map.put(i, i);
    copy.putAll(map);
    expect([copy.size(), copy.equals(map)]).to.eql([1_000_000, true]);
  });
});
