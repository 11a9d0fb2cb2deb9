/* Lists that users write. The recording of overrides has every call; these are the programs that depend on it. */
import { expect } from "chai";
import {
  AbstractList,
  AbstractSequentialList,
  ArrayList,
  Collections,
  CopyOnWriteArrayList,
  HashMap,
  LinkedList,
  NoSuchElementException,
  UnsupportedOperationException,
  Vector,
} from "../../../src/index.js";
import { describeList } from "../../contracts/list.js";
import { expectElements, expectThrows, range } from "../../support/helpers.js";

/** Its `listIterator` has no default index, as a line-for-line port has none. */
class Walked extends AbstractSequentialList {
  constructor(items) {
    super();
    this.items = new LinkedList(items);
  }
  size() {
    return this.items.size();
  }
  listIterator(index) {
    expect(index).to.be.a("number");
    return this.items.listIterator(index);
  }
}

class CountingWalked extends Walked {
  add(...args) {
    const result = super.add(...args);
    this.modCount++;
    return result;
  }
}

describeList("an AbstractSequentialList", (items) => new CountingWalked(items));

describe("a subclass of a list", () => {
  it("that drops the oldest in add also drops it in offer", () => {
    class LastTwo extends LinkedList {
      add(element) {
        super.add(element);
        while (this.size() > 2) this.remove();
        return true;
      }
    }
    const list = new LastTwo();
    for (const n of [1, 2, 3, 4]) list.offer(n);
    expectElements(list, [3, 4]);
  });

  it("whose get counts from 1 is still traversed whole", () => {
    class OneBased extends ArrayList {
      get(index) {
        return super.get(index - 1);
      }
    }
    const list = new OneBased(["a", "b"]);
    expect([list.stream().toArray(), [...list.iterator()], [list.getFirst(), list.getLast()]]).to.deep.equal(
      Array(3).fill(["a", "b"]),
    );
  });

  it("has its set reached by Collections", () => {
    class Shouting extends ArrayList {
      set(index, text) {
        return super.set(index, text.toUpperCase());
      }
    }
    const list = new Shouting(["a", "b", "c"]);
    Collections.reverse(list);
    expectElements(list, ["C", "b", "A"]);
    Collections.fill(list, "x");
    expectElements(list, ["X", "X", "X"]);
  });

  it("may build its remove on removeAt and removeElement", () => {
    for (const Class of [ArrayList, LinkedList, CopyOnWriteArrayList, Vector]) {
      const seen = [];
      class Watched extends Class {
        remove(o) {
          seen.push(o);
          return typeof o === "number" ? this.removeAt(o) : this.removeElement(o);
        }
      }
      const list = new Watched(["a", "b", "c"]);
      list.remove("b");
      list.reversed().removeAt(0);
      expect([String(list), seen]).to.deep.equal(["[a]", ["b", 1]]);
    }
  });

  it("has its indexOf reached by a bulk call that asks it many times", () => {
    for (const Class of [ArrayList, LinkedList, CopyOnWriteArrayList, Vector]) {
      class AnyCase extends Class {
        indexOf(o, index) {
          return super.indexOf(o.toLowerCase(), index);
        }
      }
      const letters = new ArrayList([..."ABCDEFGHIJKLMNOP"]);
      letters.retainAll(new AnyCase(["a", "p"]));
      expectElements(letters, ["A", "P"]);
    }
  });

  it("ends its iterator properly, though its get does not check the index", () => {
    for (const read of [(rows, index) => rows[index], (rows, index) => rows[index].trim()]) {
      class Rows extends AbstractList {
        get(index) {
          return read(["a"], index);
        }
        size() {
          return 1;
        }
      }
      const iterator = new Rows().iterator();
      expect(iterator.next()).to.equal("a");
      expectThrows(() => iterator.next(), NoSuchElementException);
    }
  });

  it("is heard when its get fails within the list", () => {
    class Failing extends AbstractList {
      get() {
        throw new RangeError("no data");
      }
      size() {
        return 1;
      }
    }
    expectThrows(() => new Failing().iterator().next(), RangeError, "no data");
  });
});

describe("a class that implements an interface and extends none of ours", () => {
  /** An object with the public methods of `source`, and nothing else. */
  function implementationOf(source) {
    const implementation = { [Symbol.iterator]: () => source[Symbol.iterator]() };
    for (let type = source; type !== Object.prototype; type = Object.getPrototypeOf(type)) {
      for (const name of Object.getOwnPropertyNames(type)) {
        const isPublicMethod = /^[a-z]/.test(name) && name !== "constructor" && typeof source[name] === "function";
        if (isPublicMethod) implementation[name] = (...args) => source[name](...args);
      }
    }
    return implementation;
  }

  it("is rearranged and searched by Collections, and equals our lists", () => {
    const list = implementationOf(new ArrayList(range(0, 30)));
    Collections.reverse(list);
    expect(list.get(0)).to.equal(29);
    Collections.sort(list);
    Collections.addAll(list, 30);
    expect(Collections.binarySearch(list, 30)).to.equal(30);
    for (const Class of [ArrayList, LinkedList, CopyOnWriteArrayList]) {
      expect(new Class(range(0, 31)).equals(list)).to.equal(true);
    }
  });

  it("can be wrapped", () => {
    const list = Collections.unmodifiableList(implementationOf(new ArrayList([1, 2])));
    const map = Collections.unmodifiableMap(implementationOf(new HashMap([["a", 1]])));
    expect([String(list.reversed()), map.get("a"), new ArrayList([2, 3]).retainAll(list)]).to.deep.equal([
      "[2, 1]",
      1,
      true,
    ]);
    expectThrows(() => list.add(3), UnsupportedOperationException);
  });
});
