// The values that a seed gives are in the recording (test/conformance/util.test.ts).
import { expect } from "chai";
import JSBI from "jsbi";
import {
  ArrayList,
  Collections,
  IllegalArgumentException,
  NullPointerException,
  Random,
  SplittableRandom,
  ThreadLocalRandom,
} from "../../../src/index.js";
import { expectThrows, range } from "../../support/helpers.js";

const draw = (count, next) => Array.from({ length: count }, () => next());

describe("Random", () => {
  it("takes its seed as a number, a bigint or a JSBI", () => {
    for (const seed of [7937, 7937n, JSBI.BigInt(7937)]) {
      const random = new Random(seed);
      expect([63, 62, 61].map((bound) => random.nextInt(bound))).to.eql([56, 51, 17]);
    }
  });

  it("shuffles a list as on the JVM", () => {
    const list = new ArrayList(range(0, 8));
    Collections.shuffle(list, new Random(2024));
    expect([...list]).to.eql([1, 7, 2, 3, 6, 0, 5, 4]);
  });

  it("gives the JVM's Gaussian values to the last bit", () => {
    const random = new Random(1);
    const words = new Int32Array(Float64Array.from(draw(20_000, () => random.nextGaussian())).buffer);
    expect(words.reduce((sum, word) => (sum + word) | 0)).to.equal(1946664371);
  });

  it("draws nothing for a stream that is only counted", () => {
    const random = new Random(7937);
    expect([random.ints().limit(5).count(), random.doubles(3).count(), random.nextInt(63)]).to.eql([5, 3, 56]);
  });

  it("calls an overridden nextInt for bytes, ranges and streams", () => {
    class Fixed extends Random {
      override nextInt(...args) {
        return args.length === 0 ? 0x04030281 : super.nextInt(...args);
      }
    }
    const bytes = [0, 0, 0, 0, 0];
    new Fixed().nextBytes(bytes);
    expect(bytes).to.eql([-127, 2, 3, 4, -127]);
    expect([new Fixed().nextInt(10, 14), ...new Fixed().ints(1).toArray()]).to.eql([11, 0x04030281]);
  });
});

for (const [name, make] of [
  ["Random", () => new Random(5)],
  ["SplittableRandom", () => new SplittableRandom(5)],
  ["ThreadLocalRandom", () => ThreadLocalRandom.current()],
]) {
  // The margins are over ten standard errors wide, so the generator that has no seed passes too.
  describe(`${name}, as a generator`, () => {
    it("draws Gaussian values with the mean, spread and shape asked for", () => {
      const random = make();
      const scores = draw(10_000, () => (random.nextGaussian(100, 15) - 100) / 15);
      const meanOf = (fn) => scores.reduce((sum, score) => sum + fn(score), 0) / scores.length;
      expect(meanOf((score) => score)).to.be.closeTo(0, 0.1);
      expect(meanOf((score) => score * score)).to.be.closeTo(1, 0.15);
      expect(meanOf((score) => Number(Math.abs(score) < 1))).to.be.closeTo(0.683, 0.05);
    });

    it("covers a range evenly, and keeps within it", () => {
      const counts = [0, 0, 0];
      make()
        .ints(6000, -1, 2)
        .forEach((value) => counts[value + 1]++);
      expect(Object.keys(counts)).to.have.length(3);
      for (const count of counts) expect(count).to.be.closeTo(2000, 400);
    });

    it("refuses what Java's compiler would", () => {
      expectThrows(() => make().nextInt(5 / 2), IllegalArgumentException, "2.5");
      expectThrows(() => make().nextInt(null), NullPointerException);
      expectThrows(() => make().nextDouble("1"), IllegalArgumentException, '"1"');
      expectThrows(() => make().nextGaussian(0, -1), IllegalArgumentException, "-1");
      expectThrows(() => make().ints(0.5), IllegalArgumentException, "0.5");
      expectThrows(() => make().nextBytes(new Int32Array(1)), IllegalArgumentException, "Int8Array");
    });
  });
}

describe("generators without a seed", () => {
  it("differ from each other", () => {
    for (const Type of [Random, SplittableRandom]) {
      expect(new Set(draw(100, () => new Type(undefined).nextLong())).size).to.equal(100);
    }
  });

  it("include the one ThreadLocalRandom, which is a Random", () => {
    expect(ThreadLocalRandom.current()).to.equal(ThreadLocalRandom.current()).and.be.instanceOf(Random);
  });
});
