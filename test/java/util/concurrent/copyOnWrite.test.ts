import { expect } from "chai";
import {
  Comparator,
  ConcurrentModificationException,
  CopyOnWriteArrayList,
  CopyOnWriteArrayNavigableSet,
  CopyOnWriteArraySet,
  IndexOutOfBoundsException,
  NullPointerException,
  TreeSet,
  UnsupportedOperationException,
} from "../../../../src/index.js";
import { describeListClass } from "../../../contracts/list.js";
import { describeNavigableSetClass } from "../../../contracts/navigableSet.js";
import { expectElements, expectThrows, Point, range } from "../../../support/helpers.js";

describeListClass(CopyOnWriteArrayList);
describeNavigableSetClass(CopyOnWriteArrayNavigableSet);

for (const Class of [CopyOnWriteArrayList, CopyOnWriteArraySet, CopyOnWriteArrayNavigableSet]) {
  describe(`${Class.name}, as a snapshot collection`, () => {
    it("iterates what was there at the start", () => {
      const collection = new Class([1, 2]);
      const it = collection.iterator();
      for (const n of collection) collection.add(n + 10);
      collection.forEach((n) => collection.removeElement(n === 1 ? 12 : 0));
      expectElements(it, [1, 2]);
      expectElements(collection, [1, 2, 11]);
      expectThrows(() => it.remove(), UnsupportedOperationException);
    });

    it("changes nothing if a predicate throws midway", () => {
      const collection = new Class([1, 2, 3]);
      expect(() => collection.removeIf((n) => n < 3 || null.boom)).to.throw(TypeError);
      expectElements(collection, [1, 2, 3]);
    });
  });
}

describe("CopyOnWriteArrayList", () => {
  it("adds only what is absent", () => {
    const list = new CopyOnWriteArrayList([1, new Point(0, 0)]);
    expect([list.addIfAbsent(new Point(0, 0)), list.addIfAbsent(2), list.addAllAbsent([3, 1, 3])]).to.deep.equal([
      false,
      true,
      1,
    ]);
    expect(list.addAllAbsent([...range(0, 20), new Point(0, 0), NaN, NaN])).to.equal(18);
  });

  it("searches from an index, which lastIndexOf includes", () => {
    const list = new CopyOnWriteArrayList(["a", "b", "a"]);
    expect([
      list.indexOf("a", 1),
      list.indexOf("a", 9),
      list.lastIndexOf("a", 2),
      list.lastIndexOf("a", -1),
    ]).to.deep.equal([2, -1, 2, -1]);
    expect(() => list.indexOf("a", -1)).to.throw(IndexOutOfBoundsException);
    expect(() => list.lastIndexOf("a", 3)).to.throw(IndexOutOfBoundsException);
  });

  it("parts from its clone at the first write to either", () => {
    const list = new CopyOnWriteArrayList([1]);
    const [first, second] = [list.clone(), list.clone()];
    first.add(2);
    list.set(0, 3);
    expect([list, first, second].join()).to.equal("[3],[1, 2],[1]");
  });

  it("takes it as no write when a predicate puts back the same element", () => {
    const list = new CopyOnWriteArrayList([0, 1, 2]);
    list.removeIf((n) => (list.set(0, list.get(0)), n === 1));
    expectElements(list, [0, 2]);
  });

  it("lets a sub-list's forEach change the list", () => {
    const list = new CopyOnWriteArrayList([0, 1, 2, 3]);
    list.subList(1, 3).forEach(() => list.add(9));
    expectElements(list, [0, 1, 2, 3, 9, 9]);
  });

  it("adds nothing at any index of its reversed view", () => {
    expect(new CopyOnWriteArrayList([0, 1]).reversed().addAll(9, [])).to.equal(false);
  });

  it("keeps what a bulk write's own callback wrote, and fails the bulk write", () => {
    const list = new CopyOnWriteArrayList([1]);
    expectThrows(() => list.replaceAll(() => list.add(2)), ConcurrentModificationException);
    expectElements(list, [1, 2]);
  });
});

describe("CopyOnWriteArraySet", () => {
  it("compares with a sorted set by equals, not by that set's order", () => {
    const anyCase = new TreeSet(Comparator.comparing((s) => s.toLowerCase()));
    anyCase.add("A");
    expect([["a"], ["A"]].map((items) => new CopyOnWriteArraySet(items).equals(anyCase))).to.deep.equal([false, true]);
  });

  it("keeps first insertions in order, and needs no hashCode", () => {
    const twin = () => ({ equals: (o) => typeof o === "object" && o !== null });
    const set = new CopyOnWriteArraySet([2, null, 1, 2, undefined]);
    expect([set.add(twin()), set.add(twin()), set.remove(twin())]).to.deep.equal([true, false, true]);
    expectElements(set, [2, null, 1]);
  });
});

describe("CopyOnWriteArrayNavigableSet", () => {
  it("refuses null on every path, whatever the comparator", () => {
    const set = new CopyOnWriteArrayNavigableSet(Comparator.nullsFirst(Comparator.naturalOrder()));
    for (const method of ["add", "contains", "remove", "floor", "headSet"])
      expectThrows(() => set[method](null), NullPointerException);
    expectThrows(() => set.addAll([null]), NullPointerException);
    expectThrows(() => new CopyOnWriteArrayNavigableSet([null]), NullPointerException);
  });

  it("keeps, of elements that tie, the one that came first", () => {
    const set = CopyOnWriteArrayNavigableSet.create(Comparator.comparing((s) => s.toLowerCase()));
    set.add("B");
    expect([set.addAll(["b", "a", "A", "c"]), set.addAll(["C"])]).to.deep.equal([true, false]);
    expectElements(set, ["a", "B", "c"]);
  });

  it("takes a sorted set's order in the constructor, but natural order in create", () => {
    const descending = new TreeSet([1, 2]).descendingSet();
    expectElements(new CopyOnWriteArrayNavigableSet(descending), [2, 1]);
    expectElements(CopyOnWriteArrayNavigableSet.create(descending), [1, 2]);
    expect(CopyOnWriteArrayNavigableSet.create()).not.to.be.instanceOf(CopyOnWriteArraySet);
  });
});
