import { expect } from "chai";
import {
  BinaryOperator,
  DoubleUnaryOperator,
  IllegalArgumentException,
  IntUnaryOperator,
  JavaFunction,
  LongUnaryOperator,
  NullPointerException,
  Predicate,
  UnaryOperator,
} from "../../../src/index.js";
import { expectThrows, Point } from "../../support/helpers.js";

describe("the static methods of the functional interfaces", () => {
  it("give the identity", () => {
    const types = [JavaFunction, UnaryOperator, IntUnaryOperator, LongUnaryOperator, DoubleUnaryOperator];
    expect(types.map((type, i) => type.identity()(i))).to.eql([0, 1, 2, 3, 4]);
  });

  it("negate a predicate, but not an async one", () => {
    expect([1, 2].map(Predicate.not((n) => n > 1))).to.eql([true, false]);
    expectThrows(() => Predicate.not(async () => true)(1), IllegalArgumentException, "promise");
    expectThrows(() => Predicate.not(null), NullPointerException);
  });

  it("test for equality", () => {
    expect([new Point(1, 2), new Point(2, 1), null].map(Predicate.isEqual(new Point(1, 2)))).to.eql([
      true,
      false,
      false,
    ]);
    expect([undefined, 0].map(Predicate.isEqual(null))).to.eql([true, false]);
  });

  it("choose the lesser or the greater, and the first of two that tie", () => {
    const byLength = (a, b) => a.length - b.length;
    const [min, max] = [BinaryOperator.minBy(byLength), BinaryOperator.maxBy({ compare: byLength })];
    expect([min("bb", "a"), max("a", "bb"), min("a", "b"), max("a", "b")]).to.eql(["a", "bb", "a", "a"]);
    expectThrows(() => BinaryOperator.minBy(null), NullPointerException);
  });
});
