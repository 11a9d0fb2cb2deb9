import { expect } from "chai";
import { inspect } from "node:util";
import * as java from "../../src/index.js";
import * as coroutines from "../../src/kotlin/coroutines/index.js";
import * as kotlin from "../../src/kotlin/index.js";
import { expectElements, expectThrows } from "../support/helpers.js";
import { expectFailure, fail } from "./support.js";

const { IllegalArgumentException, NullPointerException, UnsupportedOperationException } = java;
const pairs = Object.entries;

for (const [variant, k, other] of [
  ["kotlin", kotlin, coroutines],
  ["kotlin/coroutines", coroutines, kotlin],
]) {
  describe(`the containers of ${variant}`, () => {
    describe("write", () => {
      it("publishes when the block returns, reads as before until then, and gives the block's result", async () => {
        const ids = new k.CopyOnWriteArrayList([1]);
        const result = await ids.write(function (list) {
          expect(this).to.equal(list);
          list.addAll([2, 3]);
          expectElements(ids, [1]);
          return "done";
        });
        expect(result).to.equal("done");
        expectElements(ids, [1, 2, 3]);
      });

      it("publishes nothing if the block throws, and stays writable", async () => {
        const ids = new k.CopyOnWriteHashSet([1]);
        await expectFailure(() => ids.write((set) => set.add(2) && fail()), RangeError);
        await ids.write((set) => set.add(3));
        expectElements(ids, [1, 3]);
      });

      it("is refused after freeze and after writeOnce, without running the block", async () => {
        const frozen = new k.CopyOnWriteArrayList([1]);
        await frozen.freeze();
        await frozen.freeze();
        const once = new k.CopyOnWriteArrayList();
        expect(await once.writeOnce((list) => list.add(1))).to.equal(true);
        for (const list of [frozen, once]) {
          await expectFailure(() => list.write(fail), UnsupportedOperationException, "frozen");
          await expectFailure(() => list.writeOnce(fail), UnsupportedOperationException, "frozen");
          expectElements(list, [1]);
        }
      });

      it("neither writes nor freezes if the block of writeOnce throws", async () => {
        const ids = new k.CopyOnWriteArrayList();
        await expectFailure(() => ids.writeOnce((list) => list.add(1) && fail()), RangeError);
        await ids.write((list) => list.add(2));
        expectElements(ids, [2]);
      });

      it("refuses a block that is no function", async () => {
        await expectFailure(() => new k.CopyOnWriteHashMap().write(null), NullPointerException, "the block");
        await expectFailure(() => new k.CopyOnWriteHashMap().write([]), IllegalArgumentException, "the block");
      });
    });

    describe("initial data", () => {
      it("is copied at once from an array, a Java collection, a built-in Map or a draft", async () => {
        const array = [1, undefined];
        const list = new java.ArrayList([1, null]);
        const native = new Map([["a", 1]]);
        const made = [new k.CopyOnWriteArrayList(array), new k.CopyOnWriteArrayList(list)];
        const map = new k.CopyOnWriteHashMap(native);
        array.push(2);
        list.add(2);
        native.clear();
        await new k.CopyOnWriteArrayList([1, null]).write((draft) => {
          made.push(new k.CopyOnWriteArrayList(draft));
          draft.clear();
        });
        for (const container of made) expectElements(container, [1, null]);
        expectElements(map, [["a", 1]]);
      });

      it("is read through, from an unfrozen container of either variant, until the first write that succeeds", async () => {
        const source = new other.CopyOnWriteArrayList([1]);
        const copy = new k.CopyOnWriteArrayList(source);
        await expectFailure(() => copy.write(fail), RangeError);
        await source.write((list) => list.add(2));
        expectElements(copy, [1, 2]);
        await copy.write((list) => list.add(3));
        await source.write((list) => list.add(4));
        expectElements(copy, [1, 2, 3]);
        expectElements(source, [1, 2, 4]);
      });

      it("is still read through after freeze, which is no write, but not after writeOnce", async () => {
        const source = new k.CopyOnWriteHashSet([1]);
        const [frozen, pinned] = [new k.CopyOnWriteHashSet(source), new k.CopyOnWriteHashSet(source)];
        await frozen.freeze();
        await pinned.writeOnce(() => {});
        await source.write((set) => set.add(2));
        expectElements(frozen, [1, 2]);
        expectElements(pinned, [1]);
      });

      it("is shared with a frozen container, and copied once for each write", async () => {
        const source = new k.CopyOnWriteArrayList([1]);
        await source.freeze();
        let copies = 0;
        const copy = new k.CopyOnWriteList(source, (data) => (copies++, new java.LinkedList(data)));
        expectElements(copy, [1]);
        expect(copies).to.equal(0);
        await copy.write((list) => list.add(2) && list.add(3));
        expect(copies).to.equal(1);
        expectElements(copy, [1, 2, 3]);
        expectElements(source, [1]);
      });

      it("is read through a chain of any length", async () => {
        const source = new k.CopyOnWriteArrayList();
        let last = source;
        for (let i = 0; i < 20_000; i++) last = new k.CopyOnWriteArrayList(last);
        await source.write((list) => list.add(1));
        expectElements(last, [1]);
      });

      it("is copied at once from a container of another kind", async () => {
        const list = new k.CopyOnWriteArrayList([1, 1]);
        const set = new k.CopyOnWriteHashSet(list);
        await list.write((draft) => draft.add(2));
        expectElements(set, [1]);
      });

      it("must be a collection or a map", () => {
        const base = (data) => () => new k.CopyOnWriteContainer(data, (items) => new java.ArrayList(items));
        expectThrows(base(42), IllegalArgumentException, "42 is neither a collection nor a map");
        expectThrows(base("ab"), IllegalArgumentException, "neither");
        expectThrows(() => new k.CopyOnWriteHashMap({ a: 1 }), IllegalArgumentException, "Object.entries");
        expectThrows(() => new k.CopyOnWriteHashMap([1]), IllegalArgumentException, "pair");
        expectThrows(() => new k.CopyOnWriteArrayList(null), NullPointerException, "initialData");
      });
    });

    describe("storage", () => {
      it("iterates in the JVM's order, or in insertion order", () => {
        const fruit = ["pear", "fig", "apple", "kiwi", "lime"];
        const stock = fruit.map((name) => [name, 1]);
        expectElements(new k.CopyOnWriteHashSet(fruit), ["apple", "pear", "kiwi", "fig", "lime"]);
        expectElements(new k.CopyOnWriteHashMap(stock).keys, ["apple", "pear", "kiwi", "fig", "lime"]);
        expectElements(new k.CopyOnWriteLinkedHashMap(stock).keys, fruit);
      });

      it("keeps the comparator of a sorted source through every copy", async () => {
        const source = new java.TreeMap(java.Comparator.reverseOrder());
        source.put("b", 2);
        const map = new k.CopyOnWriteMap(source, (data) => new java.TreeMap(data));
        await map.write((draft) => draft.putAll(pairs({ a: 1, c: 3 })));
        expect(map.toString()).to.equal("{c=3, b=2, a=1}");
      });

      it("can be any other collection or map, with a draft to match", async () => {
        const queue = new k.CopyOnWriteContainer([3, 2], (data) => new java.PriorityQueue(data));
        await queue.write((draft) => draft.add(1));
        expect(queue.toString()).to.equal("[1, 3, 2]");
        const map = new k.CopyOnWriteContainer(new k.CopyOnWriteHashMap(), (data) => new java.TreeMap(data));
        await map.write((draft) => draft.set("a", 1));
        expectElements(map, [["a", 1]]);
      });

      it("is not reordered by reads when it is kept in access order", async () => {
        const cache = new k.CopyOnWriteMap(pairs({ a: 1, b: 2 }), (data) => {
          const map = new java.LinkedHashMap(16, 0.75, true);
          map.putAll(data);
          return map;
        });
        cache.get("a");
        expectElements(cache.keys, ["a", "b"]);
        await cache.write((draft) => draft.get("a"));
        expectElements(cache.keys, ["b", "a"]);
      });

      it("must be new, and of the container's kind", async () => {
        const list = (copier) => () => new k.CopyOnWriteList([1], copier);
        for (const copier of [(data) => data, (data) => new java.HashSet(data), () => {}]) {
          expectThrows(list(copier), IllegalArgumentException, "must return a new Java List");
        }
        expectThrows(list(undefined), NullPointerException, "the copier");
        expectThrows(() => new k.CopyOnWriteContainer([], () => 1), IllegalArgumentException, "collection or map");
        const shared = new java.HashSet([1]);
        const set = new k.CopyOnWriteSet([], () => shared);
        await expectFailure(() => set.write((draft) => draft.clear()), IllegalArgumentException, "new Java Set");
        expectElements(set, [1]);
      });
    });

    describe("as a value", () => {
      it("equals the same contents in both variants and on the Java side, both ways, with the JVM's hash code", () => {
        const map = pairs({ a: 1, b: 2 });
        const groups = [
          [
            30817,
            new k.CopyOnWriteArrayList([1, 2, 3]),
            new other.CopyOnWriteArrayList([1, 2, 3]),
            new java.LinkedList([1, 2, 3]),
          ],
          [
            6,
            new k.CopyOnWriteHashSet([1, 2, 3]),
            new other.CopyOnWriteHashSet([3, 2, 1]),
            new java.TreeSet([1, 2, 3]),
          ],
          [192, new k.CopyOnWriteHashMap(map), new other.CopyOnWriteLinkedHashMap(map), new java.TreeMap(map)],
        ];
        const all = groups.flatMap(([hash, ...values]) => values.map((value) => ({ hash, value })));
        for (const a of all) {
          expect(a.value.hashCode()).to.equal(a.hash);
          for (const b of all) expect(a.value.equals(b.value), `${a.value} ${b.value}`).to.equal(a.hash === b.hash);
        }
      });

      it("prints, logs and serialises its contents", () => {
        const list = new k.CopyOnWriteArrayList([1, 2]);
        const map = new k.CopyOnWriteHashMap([["a", 1]]);
        expect(`${list} ${map}`).to.equal("[1, 2] {a=1}");
        expect(inspect(list)).to.equal("CopyOnWriteArrayList(2) [ 1, 2 ]");
        expect(inspect(map)).to.equal("CopyOnWriteHashMap(1) { 'a' => 1 }");
        expect(inspect(map.keys)).to.equal("Set(1) [ 'a' ]");
        expect(JSON.stringify([list, map, map.entries])).to.equal('[[1,2],[["a",1]],[["a",1]]]');
      });

      it("is deep-equal to one built by the same calls, and to no other", async () => {
        const [a, b, c] = [1, 2, 3].map(() => new k.CopyOnWriteHashMap());
        await Promise.all([
          a.write((m) => m.set("x", 1)),
          b.write((m) => m.set("x", 1)),
          c.write((m) => m.set("x", 2)),
        ]);
        expect(a).to.deep.equal(b).and.not.deep.equal(c);
      });

      it("can be extended with fields of any ordinary name", async () => {
        class Registry extends k.CopyOnWriteHashMap {
          data = 0;
          map = 0;
          frozen = true;
        }
        const registry = new Registry();
        await registry.write((draft) => draft.set("a", 1));
        expect(registry).to.be.instanceOf(k.CopyOnWriteMap).and.instanceOf(k.CopyOnWriteContainer);
        expect(registry.get("a")).to.equal(1);
      });
    });
  });
}

describe("the synchronous write", () => {
  it("refuses freeze and writeOnce inside a write, which can still go on", () => {
    const [ids, others] = [new kotlin.CopyOnWriteArrayList(), new kotlin.CopyOnWriteArrayList()];
    ids.write((list) => {
      expectThrows(() => ids.freeze(), java.IllegalStateException, "inside its own write");
      expectThrows(() => ids.writeOnce(fail), java.IllegalStateException, "inside its own write");
      others.write((draft) => draft.add(0));
      list.add(1);
    });
    ids.write((list) => list.add(2));
    expectElements(ids, [1, 2]);
    expectElements(others, [0]);
  });
});

describe("the Kotlin entry points", () => {
  it("export the containers, and the functions once", () => {
    const containers = ["ArrayList", "Container", "HashMap", "HashSet", "LinkedHashMap", "List", "Map", "Set"];
    const functions = `ListAsSortedSet SortedSet assertIsSortedSet circularIterator copyToSortedSet lexicographicallyCompareTo
      multiple multipleOrNull subListFrom subListFromOrNull subListTo subListToOrNull transpose zipForEach`;
    const names = containers.map((name) => `CopyOnWrite${name}`);
    expect(Object.keys(coroutines)).to.have.members(names);
    expect(Object.keys(kotlin)).to.have.members([...names, ...functions.split(/\s+/)]);
  });
});
