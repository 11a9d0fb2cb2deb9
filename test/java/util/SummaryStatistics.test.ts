import { expect } from "chai";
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

  it("are unchanged by a bad value", () => {
    const statistics = new IntSummaryStatistics();
    expect(() => statistics.accept(0.5)).to.throw(IllegalArgumentException);
    expect(statistics).to.eql(new IntSummaryStatistics());
    expect(() => new DoubleSummaryStatistics().combine(null)).to.throw(NullPointerException);
  });
});
