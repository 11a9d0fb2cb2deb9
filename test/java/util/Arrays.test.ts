// What JavaScript adds to Arrays. Its Java behaviour is in the recording (test/conformance/util.test.ts).
import { expect } from "chai";
import JSBI from "jsbi";
import { runInNewContext } from "node:vm";
import {
  ArrayIndexOutOfBoundsException,
  Arrays,
  ClassCastException,
  IllegalArgumentException,
  Map,
  NullPointerException,
  UnsupportedOperationException,
} from "../../../src/index.js";
import { expectThrows } from "../../support/helpers.js";

describe("Arrays.asList", () => {
  it("reads and writes the array that it is given", () => {
    const array = [3, 1, 2];
    const list = Arrays.asList(array);
    list.sort(null);
    expect(array).to.eql([1, 2, 3]);
    array[0] = undefined;
    expect(list.get(0)).to.equal(null);
    list.set(1, undefined);
    expect(array[1]).to.equal(null);
  });

  it("takes a JSBI as one element, although it is an Array", () => {
    expect([0, 2 ** 40].map((n) => String(Arrays.asList(JSBI.BigInt(n))))).to.eql(["[0]", "[1099511627776]"]);
  });

  it("has a fixed size", () => {
    expect(() => Arrays.asList(1).add(2)).to.throw(UnsupportedOperationException);
    expect(() => Arrays.asList(1).clear()).to.throw(UnsupportedOperationException);
  });

  it("takes an entry, a string or one of several arrays as an element", () => {
    expect(
      [Arrays.asList(Map.entry(1, 2)), Arrays.asList("ab"), Arrays.asList([1], [2])].map((list) => list.size()),
    ).to.eql([1, 1, 2]);
  });
});

describe("Arrays.stream", () => {
  it("streams an array or a range of it", () => {
    expect(Arrays.stream(["a", undefined]).toArray()).to.eql(["a", null]);
    expect(Arrays.stream([1, 2, 3, 4], 1, 3).toArray()).to.eql([2, 3]);
    expect(Arrays.stream([1, 2, 3, 4], 1, 3).count()).to.equal(2);
  });

  it("gives a stream of numbers for a typed array", () => {
    const arrays = [Int32Array.of(2 ** 31 - 1, 1), BigInt64Array.of(1n, 2n), Float64Array.of(0.5, 1)];
    expect(arrays.map((array) => Arrays.stream(array).sum())).to.eql([-(2 ** 31), 3n, 1.5]);
  });

  it("refuses a bad range or array", () => {
    for (const range of [
      [-1, 1],
      [1, 0],
      [0, 2],
    ])
      expect(() => Arrays.stream([1], ...range)).to.throw(ArrayIndexOutOfBoundsException);
    expect(() => Arrays.stream([1], 0.5)).to.throw(IllegalArgumentException);
    expect(() => Arrays.stream("ab")).to.throw(IllegalArgumentException, '"ab"');
    expect(() => Arrays.stream(null)).to.throw(NullPointerException);
  });
});

describe("Arrays, on a plain array", () => {
  it("sorts numbers by value, and prints them", () => {
    const array = [10, NaN, 9, -1.5];
    Arrays.sort(array, undefined);
    expect(Arrays.toString(array)).to.equal("[-1.5, 9, 10, NaN]");
  });

  it("reads a hole and undefined as null", () => {
    const array = Object.assign(new Array(3), { 0: "a", 1: undefined });
    expect(Arrays.toString(array)).to.equal("[a, null, null]");
    expect(Arrays.copyOf(array, 4)).to.eql(["a", null, null, null]);
    expect(Arrays.equals(array, ["a", null, null])).to.equal(true);
    expectThrows(() => Arrays.sort(array), NullPointerException);
    Arrays.sort(array, (a, b) => Number(a !== null) - Number(b !== null));
    expect(array).to.eql([null, null, "a"]);
  });

  it("leaves the array as it was if sorting throws", () => {
    const array = [3, 2, 1, "0"];
    expectThrows(() => Arrays.sort(array), ClassCastException);
    expectThrows(() => Arrays.sort(array, (a, b) => a > b), IllegalArgumentException, "must return a number");
    expect(array).to.eql([3, 2, 1, "0"]);
  });

  it("marks an array that holds itself, but not one that comes twice", () => {
    const shared = [1];
    const array = [shared, shared];
    array.push([array]);
    expect(Arrays.deepToString(array)).to.equal("[[1], [1], [[...]]]");
  });
});

describe("Arrays, on a typed array", () => {
  it("hashes as the primitive array of that width, from any realm", () => {
    expect(Arrays.hashCode(runInNewContext("Int32Array.of(4, -2, 9)"))).to.equal(33582);
  });

  it("keeps to the part of a buffer that the array shows", () => {
    const whole = Uint8Array.of(9, 1, 200, 9);
    Arrays.sort(whole.subarray(1, 3));
    expect([...whole]).to.eql([9, 200, 1, 9]);
  });

  it("copies a Buffer to a Buffer", () => {
    expect(Arrays.copyOf(Buffer.from("ab"), 3).toString("hex")).to.equal("616200");
  });

  it("takes a char as a string", () => {
    const chars = new Uint16Array(2);
    Arrays.fill(chars, "x");
    expect([Arrays.toString(chars), Arrays.binarySearch(chars, "y")]).to.eql(["[x, x]", -3]);
  });
});

describe("Arrays, given what Java's compiler would refuse", () => {
  it("throws, and changes nothing", () => {
    const ints = Int32Array.of(1, 2);
    expectThrows(() => Arrays.fill(ints, 0.5), IllegalArgumentException, "0.5");
    expectThrows(() => Arrays.fill(ints, null), NullPointerException);
    expectThrows(() => Arrays.fill(ints, 0, 1.5, 0), IllegalArgumentException, "toIndex");
    expectThrows(() => Arrays.copyOf(ints, 1.5), IllegalArgumentException, "1.5");
    expectThrows(() => Arrays.equals(ints, [1, 2]), IllegalArgumentException, "an array of int");
    expectThrows(() => Arrays.compareUnsigned([1], [1]), IllegalArgumentException, "typed array");
    expectThrows(() => Arrays.stream(new Int8Array(1)), IllegalArgumentException, "Int8Array");
    for (const other of ["ab", JSBI.BigInt(1), new Set(), new DataView(ints.buffer), { length: 0 }]) {
      expectThrows(() => Arrays.toString(other), IllegalArgumentException, "array");
    }
    expect([...ints]).to.eql([1, 2]);
  });
});
