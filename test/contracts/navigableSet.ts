import { expect } from "chai";
import {
  Comparator,
  HashSet,
  IllegalArgumentException,
  NavigableSet,
  NoSuchElementException,
  NullPointerException,
  UnsupportedOperationException,
} from "../../src/index.js";
import { expectElements, expectThrows, range } from "../support/helpers.js";

/** What every navigable set does. `make` gives one that holds the numbers and iterates them upwards. */
function describeNavigableSet(name, make) {
  describe(`${name}, as a NavigableSet`, () => {
    it("keeps its elements distinct and in order", () => {
      const set = make([30, 4, 200]);
      expect(set).to.be.instanceOf(NavigableSet);
      expect([set.add(4), set.add(5), set.remove(30), set.remove(30)]).to.deep.equal([false, true, true, false]);
      expectElements(set, [4, 5, 200]);
      expectElements(set.descendingIterator(), [200, 5, 4]);
    });

    it("finds neighbours", () => {
      const set = make([10, 20, 30]);
      const around = (n) => [set.lower(n), set.floor(n), set.ceiling(n), set.higher(n)];
      expect(around(20)).to.deep.equal([10, 20, 20, 30]);
      expect(around(5)).to.deep.equal([null, null, 10, 10]);
      expect(around(35)).to.deep.equal([30, 30, null, null]);
    });

    it("has ends that only the order decides", () => {
      const set = make([0, 1, 2, 3]);
      expect([set.getFirst(), set.getLast()]).to.deep.equal([0, 3]);
      expect([set.pollFirst(), set.pollLast(), set.removeFirst(), set.removeLast()]).to.deep.equal([0, 3, 1, 2]);
      expect([set.pollFirst(), set.pollLast()]).to.deep.equal([null, null]);
      for (const end of ["first", "last", "removeFirst", "removeLast"])
        expectThrows(() => set[end](), NoSuchElementException);
      for (const end of ["addFirst", "addLast"]) expectThrows(() => set[end](1), UnsupportedOperationException);
    });

    it("has live ranges of ranges, over many nodes", () => {
      const set = make(range(0, 900));
      const view = set.subSet(100, false, 800, true).descendingSet().headSet(200).tailSet(700);
      expect([view.size(), view.first(), view.last()]).to.deep.equal([500, 700, 201]);
      view.clear();
      set.add(500);
      expectElements(view, [500]);
      expectElements(set, [...range(0, 201), 500, ...range(701, 900)]);
    });

    it("refuses to reach outside a range", () => {
      const view = make([1, 2, 3, 4]).subSet(2, 4);
      expectThrows(() => view.add(4), IllegalArgumentException, "4 is outside");
      expectThrows(() => view.addAll([2.5, 4]), IllegalArgumentException);
      expectThrows(() => view.headSet(4, true), IllegalArgumentException);
      expectThrows(() => view.subSet(3, 2), IllegalArgumentException);
      expectThrows(() => view.headSet(3, "yes"), IllegalArgumentException, "inclusive");
      expect([view.contains(1), view.remove(1)]).to.deep.equal([false, false]);
      expectElements(view, [2, 3]);
    });

    it("refuses null, and then adds nothing", () => {
      const set = make([1]);
      expectThrows(() => set.add(null), NullPointerException);
      expectThrows(() => set.addAll([2, undefined]), NullPointerException);
      expectElements(set, [1]);
    });

    it("equals any set of the same members", () => {
      const set = make([1, 2]);
      expect([[2, 1], [1], ["a", "b"], [1, null]].map((items) => set.equals(new HashSet(items)))).to.deep.equal([
        true,
        false,
        false,
        false,
      ]);
      expect(set.hashCode()).to.equal(3);
    });
  });
}

/** Runs the contract on a sorted set class, and on its views. */
export function describeNavigableSetClass(Class) {
  describeNavigableSet(Class.name, (items) => new Class(items));
  describeNavigableSet(`${Class.name}, a range`, (items) => new Class([-9, ...items, 9999]).subSet(-5, 5000));
  describeNavigableSet(`${Class.name}, descending`, (items) => {
    const set = new Class(Comparator.reverseOrder());
    set.addAll(items);
    return set.descendingSet();
  });
}
