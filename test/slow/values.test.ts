import { expect } from "chai";
import { IntStream, Objects } from "../../src/index.js";

describe("beyond the limits of the engine's own collections", () => {
  it("3 million objects keep their identity hashes", () => {
    const objects = Array.from({ length: 3e6 }, () => ({}));
    const hashes = objects.map((object) => Objects.hashCode(object));
    // Each step goes to an object that was hashed long before or after the last.
    for (let i = 0; i < objects.length; i += 3) {
      const far = (i * 1_000_003) % objects.length;
      if (Objects.hashCode(objects[far]) !== hashes[far]) expect.fail(`the hash of object ${far} changed`);
    }
    expect(new Set(hashes).size).to.be.above(2.99e6);
  });

  it("distinct() takes 17 million values", () => {
    const size = 17e6;
    const values = IntStream.range(0, size + 1000).map((i) => (i < size ? i : (i - size) * 17_000));
    expect(values.distinct().count()).to.equal(size);
  });

  it("distinct() takes more objects with equals than one of its maps holds", () => {
    class Id {
      constructor(readonly n) {}
      equals(other) {
        return other.n === this.n;
      }
      hashCode() {
        return this.n;
      }
    }
    const size = 2 ** 23 + 1000;
    const values = IntStream.range(0, size + 2000).mapToObj((i) => new Id(i < size ? i : size - 1 - (i - size)));
    expect(values.distinct().count()).to.equal(size);
  });
});
