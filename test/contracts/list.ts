import { expect } from "chai";
import {
  ArrayList,
  ConcurrentModificationException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  List,
  NoSuchElementException,
} from "../../src/index.js";
import { expectElements, expectThrows, Point } from "../support/helpers.js";

/** What every changeable list does. `make` gives one that holds the items. */
export function describeList(name, make) {
  describe(`${name}, as a List`, () => {
    it("reads and replaces by index", () => {
      const list = make(["a", "b"]);
      expect(list).to.be.instanceOf(List);
      expect(list.set(1, "c")).to.equal("b");
      expect([list.get(0), list.getFirst(), list.getLast()]).to.deep.equal(["a", "a", "c"]);
    });

    it("tells add(e) from add(index, e) by the count of arguments", () => {
      const list = make([7]);
      expect(list.add(0)).to.equal(true);
      list.add(0, null);
      list.add(1, undefined);
      list.addAll(3, [8, 9]);
      expectElements(list, [null, null, 7, 8, 9, 0]);
    });

    it("takes a number in remove as an index, and never in removeElement", () => {
      const list = make([2, 1, 0, "x"]);
      expect(list.remove(0)).to.equal(2);
      expect(list.removeElement(0)).to.equal(true);
      expect(list.remove("x")).to.equal(true);
      expect(list.remove("x")).to.equal(false);
      expect(list.removeAt(0)).to.equal(1);
    });

    it("finds elements by Java's equality", () => {
      const list = make([NaN, new Point(1, 2), null, new Point(1, 2)]);
      expect([NaN, new Point(1, 2), undefined, "no"].map((o) => list.indexOf(o))).to.deep.equal([0, 1, 2, -1]);
      expect([new Point(1, 2), "no"].map((o) => list.lastIndexOf(o))).to.deep.equal([3, -1]);
    });

    it("refuses an index that is outside, or no integer", () => {
      const list = make([1, 2, 3]);
      for (const call of [() => list.get(3), () => list.set(-1, 0), () => list.add(4, 0), () => list.subList(0, 4)]) {
        expect(call).to.throw(IndexOutOfBoundsException);
      }
      for (const index of [1.5, NaN, "1", 1n, null]) {
        for (const call of [() => list.get(index), () => list.add(index, 0), () => list.removeAt(index)]) {
          expectThrows(call, IllegalArgumentException, "must be an integer");
        }
      }
      expectElements(list, [1, 2, 3]);
    });

    it("has ends", () => {
      const list = make([]);
      for (const end of ["getFirst", "getLast", "removeFirst", "removeLast"]) {
        expectThrows(() => list[end](), NoSuchElementException);
      }
      list.addLast(2);
      list.addFirst(1);
      expect([list.removeLast(), list.removeFirst()]).to.deep.equal([2, 1]);
    });

    it("sorts numerically and stably, and not at all if the comparator throws", () => {
      const list = make([10, 9, 21, 1]);
      list.sort(null);
      expectElements(list, [1, 9, 10, 21]);
      list.sort((a, b) => (a % 10) - (b % 10));
      expectElements(list, [10, 1, 21, 9]);
      expectThrows(() => list.sort((a, b) => a > b), IllegalArgumentException, "returned");
      expectElements(list, [10, 1, 21, 9]);
    });

    it("edits in bulk", () => {
      const list = make([1, 2, 3, 4, 5, 6]);
      list.removeIf((n) => n % 3 === 0);
      list.retainAll([1, 2, 5]);
      list.removeAll(new Set([2]));
      list.replaceAll((n) => n * 10);
      expectElements(list, [10, 50]);
    });

    it("writes through views of views", () => {
      const list = make([0, 1, 2, 3, 4, 5]);
      const outer = list.subList(1, 5);
      const inner = outer.reversed().subList(1, 3);
      inner.add("x");
      inner.removeAt(0);
      expectElements(inner, [2, "x"]);
      expectElements(outer, [1, "x", 2, 4]);
      inner.clear();
      expectElements(list, [0, 1, 4, 5]);
    });

    it("fails a sub-list once the list is resized by another route", () => {
      const list = make([1, 2, 3]);
      const view = list.subList(0, 2);
      list.add(4);
      expectThrows(() => view.size(), ConcurrentModificationException);
    });

    it("iterates both ways", () => {
      const it = make(["a", "b"]).listIterator(1);
      expect([it.previous(), it.hasPrevious(), it.previousIndex()]).to.deep.equal(["a", false, -1]);
      expectThrows(() => it.previous(), NoSuchElementException);
      expectElements(it, ["a", "b"]);
      expectThrows(() => it.next(), NoSuchElementException);
    });

    it("equals any list of the same elements, with the JVM's hash code and text", () => {
      const list = make([1, 2, 3]);
      expect([new ArrayList([1, 2, 3]), new ArrayList([1, 2]), [1, 2, 3]].map((o) => list.equals(o))).to.deep.equal([
        true,
        false,
        false,
      ]);
      expect(list.hashCode()).to.equal(30817);
      expect(String(list)).to.equal("[1, 2, 3]");
    });
  });
}

/** Runs the contract on a list class, and on its views. */
export function describeListClass(Class) {
  describeList(Class.name, (items) => new Class(items));
  describeList(`${Class.name}, reversed`, (items) => new Class([...items].reverse()).reversed());
  describeList(`${Class.name}, a sub-list`, (items) => new Class(["<", ...items, ">"]).subList(1, items.length + 1));
}
