import { expect } from "chai";
import JSBI from "jsbi";
import {
  DoubleStream,
  IllegalArgumentException,
  IntStream,
  LongStream,
  NullPointerException,
  Stream,
} from "../../../../src/index.js";

describe("IntStream", () => {
  it("wraps round at 32 bits", () => {
    expect(IntStream.of(2 ** 31 - 1, 1).sum()).to.equal(-(2 ** 31));
  });

  it("refuses a fraction, pointing at division", () => {
    expect(() =>
      IntStream.of(3)
        .map((n) => n / 2)
        .sum(),
    ).to.throw(IllegalArgumentException, "division");
    expect(() => IntStream.range(0, 2.5)).to.throw(IllegalArgumentException, "2.5");
  });

  it("refuses null and an unspread array", () => {
    expect(() => IntStream.of(null)).to.throw(NullPointerException);
    expect(() => IntStream.of([1, 2])).to.throw(IllegalArgumentException, "Array");
  });

  it("counts a range without walking it", () => {
    expect(
      IntStream.range(-(2 ** 31), 2 ** 31 - 1)
        .peek(() => expect.fail())
        .count(),
    ).to.equal(2 ** 32 - 1);
  });
});

describe("LongStream", () => {
  it("takes numbers, bigints and JSBI, and gives bigints", () => {
    expect([...LongStream.of(1, 2n, JSBI.BigInt(3))]).to.eql([1n, 2n, 3n]);
    expect(LongStream.empty().sum()).to.equal(0n);
    expect(LongStream.range(0, 2).toArray()).to.eql([0n, 1n]);
  });

  it("counts in numbers", () => {
    expect(LongStream.rangeClosed(1, 3).count()).to.equal(3);
  });
});

describe("DoubleStream", () => {
  it("compensates its sum", () => {
    expect(
      DoubleStream.generate(() => 0.1)
        .limit(10)
        .sum(),
    ).to.equal(1);
  });

  it("refuses a string", () => {
    expect(() =>
      Stream.of("1")
        .mapToDouble((text) => text)
        .sum(),
    ).to.throw(IllegalArgumentException, '"1"');
  });
});

describe("instanceof", () => {
  it("tells the streams of numbers apart", () => {
    const kinds = [IntStream, LongStream, DoubleStream];
    for (const kind of kinds) expect(kinds.filter((other) => kind.of(1) instanceof other)).to.eql([kind]);
  });
});
