import { expect } from "chai";
import fc from "fast-check";
import { inspect } from "node:util";
import * as java from "../../src/index.js";
import { assertIsSortedSet, CopyOnWriteArrayList, copyToSortedSet } from "../../src/kotlin/index.js";
import { expectElements, expectThrows, range } from "../support/helpers.js";
import { fail, ignoringCase } from "./support.js";

const { IllegalArgumentException, IllegalStateException, NoSuchElementException, NullPointerException } = java;

function countingOrder() {
  const order = (a, b) => (order.calls++, a - b);
  order.calls = 0;
  return order;
}

describe("ListAsSortedSet", () => {
  it("has its list, its order and its ends", () => {
    const order = java.Comparator.reverseOrder();
    const set = copyToSortedSet(new Set([1, 3, 2]), order);
    expect([set.size, set.first(), set.last(), set.firstOrNull(), set.lastOrNull()]).to.eql([3, 3, 1, 3, 1]);
    expect([set.list.get(1), set.comparator, set.iterator().next()]).to.eql([2, order, 3]);
    expect([`${set}`, inspect(set), JSON.stringify(set)]).to.eql([
      "[3, 2, 1]",
      "ListAsSortedSet(3) [ 3, 2, 1 ]",
      "[3,2,1]",
    ]);
    const empty = copyToSortedSet([]);
    expect([empty.comparator, empty.firstOrNull(), empty.lastOrNull()]).to.eql([null, null, null]);
    expectThrows(() => empty.first(), NoSuchElementException);
    expectThrows(() => empty.last(), NoSuchElementException);
  });

  it("is made without a comparison, and searches by bisection", () => {
    const order = countingOrder();
    const set = assertIsSortedSet(range(0, 1023), order);
    expect(order.calls).to.equal(0);
    expect([set.contains(0), set.contains(0.5)]).to.eql([true, false]);
    expect(order.calls).to.be.at.most(20);
  });

  it("is a live view of an array, a Java list and a container, in its ranges too", () => {
    const [array, list, container] = [[1, 4], new java.ArrayList([1, 4]), new CopyOnWriteArrayList([1, 4])];
    const tails = [array, list, container].map((source) => assertIsSortedSet(source).tailSet(2));
    array.splice(1, 0, 3);
    list.add(1, 3);
    container.write((draft) => draft.add(1, 3));
    for (const tail of tails) expectElements(tail, [3, 4]);
  });

  it("ends with the draft that it views", () => {
    const [set, iterator] = new CopyOnWriteArrayList([1]).write((draft) => {
      const set = assertIsSortedSet(draft);
      return [set, set[Symbol.iterator]()];
    });
    expectThrows(() => set.contains(1), IllegalStateException);
    expectThrows(() => iterator.next(), IllegalStateException);
  });

  it("checks the bounds of a range of a range as the JVM's TreeSet does", () => {
    const set = copyToSortedSet(range(1, 6)).subSet(2, 4);
    const attempt = (cut) => (n) => {
      try {
        return `${cut(n)}`;
      } catch (error) {
        return error instanceof IllegalArgumentException ? "bad" : error;
      }
    };
    expect(range(1, 6).map(attempt((n) => set.headSet(n)))).to.eql(["bad", "[]", "[2]", "[2, 3]", "bad"]);
    expect(range(1, 6).map(attempt((n) => set.tailSet(n)))).to.eql(["bad", "[2, 3]", "[3]", "bad", "bad"]);
    expect(range(1, 6).map(attempt((n) => set.subSet(n, n)))).to.eql(["bad", "[]", "[]", "bad", "bad"]);
    expectThrows(() => set.subSet(3, 2), IllegalArgumentException);
    expectThrows(() => copyToSortedSet([]).headSet(null), NullPointerException);
    expect([set.contains(1), set.contains(3), set.contains(4)]).to.eql([false, true, false]);
  });

  it("takes null as an element and as a bound if its comparator does", () => {
    const set = copyToSortedSet([null, 1], java.Comparator.nullsLast(java.Comparator.naturalOrder()));
    expect(`${set.headSet(undefined)} ${set.tailSet(null)} ${set.subSet(null, null)}`).to.equal("[1] [null] []");
    expect(set.contains(undefined)).to.equal(true);
    expectThrows(() => copyToSortedSet([null]), NullPointerException);
    expectThrows(() => copyToSortedSet([{}]), java.ClassCastException);
  });

  it("intersects with a set in any order and with any iterable, keeping its own elements", () => {
    const numbers = fc.array(fc.nat(60), { maxLength: 60, size: "max" });
    const check = (a, b, count) => {
      b = b.slice(0, count);
      const common = range(0, 61).filter((n) => a.includes(n) && b.includes(n));
      for (const other of [b, copyToSortedSet(b), copyToSortedSet(b, (x, y) => y - x)]) {
        expectElements(copyToSortedSet(a).intersect(other), common);
      }
    };
    fc.assert(fc.property(numbers, numbers, fc.nat(60), check), { seed: 4, numRuns: 200 });
    const letters = (text) => copyToSortedSet([...text], ignoringCase);
    for (const [mine, theirs] of [
      ["ab", "BC"],
      ["b", "ABCDEFG"],
      ["abcdefg", "B"],
      ["abxyz", "BCDEF"],
    ]) {
      expectElements(letters(mine).intersect(letters(theirs)), ["b"]);
    }
  });

  it("intersects at the lesser cost of a merge and repeated bisection", () => {
    const order = countingOrder();
    const [few, many, others] = [[5, 900], range(0, 1023), range(1, 1024)].map((list) =>
      assertIsSortedSet(list, order),
    );
    for (const [a, b, size, most] of [
      [few, many, 2, 20],
      [many, few, 2, 20],
      [many, others, 1022, 2046],
    ]) {
      order.calls = 0;
      expect(a.intersect(b).size).to.equal(size);
      expect(order.calls).to.be.within(1, most);
    }
  });

  it("builds a copy with the same order and bounds, through a draft that then ends", () => {
    const set = copyToSortedSet(["a", "c", "e"], ignoringCase).headSet("d");
    let spent;
    const copy = set.buildCopy(function (draft) {
      expect([this.add("B"), draft.add("C"), draft.remove("A")]).to.eql([true, false, true]);
      spent = draft;
    });
    expect(`${set} ${copy}`).to.equal("[a, c] [B, c]");
    expectThrows(() => spent.add("a"), IllegalStateException);
    expectThrows(() => copy.buildCopy((draft) => draft.add("D")), IllegalArgumentException);
    expectThrows(() => copy.buildCopy(fail), RangeError);
    expectThrows(() => copy.buildCopy(null), NullPointerException);
  });

  it("equals any collection with the same elements in the same order, and hashes as its list", () => {
    const set = copyToSortedSet([3, 2, 1]);
    for (const make of [
      (items) => items,
      (items) => new Set(items),
      (items) => new java.ArrayDeque(items),
      (items) => new java.LinkedHashSet(items),
      (items) => new CopyOnWriteArrayList(items),
      (items) => assertIsSortedSet(items),
    ]) {
      expect(
        [
          [1, 2, 3],
          [3, 2, 1],
          [1, 2],
        ].map((items) => set.equals(make(items))),
      ).to.eql([true, false, false]);
    }
    expect([set.equals(null), set.equals("123"), set.hashCode()]).to.eql([false, false, 30817]);
    expect(new java.HashSet([1, 2, 3]).equals(set)).to.equal(true);
    expect(set)
      .to.deep.equal(copyToSortedSet([1, 2, 3]))
      .and.not.deep.equal(copyToSortedSet([1, 2, 4]));
  });
});
