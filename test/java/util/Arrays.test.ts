import { expect } from "chai";
import {
  ArrayIndexOutOfBoundsException,
  Arrays,
  IllegalArgumentException,
  Map,
  NullPointerException,
  UnsupportedOperationException,
} from "../../../src/index.js";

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
