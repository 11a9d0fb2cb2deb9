import { expect } from "chai";
import * as java from "../../src/index.js";
import * as k from "../../src/kotlin/index.js";
import { expectElements, expectThrows } from "../support/helpers.js";
import { fail, ignoringCase, isEven } from "./support.js";

const { IllegalArgumentException, IndexOutOfBoundsException, NoSuchElementException, NullPointerException } = java;

const take = (iterator, count) => Array.from({ length: count }, () => iterator.next());

/** Counts 1, 2, 3 … without end, and notes how far it was read and whether it was closed. */
function counter() {
  const log = { read: 0, closed: false };
  function* count() {
    try {
      for (;;) yield ++log.read;
    } finally {
      log.closed = true;
    }
  }
  return [count(), log];
}

for (const [kind, listOf] of [
  ["an array", (items) => items],
  ["a Java list", (items) => new java.LinkedList(items)],
  ["a Kotlin list", (items) => new k.CopyOnWriteArrayList(items)],
]) {
  describe(`the Kotlin functions on ${kind}`, () => {
    it("circularIterator goes round, and is empty for an empty list", () => {
      const circle = k.circularIterator(listOf([1, 2, undefined]));
      expect(take(circle, 6)).to.eql([1, 2, null, 1, 2, null]);
      expect(circle.hasNext()).to.equal(true);
      const [a, b, c, d] = circle;
      expect([a, b, c, d]).to.eql([1, 2, null, 1]);
      const empty = k.circularIterator(listOf([]));
      expectElements(empty, []);
      expectThrows(() => empty.next(), NoSuchElementException);
    });

    it("multiple gives exactly n items, and multipleOrNull gives null where it throws for the count", () => {
      const items = listOf([1, undefined]);
      for (const find of [k.multiple, k.multipleOrNull]) {
        expect(find(items, 2)).to.eql([1, null]);
        expect(find(items, 0, () => false)).to.eql([]);
        for (const n of [-1, 0.5]) expectThrows(() => find(items, n), IllegalArgumentException, "n must be");
        expectThrows(() => find(items, 1, fail), RangeError);
        expectThrows(() => find(items, 2, async () => false), IllegalArgumentException, "promise");
      }
      expectThrows(() => k.multiple(items, 3), NoSuchElementException, "found 2");
      expectThrows(() => k.multiple(items, 1), IllegalArgumentException, "more");
      expect([k.multipleOrNull(items, 3), k.multipleOrNull(items, 1)]).to.eql([null, null]);
    });

    it("transpose gives columns, and names a ragged row", () => {
      const rows = (...lists) => listOf(lists.map(listOf));
      expect(JSON.stringify(k.transpose(rows([1, 2, 3], [4, 5, 6])))).to.equal("[[1,4],[2,5],[3,6]]");
      expect(k.transpose(rows([1, 2], [3, 4]), (...args) => args.join("|"))).to.eql(["1,3", "2,4"]);
      expect(k.transpose(rows([1]), () => {})).to.eql([null]);
      expect([k.transpose(rows()), k.transpose(rows([], []))]).to.eql([[], []]);
      expectThrows(() => k.transpose(rows([1], [2], [3, 4]), fail), IllegalArgumentException, "row 2");
      expectThrows(() => k.transpose(rows([1], [])), IllegalArgumentException, "row 1");
    });

    it("the one-sided sub-lists take every index from 0 to the size, and no other", () => {
      const list = listOf([1, 2]);
      for (const [view, orNull, expected] of [
        [k.subListFrom, k.subListFromOrNull, "[1, 2] [2] []"],
        [k.subListTo, k.subListToOrNull, "[] [1] [1, 2]"],
      ]) {
        for (const cut of [view, orNull]) {
          expect([0, 1, 2].map((i) => cut(list, i)).join(" ")).to.equal(expected);
          expect("set" in cut(list, 1)).to.equal(false);
          expectThrows(() => cut(list, 0.5), IllegalArgumentException);
        }
        for (const i of [-1, 3]) {
          expectThrows(() => view(list, i), IndexOutOfBoundsException);
          expect(orNull(list, i)).to.equal(null);
        }
      }
    });

    it("zipForEach pairs up to the shorter one", () => {
      const calls = [];
      k.zipForEach(listOf([1, 2]), listOf(["a"]), (...args) => calls.push(args));
      k.zipForEach(listOf([undefined]), listOf([undefined, "b"]), (...args) => calls.push(args));
      expect(calls.flat()).to.eql([1, "a", null, null]);
    });

    it("lexicographicallyCompareTo lets the first difference decide, and then puts the longer one first", () => {
      const sorted = [[1, 2, 3], [1, 2], [1, 10], [1], [2, 0], []].map(listOf);
      sorted.forEach((a, i) =>
        sorted.forEach((b, j) => expect(Math.sign(k.lexicographicallyCompareTo(a, b))).to.equal(Math.sign(i - j))),
      );
      const order = java.Comparator.nullsFirst(ignoringCase);
      expect(k.lexicographicallyCompareTo(listOf(["a", null]), listOf(["A", null]), order)).to.equal(0);
      expectThrows(() => k.lexicographicallyCompareTo(sorted[0], sorted[0], (a, b) => a > b), IllegalArgumentException);
    });
  });
}

describe("the Kotlin functions", () => {
  it("read no further than they must, and close what they leave", () => {
    for (const [use, read] of [
      [(items) => k.multipleOrNull(items, 2, isEven), 6],
      [(items) => k.zipForEach([0, 0], items, () => {}), 2],
      [(items) => k.lexicographicallyCompareTo(items, [1, 0]), 2],
      [(items) => k.lexicographicallyCompareTo([1, 0], items), 2],
    ]) {
      const [items, log] = counter();
      use(items);
      expect(log).to.eql({ read, closed: true });
    }
  });

  it("cycle an iterable that can be read only once", () => {
    expect(take(k.circularIterator([1, 2].values()), 3)).to.eql([1, 2, 1]);
  });

  it("cycle a container's new contents from the next lap on", () => {
    const list = new k.CopyOnWriteArrayList([1, 2]);
    const circle = k.circularIterator(list);
    circle.next();
    list.write((draft) => draft.replaceAll((n) => n * 10));
    expect(take(circle, 3)).to.eql([2, 10, 20]);
  });

  it("give views of an array or a Java list that are live, and fail fast", () => {
    const array = [1, 2, 3];
    const list = new java.ArrayList(array);
    const views = [k.subListFrom(array, 1), k.subListFrom(list, 1)];
    array[2] = 9;
    list.set(2, 9);
    for (const view of views) expect(view.equals(new java.ArrayList([2, 9]))).to.equal(true);
    array.push(4);
    list.add(4);
    for (const view of views) expectThrows(() => view.size, java.ConcurrentModificationException);
  });

  it("give views of a draft that write through and end with it, and snapshots of a container", () => {
    const list = new k.CopyOnWriteArrayList([1, 2, 3]);
    const before = k.subListFrom(list, 1);
    const spent = list.write((draft) => (k.subListTo(draft, 2).clear(), k.subListFrom(draft, 0)));
    expectElements(list, [3]);
    expectElements(before, [2, 3]);
    expectThrows(() => spent.size, java.IllegalStateException);
  });

  it("refuse null, a string, and a set for a list", () => {
    for (const call of [
      k.circularIterator,
      k.transpose,
      k.assertIsSortedSet,
      k.copyToSortedSet,
      (bad) => k.transpose([bad]),
      (bad) => k.multiple(bad, 2),
      (bad) => k.subListFromOrNull(bad, 0),
      (bad) => k.zipForEach(bad, [], fail),
      (bad) => k.zipForEach([], bad, fail),
      (bad) => k.zipForEach([], [], bad),
      (bad) => k.lexicographicallyCompareTo(bad, []),
      (bad) => k.lexicographicallyCompareTo([], bad),
    ]) {
      expectThrows(() => call(null), NullPointerException);
      expectThrows(() => call("ab"), IllegalArgumentException);
    }
    expectThrows(() => k.subListTo(new k.CopyOnWriteHashSet(), 0), IllegalArgumentException, "an array or a list");
  });
});
