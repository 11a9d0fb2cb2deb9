import { expect } from "chai";
import { inspect } from "node:util";
import * as java from "../../src/index.js";
import { CopyOnWriteArrayList, CopyOnWriteHashSet, CopyOnWriteLinkedHashMap } from "../../src/kotlin/index.js";
import { expectElements, expectThrows } from "../support/helpers.js";
import { fail, isEven } from "./support.js";

const newMap = (object) => new CopyOnWriteLinkedHashMap(Object.entries(object));

describe("reading a Kotlin container", () => {
  it("answers as a list", () => {
    const list = new CopyOnWriteArrayList([5, 6, 5]);
    expect([list.size, list.isEmpty(), list.get(1), list.indexOf(5), list.lastIndexOf(5)]).to.eql([3, false, 6, 0, 2]);
    expect([list.contains(6), list.containsAll([6, 5, 6]), list.containsAll([7])]).to.eql([true, true, false]);
    const calls = [];
    list.subList(1, 3).forEach((...args) => calls.push(args));
    expect(calls).to.eql([[6], [5]]);
    const it = list.listIterator(2);
    expect([it.nextIndex(), it.previousIndex(), it.hasPrevious(), it.previous()]).to.eql([2, 1, true, 6]);
    expectElements(it, [6, 5]);
    expectThrows(() => it.next(), java.NoSuchElementException);
    expectThrows(() => list.get(3), java.IndexOutOfBoundsException);
    expectThrows(() => list.get(1.5), java.IllegalArgumentException);
  });

  it("answers as a map, and tells a null value from an absent key", () => {
    const map = newMap({ a: 0, b: null });
    expect(["a", "b", "c"].map((key) => map.get(key))).to.eql([0, null, null]);
    expect(["a", "b", "c"].map((key) => map.getOrDefault(key, 9))).to.eql([0, null, 9]);
    expect([map.getValue("b"), map.getOrDefault("c", undefined)]).to.eql([null, null]);
    expect([map.containsKey("b"), map.containsValue(1)]).to.eql([true, false]);
    expectThrows(() => map.getValue("c"), java.NoSuchElementException, '"c"');
    const calls = [];
    map.forEach((...args) => calls.push(args));
    expect(calls).to.eql(Object.entries({ a: 0, b: null }));
    expectElements(map.values, [0, null]);
  });

  it("gives entries that have key and value, destructure, and equal Java's", () => {
    const { entries } = newMap({ a: 1 });
    const [entry] = entries;
    expect([entry.key, entry.value, ...entry, `${entry}`, entry.hashCode()]).to.eql(["a", 1, "a", 1, "a=1", 96]);
    const javaEntries = new java.HashMap([["a", 1]]).entrySet();
    expect([entries.equals(javaEntries), javaEntries.equals(entries), entries.contains(entry)]).to.not.include(false);
  });

  it("hands out snapshots", () => {
    const list = new CopyOnWriteArrayList([1, 2]);
    const map = newMap({ a: 1 });
    const taken = [list.iterator(), list.listIterator(), list[Symbol.iterator](), list.subList(0, 2)];
    const { keys, values, entries } = map;
    const [entry] = entries;
    list.write((draft) => draft.clear());
    map.write((draft) => draft.putAll(Object.entries({ a: 2, b: 3 })));
    for (const snapshot of taken) expectElements(snapshot, [1, 2]);
    expect(`${keys} ${values} ${entries} ${entry}`).to.equal("[a] [1] [a=1] a=1");
  });

  it("hands out nothing that can change it, not even through a copy of its entries", () => {
    const list = new CopyOnWriteArrayList([1]);
    const map = newMap({ a: 1 });
    const { keys, values, entries } = map;
    const handed = [list, new CopyOnWriteHashSet(), map, list.subList(0, 1), keys, values, entries];
    for (const thing of [...handed, list.iterator(), list.listIterator(), keys.iterator(), entries.iterator()]) {
      for (const name of ["add", "set", "put", "remove", "removeAt", "clear"])
        expect(name in thing, name).to.eql(false);
    }
    for (const [entry] of [entries, new java.ArrayList(entries), new CopyOnWriteArrayList(entries)]) {
      expectThrows(() => entry.setValue(2), java.UnsupportedOperationException);
    }
    [...map][0][1] = 2;
    list.toJSON().pop();
    expect(`${list} ${map}`).to.equal("[1] {a=1}");
  });

  it("serves as an argument on the Java side", () => {
    const numbers = new java.ArrayList(new CopyOnWriteArrayList([1, 2, 3]));
    numbers.removeAll(new CopyOnWriteHashSet([2]));
    expectElements(numbers, [1, 3]);
    expect(new java.TreeMap(newMap({ b: 2, a: 1 })).toString()).to.equal("{a=1, b=2}");
  });
});

describe("a draft", () => {
  /** Each row is an edit, its result, and the contents afterwards. */
  function itEdits(create, rows) {
    for (const [edit, result, contents] of rows) {
      it(`of ${create()} is ${contents} after ${edit.toString().replace(/\s+/g, " ")}`, () => {
        const container = create();
        expect(container.write(edit)).to.eql(result);
        expect(container.toString()).to.equal(contents);
      });
    }
  }

  const afterNext = (iterator) => (iterator.next(), iterator);

  itEdits(
    () => new CopyOnWriteArrayList([3, 1, 2]),
    [
      [(d) => d.remove(1), true, "[3, 2]"],
      [(d) => d.remove(0), false, "[3, 1, 2]"],
      [(d) => d.removeAt(0), 3, "[1, 2]"],
      [(d) => [d.removeFirst(), d.removeLast()], [3, 2], "[1]"],
      [(d) => d.set(1, 9), 1, "[3, 9, 2]"],
      [(d) => d.add(0), true, "[3, 1, 2, 0]"],
      [(d) => d.add(0, null), undefined, "[null, 3, 1, 2]"],
      [(d) => d.addAll(d), true, "[3, 1, 2, 3, 1, 2]"],
      [(d) => d.addAll(1, [8, 9]), true, "[3, 8, 9, 1, 2]"],
      [(d) => d.removeAll([1, 3]), true, "[2]"],
      [(d) => d.removeAll(isEven), true, "[3, 1]"],
      [(d) => d.retainAll([1, 3]), true, "[3, 1]"],
      [(d) => d.retainAll(isEven), true, "[2]"],
      [(d) => d.removeIf(isEven), true, "[3, 1]"],
      [(d) => d.replaceAll((n) => n * 2), undefined, "[6, 2, 4]"],
      [(d) => d.sort(), undefined, "[1, 2, 3]"],
      [(d) => d.sortWith((a, b) => b - a), undefined, "[3, 2, 1]"],
      [(d) => d.subList(1, 3).remove(1), true, "[3, 2]"],
      [(d) => afterNext(d.iterator()).remove(), undefined, "[1, 2]"],
      [(d) => afterNext(d.listIterator(1)).remove(), undefined, "[3, 2]"],
      [(d) => afterNext(d.listIterator()).set(7), undefined, "[7, 1, 2]"],
      [(d) => d.listIterator(1).add(7), undefined, "[3, 7, 1, 2]"],
      [(d) => [d.get(0), d.indexOf(2), d.lastIndexOf(4), d.size], [3, 2, -1, 3], "[3, 1, 2]"],
    ],
  );

  itEdits(
    () => new CopyOnWriteHashSet([1, 2]),
    [[(d) => [d.add(2), d.addAll([2, 3]), d.remove(1)], [false, true, true], "[2, 3]"]],
  );

  itEdits(
    () => newMap({ a: 0, b: null }),
    [
      [(d) => [d.put("a", 1), d.set("c", 2)], [0, undefined], "{a=1, b=null, c=2}"],
      [(d) => [d.putIfAbsent("a", 1), d.putIfAbsent("c", 1)], [0, null], "{a=0, b=null, c=1}"],
      [(d) => [d.getOrPut("a", fail), d.getOrPut("b", () => 2)], [0, 2], "{a=0, b=2}"],
      [(d) => d.getOrPut("c", () => {}), null, "{a=0, b=null, c=null}"],
      [(d) => d.compute("a", (key, n) => key + n), "a0", "{a=a0, b=null}"],
      [(d) => d.merge("a", 1, () => null), null, "{b=null}"],
      [(d) => d.replaceAll((key) => key), undefined, "{a=a, b=b}"],
      [(d) => [d.remove("b", 1), d.remove("a")], [false, 0], "{b=null}"],
      [(d) => d.clear(), undefined, "{}"],
      [(d) => d.keys.remove("a"), true, "{b=null}"],
      [(d) => d.values.remove(0), true, "{b=null}"],
      [(d) => d.entries.removeIf((entry) => entry.value === null), true, "{a=0}"],
      [(d) => d.entries.remove([...d.entries][0]), true, "{b=null}"],
      [(d) => [...d.entries].map((entry) => entry.setValue(entry.key)), [0, null], "{a=a, b=b}"],
      [(d) => [...d], Object.entries({ a: 0, b: null }), "{a=0, b=null}"],
    ],
  );

  it("refuses an async predicate, a null comparator, and a change under its own iterator", () => {
    const list = new CopyOnWriteArrayList([1, 2, 3]);
    expectThrows(() => list.write((d) => d.retainAll(async () => true)), java.IllegalArgumentException, "promise");
    expectThrows(() => list.write((d) => d.sortWith(null)), java.NullPointerException);
    expectThrows(() => list.write((d) => d.forEach((n) => d.add(n))), java.ConcurrentModificationException);
    expectElements(list, [1, 2, 3]);
  });

  describe("after its block", () => {
    /** Every getter and method that a user can see. */
    function membersOf(object) {
      const names = new Set();
      for (let p = Object.getPrototypeOf(object); p !== Object.prototype; p = Object.getPrototypeOf(p)) {
        for (const name of Object.getOwnPropertyNames(p)) if (!/^\$|^constructor$/.test(name)) names.add(name);
      }
      return [...names];
    }

    const expectRevoked = (action) => expectThrows(action, java.IllegalStateException, "after its block");
    const fromList = (d) => [d, d.subList(0, 1).subList(0, 1), d.iterator(), d.listIterator(), d[Symbol.iterator]()];
    const fromMap = (d) => [d, d.keys, d.values, d.entries, d.entries.iterator(), d[Symbol.iterator]()];

    it("throws from every member, as does each view and iterator taken from it", () => {
      const things = [
        ...new CopyOnWriteArrayList([1]).write(fromList),
        ...new CopyOnWriteHashSet([1]).write((d) => [d, d.iterator()]),
        ...newMap({ a: 1 }).write(fromMap),
      ];
      for (const thing of things) {
        expect(membersOf(thing)).to.include.oneOf(["size", "next"]);
        for (const name of membersOf(thing)) expectRevoked(() => thing[name](0, () => 0));
        expectRevoked(() => [...thing]);
      }
    });

    it("throws from its entries", () => {
      const map = newMap({ a: 1 });
      const [entry, shown] = map.write((d) => [...d.entries].flatMap((entry) => [entry, inspect(entry)]));
      for (const use of [() => entry.key, () => entry.value, () => entry.setValue(2)]) expectRevoked(use);
      expect([shown, inspect(entry)]).to.eql(["MutableEntry(2) [ 'a', 1 ]", "[MutableEntry: revoked]"]);
      expect(map.get("a")).to.equal(1);
    });

    it("throws on the Java side too, and also if the block threw, but can be logged", () => {
      let draft;
      expectThrows(() => new CopyOnWriteArrayList().write((d) => (draft = d) && fail()), RangeError);
      expectRevoked(() => new java.ArrayList().equals(draft));
      expectRevoked(() => new java.ArrayList(draft));
      expect(inspect(draft)).to.equal("[MutableList: revoked]");
    });
  });
});
