// Facades together with the Java side: drafts of other storage, `Collections`, and equality.
import { effect, reactive } from "@vue/reactivity";
import { expect } from "chai";
import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import * as java from "../../src/index.js";
import * as coroutines from "../../src/kotlin/coroutines/index.js";
import * as kotlin from "../../src/kotlin/index.js";
import { expectElements, expectThrows } from "../support/helpers.js";

const { Collections, IllegalStateException, UnsupportedOperationException } = java;
const pairs = Object.entries;
const expectRevoked = (action) => expectThrows(action, IllegalStateException, "after its block");

for (const [variant, k] of pairs({ kotlin, "kotlin/coroutines": coroutines })) {
  describe(`in ${variant}, the draft of other storage`, () => {
    const newQueue = () => new k.CopyOnWriteContainer([1, 2, 3], (data) => new java.ArrayDeque(data));
    const newTree = () => new k.CopyOnWriteMap(pairs({ b: 2, a: 1, c: 3 }), (data) => new java.TreeMap(data));

    it("has the methods of that class, and Kotlin's where both have a name", async () => {
      const queue = newQueue();
      const results = await queue.write((q) => [q.pollFirst(), q.offerLast(4), q.remove(3), q.size, q.remove()]);
      expect(results).to.eql([1, true, true, 2, 2]);
      expectElements(queue, [4]);
      const tree = newTree();
      expect(await tree.write((m) => (m.headMap("b").clear(), [m.firstKey(), m.values.size]))).to.eql(["b", 2]);
      expect(`${tree}`).to.equal("{b=2, c=3}");
    });

    it("has the members of a user's class", async () => {
      class Ledger extends java.ArrayList {
        note = "new";
        total() {
          return [...this].reduce((a, b) => a + b, 0);
        }
      }
      const ledger = new k.CopyOnWriteList([1], (data) => new Ledger(data));
      const seen = await ledger.write((d) => [d.add(2), d.total(), d.note, ((d.note = "read"), d.note), inspect(d)]);
      expect(seen).to.eql([true, 3, "new", "read", "MutableList(2) [ 1, 2 ]"]);
    });

    it("ends with its block, and so does all that those methods gave", async () => {
      const tree = newTree();
      const uses = await tree.write((m) => {
        const firstKey = m.firstKey;
        const head = m.descendingMap().headMap("a");
        const keys = m.navigableKeySet().descendingIterator();
        const forOf = head[Symbol.iterator]();
        const stream = head.values().stream();
        const entries = [head.entrySet().toArray()[0], m.sequencedEntrySet().reversed().getLast()];
        head.entrySet().forEach((entry) => entries.push(entry));
        expect([head instanceof java.NavigableMap, head.size(), head.equals(head)]).to.eql([true, 2, true]);
        return [
          ...[firstKey, () => m.pollFirstEntry(), () => head.clear(), () => keys.next(), () => forOf.next()],
          ...[() => stream.toList(), ...entries.map((entry) => () => entry.setValue(0))],
        ];
      });
      uses.forEach(expectRevoked);
      const returned = await tree.write((m) => m.headMap("b"));
      expectRevoked(() => returned.size());
      expect(`${tree}`).to.equal("{a=1, b=2, c=3}");
    });

    it("has both ends of a sequenced entry set", async () => {
      const tree = newTree();
      const removed = await tree.write((m) => {
        const entries = m.sequencedEntrySet();
        expectThrows(() => entries.addFirst(entries.getFirst()), UnsupportedOperationException);
        expectThrows(() => entries.addLast(entries.getFirst()), UnsupportedOperationException);
        return [entries.removeFirst(), entries.removeLast()];
      });
      expect(`${removed.join()} ${tree}`).to.equal("a=1,c=3 {b=2}");
    });

    it("hands out an element that is a collection as it is", async () => {
      const element = new java.ArrayList([1]);
      const queue = new k.CopyOnWriteContainer([element], (data) => new java.ArrayDeque(data));
      expect(await queue.write((q) => q.poll())).to.equal(element);
    });
  });

  describe(`in ${variant}, equality`, () => {
    it("holds between anything and itself", () => {
      const queue = new k.CopyOnWriteContainer([1], (data) => new java.ArrayDeque(data));
      const map = new k.CopyOnWriteHashMap([["a", 1]]);
      const { values } = map;
      expect([queue.equals(queue), values.equals(values), map.values.equals(map.values)]).to.eql([true, true, true]);
      expect(map.values.hashCode()).to.equal(values.hashCode());
      expect(values.equals(new k.CopyOnWriteHashMap([["a", 1]]).values)).to.equal(false);
    });

    it("hands a storage's own equals the other's storage", () => {
      class Bag extends java.ArrayDeque {
        equals(other) {
          return other instanceof Bag && other.size() === this.size();
        }
      }
      const [a, b, c] = [[1], [2], []].map((items) => new k.CopyOnWriteContainer(items, (data) => new Bag(data)));
      expect([a.equals(b), a.equals(c)]).to.eql([true, false]);
    });

    it("is deep equality too, whatever writes and reads came before", async () => {
      const numbers = Array.from({ length: 40 }, (_, i) => i);
      const add = (d, n) => d.add(n);
      const put = (d, n) => d.put(n, n);
      for (const [create, insert] of [
        [(items) => new k.CopyOnWriteArrayList(items), add],
        [(items) => new k.CopyOnWriteHashSet(items), add],
        [(items) => new k.CopyOnWriteSet(items, (data) => new java.TreeSet(data)), add],
        [(items) => new k.CopyOnWriteHashMap(items.map((n) => [n, n])), put],
        [(items) => new k.CopyOnWriteLinkedHashMap(items.map((n) => [n, n])), put],
      ]) {
        const [fresh, written, other] = [create(numbers), create([]), create(numbers.slice(1))];
        for (const n of [...numbers, 99]) await written.write((d) => insert(d, n));
        await written.writeOnce((d) => d.remove(99));
        deepStrictEqual(written, fresh);
        notDeepStrictEqual(written, other);
        expect(written).to.deep.equal(fresh).and.not.deep.equal(other);
      }
    });
  });
}

describe("Collections", () => {
  const newList = () => new kotlin.CopyOnWriteArrayList([3, 1, 2]);
  const CHANGES = [
    [(list) => Collections.reverse(list), "[2, 1, 3]"],
    [(list) => Collections.sort(list), "[1, 2, 3]"],
    [(list) => Collections.swap(list, 0, 1), "[1, 3, 2]"],
    [(list) => Collections.shuffle(list, { nextInt: () => 0 }), "[1, 2, 3]"],
    [(list) => Collections.rotate(list, 1), "[2, 3, 1]"],
    [(list) => Collections.fill(list, 0), "[0, 0, 0]"],
    [(list) => Collections.copy(list, [7]), "[7, 1, 2]"],
    [(list) => Collections.replaceAll(list, 1, 7), "[3, 7, 2]"],
    [(list) => Collections.addAll(list, 4, 5), "[3, 1, 2, 4, 5]"],
  ];

  it("changes a draft, and a sub-list of one", () => {
    for (const [change, expected] of CHANGES) {
      for (const part of [(d) => d, (d) => d.subList(0, 3)]) {
        const list = newList();
        list.write((d) => void change(part(d)));
        expect(`${list}`, String(change)).to.equal(expected);
      }
    }
  });

  it("changes neither a container, nor a view of one, nor a draft after its block", () => {
    const list = newList();
    const spent = list.write((d) => d);
    for (const [change] of CHANGES) {
      for (const readOnly of [list, list.subList(0, 3)])
        expectThrows(() => change(readOnly), UnsupportedOperationException);
      expectRevoked(() => change(spent));
    }
    expectElements(list, [3, 1, 2]);
  });

  it("searches a container and a draft", () => {
    const list = new kotlin.CopyOnWriteArrayList([1, 3]);
    expect([Collections.binarySearch(list, 3), list.write((d) => Collections.binarySearch(d, 2))]).to.eql([1, -2]);
  });

  it("gives unmodifiable views that follow a container, with iterators that are snapshots", () => {
    const list = newList();
    const set = new kotlin.CopyOnWriteHashSet([1]);
    const map = new kotlin.CopyOnWriteHashMap([["a", 1]]);
    const views = [
      Collections.unmodifiableList(list),
      Collections.unmodifiableSet(set),
      Collections.unmodifiableCollection(list),
      Collections.unmodifiableMap(map),
    ];
    const iterator = views[0].iterator();
    list.write((d) => d.set(0, 0));
    set.write((d) => d.add(2));
    map.write((d) => d.put("a", 2));
    expect(views.join(" ")).to.equal("[0, 1, 2] [1, 2] [0, 1, 2] {a=2}");
    expectElements(iterator, [3, 1, 2]);
    expect([views[0].equals(list), list.equals(views[0]), views[3].equals(map)]).to.eql([true, true, true]);
    for (const view of views) expectThrows(() => view.clear(), UnsupportedOperationException);
    expectThrows(() => views[3].entrySet().iterator().next().setValue(3), UnsupportedOperationException);
  });

  it("gives unmodifiable views that end with a draft", () => {
    const [view, iterator] = newList().write((d) => {
      const view = Collections.unmodifiableList(d);
      d.add(4);
      expect(view.get(3)).to.equal(4);
      return [view, view.iterator()];
    });
    const mapView = new kotlin.CopyOnWriteHashMap().write((d) => Collections.unmodifiableMap(d));
    for (const use of [() => view.size(), () => iterator.next(), () => mapView.get(1)]) expectRevoked(use);
  });
});

describe("the rest of kcontainers' API", () => {
  it("compares lists, with the longer first after an equal prefix", () => {
    const lists = [[1, 3], [1], [1, 2]].map((items) => new kotlin.CopyOnWriteArrayList(items));
    expect(lists[0].compareTo([1, 3])).to.equal(0);
    expect(`${new java.TreeSet(lists)}`).to.equal("[[1, 2], [1, 3], [1]]");
  });

  it("lets lists whose elements have no order collide as keys", () => {
    const keys = Array.from({ length: 30 }, () => new kotlin.CopyOnWriteArrayList([{ hashCode: () => 0 }]));
    const set = new java.HashSet(keys);
    expect([set.size(), set.containsAll(keys)]).to.eql([30, true]);
  });

  it("has SortedSet for ListAsSortedSet", () => {
    expect(kotlin.copyToSortedSet([1])).to.be.instanceOf(kotlin.SortedSet);
  });

  it("takes a stored promise for an async block, unless the block has braces", () => {
    const map = new kotlin.CopyOnWriteHashMap([["a", Promise.resolve(1)]]);
    expectThrows(() => map.write((d) => d.remove("a")), IllegalStateException, "braces");
    expect(map.size).to.equal(1);
    map.write((d) => {
      d.remove("a");
    });
    expect(map.size).to.equal(0);
  });
});

describe("a container behind Vue's reactive", () => {
  it("shows its observers each write, whole", () => {
    const list = reactive(new kotlin.CopyOnWriteArrayList([1, 2]));
    const map = reactive(new kotlin.CopyOnWriteHashMap(Array.from({ length: 40 }, (_, i) => [i, i])));
    const seen = [];
    effect(() => seen.push(`${list.get(0)} ${list.get(1)} ${map.get(0)} ${map.size}`));
    list.write((d) => [d.set(0, 3), d.set(1, 4)]);
    map.write((d) => [d.put(0, 5), d.remove(1)]);
    expect(seen).to.eql(["1 2 0 40", "3 4 0 40", "3 4 5 39"]);
  });

  it("keeps its elements, not proxies of them", () => {
    const elements = Array.from({ length: 40 }, () => ({}));
    const set = new kotlin.CopyOnWriteHashSet(elements);
    reactive(set).write((d) => d.add(1));
    expect(set.containsAll(elements)).to.equal(true);
  });
});
