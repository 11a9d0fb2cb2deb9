import { expect } from "chai";
import {
  AbstractCollection,
  AbstractList,
  AbstractMap,
  AbstractQueue,
  AbstractSet,
  ArrayDeque,
  ArrayList,
  HashSet,
  IllegalStateException,
  Queue,
  UnsupportedOperationException,
} from "../../../src/index.js";
import { describeList } from "../../contracts/list.js";
import { describeMap } from "../../contracts/map.js";
import { expectElements, expectThrows } from "../../support/helpers.js";

class ReadOnlyList extends AbstractList {
  constructor(items) {
    super();
    this.items = new ArrayList(items);
  }
  get(index) {
    return this.items.get(index);
  }
  size() {
    return this.items.size();
  }
}

class GrowingList extends ReadOnlyList {
  set(index, element) {
    return this.items.set(index, element);
  }
  add(...args) {
    if (args.length === 1) return super.add(args[0]);
    this.items.add(...args);
    this.modCount++;
  }
}

class ListWithRemoveAt extends GrowingList {
  removeAt(index) {
    const element = this.items.removeAt(index);
    this.modCount++;
    return element;
  }
}

class ListWithRemove extends GrowingList {
  remove(index) {
    if (typeof index !== "number") return super.remove(index);
    return ListWithRemoveAt.prototype.removeAt.call(this, index);
  }
}

class SetOver extends AbstractSet {
  constructor(private readonly items) {
    super();
  }
  iterator() {
    return this.items.iterator();
  }
  size() {
    return this.items.size();
  }
}

class PairList extends AbstractMap {
  pairs = new ArrayList();
  entrySet() {
    return new SetOver(this.pairs);
  }
  put(key, value) {
    const probe = new HashSet([key]);
    for (const pair of this.pairs) if (probe.contains(pair.getKey())) return pair.setValue(value);
    this.pairs.add(new AbstractMap.SimpleEntry(key, value));
    return null;
  }
}

describeList("an AbstractList that overrides removeAt", (items) => new ListWithRemoveAt(items));
describeList("an AbstractList that overrides remove(int)", (items) => new ListWithRemove(items));
describeMap("an AbstractMap", () => new PairList());

describe("the abstract bases", () => {
  it("refuse each change that the subclass does not supply", () => {
    const list = new ReadOnlyList([1]);
    const calls = [
      () => list.add(2),
      () => list.set(0, 2),
      () => list.remove(0),
      () => list.removeAt(0),
      () => list.clear(),
    ];
    calls.push(
      () => new SetOver(list).add(2),
      () => AbstractMap.prototype.put.call(new PairList(), 1, 1),
    );
    for (const call of calls) expectThrows(call, UnsupportedOperationException);
  });

  it("make do with a bare { hasNext, next }", () => {
    class Countdown extends AbstractCollection {
      size() {
        return 3;
      }
      iterator() {
        let n = 3;
        return { hasNext: () => n > 0, next: () => n-- };
      }
    }
    const countdown = new Countdown();
    expect([String(countdown), countdown.contains(2), countdown.equals(new Countdown())]).to.deep.equal([
      "[3, 2, 1]",
      true,
      false,
    ]);
    expectThrows(() => countdown.remove(2), UnsupportedOperationException);
  });

  it("build a queue from offer, poll and peek", () => {
    class OneSlot extends AbstractQueue {
      items = new ArrayDeque();
      offer = (element) => this.items.isEmpty() && this.items.offer(element);
      poll = () => this.items.poll();
      peek = () => this.items.peek();
      size = () => this.items.size();
      iterator = () => this.items.iterator();
    }
    const queue = new OneSlot();
    queue.add(0);
    expectThrows(() => queue.add(1), IllegalStateException, "full");
    expect([queue instanceof Queue, queue.element()]).to.deep.equal([true, 0]);
    queue.clear();
    expectElements(queue, []);
  });

  it("honour a subclass's own contains in bulk calls", () => {
    class AnyCase extends ArrayList {
      contains(o) {
        return super.contains(o.toLowerCase());
      }
    }
    const letters = new ArrayList([..."ABCDEFGHIJKLMNOP"]);
    letters.retainAll(new AnyCase(["a", "p"]));
    expectElements(letters, ["A", "P"]);
  });
});

describe("an entry", () => {
  const entry = new AbstractMap.SimpleImmutableEntry("a", 1);

  it("has the JVM's equality, hash code and text", () => {
    expect([entry.equals(new AbstractMap.SimpleEntry(entry)), entry.equals(["a", 1])]).to.deep.equal([true, false]);
    expect([entry.hashCode(), String(entry)]).to.deep.equal([96, "a=1"]);
  });

  it("is the pair that its type says", () => {
    expect([entry[0], entry[1], entry.length, entry.join("-")]).to.deep.equal(["a", 1, 2, "a-1"]);
    expect(Object.fromEntries([entry])).to.deep.equal({ a: 1 });
    expect(JSON.stringify(entry)).to.equal('["a",1]');
  });
});
