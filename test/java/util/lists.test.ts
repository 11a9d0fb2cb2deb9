import { expect } from "chai";
import { ArrayList, ConcurrentModificationException, IllegalStateException, LinkedList } from "../../../src/index.js";
import { describeDequeClass } from "../../contracts/deque.js";
import { describeListClass } from "../../contracts/list.js";
import { expectElements, expectThrows } from "../../support/helpers.js";

describeDequeClass(LinkedList);

describe("ArrayList", () => {
  it("fails its iterators when it is sorted, also through its reversed view", () => {
    const list = new ArrayList([1, 2]);
    const it = list.iterator();
    list.reversed().sort(null);
    expectThrows(() => it.next(), ConcurrentModificationException);
  });
});

for (const Class of [ArrayList, LinkedList]) {
  describeListClass(Class);

  describe(Class.name, () => {
    it("fails fast", () => {
      const list = new Class([1, 2, 3]);
      expectThrows(() => {
        for (const n of list) list.add(n);
      }, ConcurrentModificationException);
    });

    it("misses the removal of the last element but one, as the JVM does", () => {
      const list = new Class(["a", "b", "c"]);
      for (const s of list) if (s === "b") list.remove(s);
      expectElements(list, ["a", "c"]);
    });

    it("is edited through a list iterator, in either direction", () => {
      for (const list of [new Class([1, 2, 3]), new Class([3, 2, 1]).reversed()]) {
        const it = list.listIterator();
        it.next();
        it.set(0);
        it.add(5);
        it.next();
        it.remove();
        expect([it.nextIndex(), it.previous()]).to.deep.equal([2, 5]);
        expectElements(list, [0, 5, 3]);
      }
    });

    it("has no current element after an iterator's add, except on a reversed view, where it is the new one", () => {
      const forwards = new Class([1]).listIterator(1);
      forwards.add(5);
      expectThrows(() => forwards.remove(), IllegalStateException);
      expectThrows(() => forwards.set(9), IllegalStateException);

      const view = new Class([2, 1]).reversed();
      const backwards = view.listIterator(1);
      backwards.add(5);
      backwards.set(9);
      expect([String(view), backwards.nextIndex()]).to.deep.equal(["[1, 9, 2]", 2]);
      backwards.remove();
      expect([String(view), backwards.nextIndex()]).to.deep.equal(["[1, 2]", 1]);
    });

    it("clones into a list of its own", () => {
      const list = new Class([1]);
      list.clone().add(2);
      expectElements(list, [1]);
      expectElements(list.clone(), [1]);
    });
  });
}
