import { expect } from "chai";
import JSBI from "jsbi";
import { runInNewContext } from "node:vm";
import {
  ArrayList,
  ClassCastException,
  Comparable,
  Comparator,
  HashSet,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NullPointerException,
  Objects,
} from "../../../src/index.js";
import { expectThrows, Point } from "../../support/helpers.js";

const compare = Comparator.naturalOrder();

describe("values", () => {
  it("hash as on the JVM", () => {
    const printedByJava = [
      ["", 0],
      ["hello", 99162322],
      ["polygenelubricants", -2147483648],
      ["😀", 1772899],
      [true, 1231],
      [false, 1237],
      [null, 0],
      [undefined, 0],
      [-7, -7],
      [-0, 0],
      [2147483648, -2147483648],
      [-2147483649, -2147483648],
      [9007199254740991, -2097152],
      [-9007199254740991, -2097151],
      [1.5, 1073217536],
      [-0.1, 639631363],
      [1e300, -164130400],
      [NaN, 2146959360],
      [Infinity, 2146435072],
      [-(2n ** 63n), -2147483648],
      [-1n, 0],
      [1234567890123456789n, 1825280481],
      [JSBI.BigInt("1234567890123456789"), 1825280481],
      [new Date(1700000000000), -807048821],
      [new Date(-1), 0],
    ];
    for (const [value, hash] of printedByJava) expect(Objects.hashCode(value), String(value)).to.equal(hash);
    expect([Objects.hash("a", 1), Objects.hash()]).to.deep.equal([3969, 1]);
  });

  it("take an object's own hash code as an int32", () => {
    expect([2 ** 32 + 5, 2n ** 31n].map((hash) => Objects.hashCode({ hashCode: () => hash }))).to.deep.equal([
      5,
      -(2 ** 31),
    ]);
  });

  it("are equal by value within a row of the table, and never across rows", () => {
    const equalPairs = [
      [NaN, NaN],
      [0, -0],
      [null, undefined],
      [5n, JSBI.BigInt(5)],
      [JSBI.BigInt(5), JSBI.BigInt(5)],
      [new Date(1), new Date(1)],
      [new Point(1, 2), new Point(1, 2)],
    ];
    const unequalPairs = [
      [1, 1n],
      [1, "1"],
      [0, false],
      [0, null],
      [JSBI.BigInt(5), 5],
      [new Date(1), 1],
      [{}, {}],
      [[1], [1]],
      [new Point(1, 2), null],
    ];
    for (const [a, b] of equalPairs)
      expect([Objects.equals(a, b), Objects.equals(b, a), new HashSet([a, b]).size()]).to.deep.equal([true, true, 1]);
    for (const [a, b] of unequalPairs)
      expect([Objects.equals(a, b), Objects.equals(b, a), new HashSet([a, b]).size()]).to.deep.equal([false, false, 2]);
  });

  it("go by identity if they have no rule of their own", () => {
    const values = [{}, [], () => 0, Symbol("s"), Symbol.for("s"), Object.create(null), Object.freeze({})];
    const set = new HashSet(values);
    expect(values.map((value) => set.contains(value))).to.deep.equal(values.map(() => true));
    expect([set.contains({}), set.contains(Symbol("s"))]).to.deep.equal([false, false]);
  });

  it("include a Date from another realm, but not whatever has getTime", () => {
    const [far, near] = [runInNewContext("new Date(1700000000000)"), new Date(1700000000000)];
    expect([Objects.equals(far, near), Objects.equals(near, far), far instanceof Comparable]).to.eql([
      true,
      true,
      true,
    ]);
    expect([Objects.hashCode(far), compare(far, new Date(0)), compare(near, far)]).to.eql([-807048821, 1, 0]);
    expect([new ArrayList([near]).indexOf(far), new ArrayList([near, far]).stream().distinct().count()]).to.eql([0, 1]);
    const clock = { getTime: () => 1700000000000 };
    expect([Objects.equals(clock, near), Objects.equals(near, clock)]).to.eql([false, false]);
  });

  it("have Java's natural order", () => {
    expect([compare("apple", "apricot"), compare("a", "abc"), compare("\uff5e", "😀")]).to.deep.equal([-2, -2, 10017]);
    expect([NaN, Infinity, 10, 9, -Infinity].sort(compare)).to.deep.equal([-Infinity, 9, 10, Infinity, NaN]);
    const ascending = [
      [false, true],
      [9n, JSBI.BigInt(10)],
      [new Date(1), new Date(2)],
      [new Point(1, 9), new Point(2, 0)],
    ];
    for (const [a, b] of ascending)
      expect([compare(a, b), compare(b, a), compare(a, a)].map(Math.sign)).to.deep.equal([-1, 1, 0]);
  });

  it("have no order across rows, or without a rule", () => {
    for (const [a, b] of [
      [1, "1"],
      [1, 1n],
      [true, 1],
      [new Point(1, 1), 1],
      [{}, {}],
      [[], []],
      [Symbol(), Symbol()],
    ]) {
      expectThrows(() => compare(a, b), ClassCastException);
    }
    expectThrows(() => compare(null, 1), NullPointerException);
    expectThrows(() => compare(new Point(1, 1), undefined), NullPointerException);
  });

  it("refuse a compareTo that gives no number", () => {
    for (const result of [true, NaN, undefined, "1"]) {
      expectThrows(() => compare({ compareTo: () => result }, new Point(0, 0)), IllegalArgumentException, "returned");
    }
    expect(compare({ compareTo: () => -5n }, new Point(0, 0))).to.equal(-5);
  });
});

describe("Objects", () => {
  it("gives text", () => {
    expect([1n, undefined, new Point(1, 2), Symbol("s")].map((value) => Objects.toString(value))).to.deep.equal([
      "1",
      "null",
      "(1, 2)",
      "Symbol(s)",
    ]);
    expect(Objects.toString(null, "none")).to.equal("none");
  });

  it("deals with null", () => {
    expect([0, null, undefined].map(Objects.isNull)).to.deep.equal([false, true, true]);
    expect([0, null, ""].filter(Objects.nonNull)).to.deep.equal([0, ""]);
    expect([
      Objects.requireNonNull(0),
      Objects.requireNonNullElse(null, 1),
      Objects.requireNonNullElseGet(null, () => 2),
      Objects.requireNonNullElseGet(3, null),
    ]).to.deep.equal([0, 1, 2, 3]);
    expectThrows(() => Objects.requireNonNull(null, "no name"), NullPointerException, "no name");
    expectThrows(() => Objects.requireNonNull(undefined, () => "made late"), NullPointerException, "made late");
    expectThrows(() => Objects.requireNonNullElse(null, null), NullPointerException);
  });

  it("compares, deeply too", () => {
    expect([Objects.compare(null, null, compare), Objects.compare(1, 2, compare)]).to.deep.equal([0, -1]);
    expect([[1, [2]], [1, [3]], [1], 1].map((other) => Objects.deepEquals([1, [2]], other))).to.deep.equal([
      true,
      false,
      false,
      false,
    ]);
    const typed = [Float64Array.of(NaN, 0), Float64Array.of(NaN, -0), Float32Array.of(NaN, 0), [NaN, 0]];
    expect(typed.map((other) => Objects.deepEquals(Float64Array.of(NaN, 0), other))).to.eql([
      true,
      false,
      false,
      false,
    ]);
    expect(Objects.deepEquals(JSBI.BigInt(5), JSBI.BigInt(-5))).to.equal(false);
  });

  it("checks indexes", () => {
    expect([
      Objects.checkIndex(1, 2),
      Objects.checkFromToIndex(1, 2, 2),
      Objects.checkFromIndexSize(1, 1, 2),
    ]).to.deep.equal([1, 1, 1]);
    expectThrows(() => Objects.checkIndex(2, 2), IndexOutOfBoundsException);
    expectThrows(() => Objects.checkFromToIndex(2, 1, 2), IndexOutOfBoundsException);
    expectThrows(() => Objects.checkFromIndexSize(1, 2, 2), IndexOutOfBoundsException);
  });

  it("checks long indexes exactly", () => {
    const big = 2n ** 62n;
    expect(Objects.checkIndex(big, JSBI.BigInt(String(big + 1n)))).to.equal(big);
    expect([Objects.checkFromToIndex(1n, big, big), Objects.checkFromIndexSize(big, 1, big + 1n)]).to.eql([1n, big]);
    expectThrows(() => Objects.checkIndex(big, big), IndexOutOfBoundsException);
    expectThrows(() => Objects.checkFromIndexSize(big, 2, big + 1n), IndexOutOfBoundsException);
    expectThrows(() => Objects.checkIndex(0.5, big), IllegalArgumentException);
  });
});
