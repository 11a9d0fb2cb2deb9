import { expect } from "chai";
import { IllegalArgumentException, IllegalStateException } from "../../src/index.js";
import {
  circularIterator,
  CopyOnWriteArrayList,
  copyToSortedSet,
  multiple,
  transpose,
} from "../../src/kotlin/index.js";
import { expectElements, expectThrows } from "../support/helpers.js";
import { ignoringCase, isEven } from "./support.js";

const setOf = (...items) => copyToSortedSet(items);

describe("the faults of kcontainers that the port does not have", () => {
  it("multiple applies the predicate to a list", () => {
    expect(multiple([1, 2, 3, 4], 2, isEven)).to.eql([2, 4]);
  });

  it("sets of equal size intersect", () => {
    expectElements(setOf(1, 2).intersect(setOf(2, 3)), [2]);
  });

  it("containsAll ignores order and repeats", () => {
    expect(setOf(1, 2, 3).containsAll([3, 1, 1])).to.equal(true);
  });

  it("copyToSortedSet is distinct by the comparator", () => {
    expectElements(copyToSortedSet(["a", "A"], ignoringCase), ["a"]);
  });

  it("a head set can be cut at its own bound", () => {
    expectElements(setOf(1, 2, 3).headSet(3).headSet(3), [1, 2]);
  });

  it("a range of a range keeps the lower bound", () => {
    const range = setOf(1, 2, 3).tailSet(2).headSet(3);
    expectThrows(() => range.buildCopy((draft) => draft.add(1)), IllegalArgumentException);
  });

  it("transpose gives each column an array of its own", () => {
    const columns = transpose(
      [
        [1, 2],
        [3, 4],
      ],
      (column) => column,
    );
    expect(JSON.stringify(columns)).to.equal("[[1,3],[2,4]]");
  });

  it("a nested write throws", () => {
    const list = new CopyOnWriteArrayList([1]);
    expectThrows(() => list.write(() => list.write((inner) => inner.add(2))), IllegalStateException);
    expectElements(list, [1]);
  });

  it("a sub-list cycles its own elements", () => {
    const [a, b, c, d] = circularIterator(new CopyOnWriteArrayList([1, 2, 3, 4, 5]).subList(2, 4));
    expect([a, b, c, d]).to.eql([3, 4, 3, 4]);
  });
});
