import { expect } from "chai";
import JSBI from "jsbi";
import { inspect } from "node:util";
import {
  DoubleStream,
  DoubleSummaryStatistics,
  IllegalArgumentException,
  IntStream,
  IntSummaryStatistics,
  LongStream,
  LongSummaryStatistics,
  NullPointerException,
} from "../../../src/index.js";

describe("the summary statistics", () => {
  it("are what the streams give", () => {
    expect(IntStream.empty().summaryStatistics()).to.be.instanceOf(IntSummaryStatistics);
    expect(LongStream.empty().summaryStatistics()).to.be.instanceOf(LongSummaryStatistics);
    expect(DoubleStream.empty().summaryStatistics()).to.be.instanceOf(DoubleSummaryStatistics);
  });

  it("are told apart by instanceof, subclasses too", () => {
    class Mine extends IntSummaryStatistics {}
    const values = [new Mine(), new IntSummaryStatistics(), new DoubleSummaryStatistics(), null];
    expect(values.map((value) => value instanceof IntSummaryStatistics)).to.eql([true, true, false, false]);
    expect(values.map((value) => value instanceof Mine)).to.eql([true, false, false, false]);
  });

  it("show their figures to console.log", () => {
    const text = "IntSummaryStatistics{count=2, sum=3, min=1, average=1.500000, max=2}";
    expect(inspect(IntStream.of(1, 2).summaryStatistics())).to.equal(text);
  });

  it("keep a sum of ints that is wider than an int", () => {
    expect(
      IntStream.of(2 ** 31 - 1, 1)
        .summaryStatistics()
        .getSum(),
    ).to.equal(2 ** 31);
  });

  it("give bigints for longs", () => {
    const statistics = new LongSummaryStatistics(2, 1, 3, 4);
    expect([statistics.getMin(), statistics.getMax(), statistics.getSum()]).to.eql([1n, 3n, 4n]);
  });

  it("take a JSBI wherever Java takes a long", () => {
    const [one, two, three] = [1, 2, 3].map((n) => JSBI.BigInt(n));
    const longs = new LongSummaryStatistics(two, one, two, three);
    longs.accept(three);
    expect([longs.getCount(), longs.getSum(), longs.getMax()]).to.eql([3, 6n, 3n]);
    expect(new IntSummaryStatistics(two, 1, 2, three).getAverage()).to.equal(1.5);
    expect(new DoubleSummaryStatistics(two, 1, 2, 3).getAverage()).to.equal(1.5);
  });

  it("of doubles take in those of ints", () => {
    const doubles = DoubleStream.of(0.5).summaryStatistics();
    doubles.combine(IntStream.of(1, 3).summaryStatistics());
    expect([doubles.getCount(), doubles.getSum(), doubles.getMax()]).to.eql([3, 4.5, 3]);
  });

  it("are unchanged by a bad value", () => {
    const statistics = new IntSummaryStatistics();
    expect(() => statistics.accept(0.5)).to.throw(IllegalArgumentException);
    expect(statistics).to.eql(new IntSummaryStatistics());
    expect(() => new DoubleSummaryStatistics().combine(null)).to.throw(NullPointerException);
  });
});
