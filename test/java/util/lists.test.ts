import { reactive, toRaw } from "@vue/reactivity";
import { expect } from "chai";
import {
  AbstractList,
  AbstractSequentialList,
  ArrayList,
  ConcurrentModificationException,
  CopyOnWriteArrayList,
  CopyOnWriteArraySet,
  IllegalStateException,
  LinkedList,
  List,
  NullPointerException,
  Vector,
} from "../../../src/index.js";
import { describeDequeClass } from "../../contracts/deque.js";
import { describeListClass } from "../../contracts/list.js";
import { expectElements, expectThrows, range } from "../../support/helpers.js";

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

    it("does not miss it in an iterator's forEachRemaining", () => {
      const list = new Class([0, 1, 2]);
      const removing = () => list.iterator().forEachRemaining((n) => n === 1 && list.removeAt(0));
      expectThrows(removing, ConcurrentModificationException);
    });

    it("streams what a sub-list holds when the stream runs", () => {
      const view = new Class(range(0, 4)).subList(1, 3);
      const stream = view.stream();
      view.add(7);
      expect(stream.toArray()).to.deep.equal([1, 2, 7]);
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

describe("LinkedList", () => {
  it("has Java's parents, and so has its reversed view", () => {
    for (const Parent of [LinkedList, AbstractSequentialList, AbstractList]) {
      expect(new LinkedList().reversed()).to.be.instanceOf(Parent);
    }
  });

  it("keeps an iterator's place when so many elements go that the storage shrinks", () => {
    const list = new LinkedList(range(0, 3000));
    list.removeIf((n) => n % 1000 !== 999);
    expectElements(list, [999, 1999, 2999]);
  });
});

describe("every list", () => {
  const classes = [ArrayList, LinkedList, CopyOnWriteArrayList, Vector];

  it("takes undefined, but not null, as no argument", () => {
    for (const Class of [...classes, CopyOnWriteArraySet]) {
      expectElements(new Class(undefined), []);
      expectThrows(() => new Class(null), NullPointerException);
    }
  });

  it("nests sub-lists deeper than the stack, and passes a write on to all of them", () => {
    const DEPTH = 30_000;
    const innermostOf = (list) => range(1, DEPTH).reduce((view) => view.subList(1, view.size()), list);
    for (const Class of classes) {
      const outer = new Class(range(0, DEPTH)).subList(0, DEPTH);
      const inner = innermostOf(outer);
      inner.add("x");
      expect([String(inner), outer.size(), outer.getLast()]).to.deep.equal([`[${DEPTH - 1}, x]`, DEPTH + 1, "x"]);
    }
    expectElements(innermostOf(List.copyOf(range(0, DEPTH))), [DEPTH - 1]);
  });

  it("inserts more elements at once than a call can take arguments", () => {
    const many = range(0, 200_000);
    for (const Class of [ArrayList, CopyOnWriteArrayList]) {
      const list = new Class(["<", ">"]);
      list.addAll(1, many);
      expect([list.get(0), list.get(1), list.get(many.length), list.getLast()]).to.deep.equal(["<", 0, 199_999, ">"]);
    }
  });

  it("holds the very objects that it was given after edits through Vue's reactive", () => {
    for (const Class of classes) {
      const items = range(0, 6).map((id) => ({ id }));
      const list = reactive(new Class(items.slice(0, 4)));
      const edits = [
        () => list.sort((a, b) => b.id - a.id),
        () => (list.iterator(), list.add(items[4])),
        () => list.addAll(1, [items[5]]),
        () => list.removeIf((item) => item.id === 2),
        () => list.subList(1, 3).replaceAll((item) => item),
        () => list.trimToSize?.(),
      ];
      for (const edit of edits) {
        edit();
        for (const item of toRaw(list)) expect(item, `${Class.name}: ${edit}`).to.equal(items[item.id]);
      }
      expect([...list].map(({ id }) => id)).to.deep.equal([3, 5, 1, 0, 4]);
    }
  });
});
