import { expect } from "chai";
import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import * as api from "../src/index.js";
import { collectionClasses, mapClasses } from "./support/classes.js";
import { expectElements, expectThrows, range } from "./support/helpers.js";

const { ArrayList, HashMap, IllegalArgumentException, NullPointerException } = api;

/** A proxy that wraps all it hands out, as Vue's `reactive` does. */
function reactive(target, proxies = new WeakMap(), targets = new WeakMap()) {
  if (!["[object Object]", "[object Array]"].includes(Object.prototype.toString.call(target)) || targets.has(target))
    return target;
  if (!proxies.has(target)) {
    const proxy = new Proxy(target, {
      get: (object, name, receiver) => reactive(Reflect.get(object, name, receiver), proxies, targets),
      set: (object, name, value, receiver) => Reflect.set(object, name, targets.get(value) ?? value, receiver),
    });
    proxies.set(target, proxy);
    targets.set(proxy, target);
  }
  return proxies.get(target);
}

for (const Class of [...collectionClasses, ...mapClasses]) {
  const isMap = mapClasses.includes(Class);
  const contents = (keys) => (isMap ? keys.map((key) => [key, key]) : keys);
  const of = (keys) => new Class(contents(keys));
  const keysOf = (container) => (isMap ? container.keySet() : container);

  describe(`${Class.name}, in JavaScript`, () => {
    it("round-trips through JSON", () => {
      const json = JSON.stringify(of([1, 2, 3]));
      expect(json).to.equal(JSON.stringify(contents([1, 2, 3])));
      expectElements(new Class(JSON.parse(json)), contents([1, 2, 3]));
    });

    it("logs its class, size and contents", () => {
      expect(inspect(of([1, 2]))).to.equal(`${Class.name}(2) ${isMap ? "{ 1 => 1, 2 => 2 }" : "[ 1, 2 ]"}`);
    });

    it("is deep-equal to one built by the same calls, whatever was read, and to no other", () => {
      const [a, b] = [of(range(0, 20000)), of(range(0, 20000))];
      keysOf(a).forEach((key) => key < 9 && keysOf(a).contains(key));
      deepStrictEqual(a, b);
      expect(a).to.deep.equal(b);
      notDeepStrictEqual(of([1]), of([2]));
      expect(of([1])).not.to.deep.equal(of([2]));
    });

    it("works behind a deep proxy", () => {
      const container = reactive(new Class());
      for (const n of range(0, 300))
        if (isMap) container.put(n, n);
        else container.add(n);
      keysOf(container).removeIf((n) => n % 100 !== 50);
      expect([...keysOf(container)]).to.have.members([50, 150, 250]);
    });

    it("leaves every ordinary field name to a subclass", () => {
      expect(Object.keys(of([1])).filter((name) => !name.startsWith("$") && name !== "modCount")).to.deep.equal([]);
    });

    it("refuses what Java's compiler would, and stays unchanged", () => {
      const container = of([1, 2]);
      const addAll = (source) => (isMap ? container.putAll(source) : container.addAll(source));
      for (const source of ["ab", { a: 1 }, true]) {
        expectThrows(() => addAll(source), IllegalArgumentException);
        expectThrows(() => new Class(source), IllegalArgumentException);
      }
      expectThrows(() => addAll(null), NullPointerException);
      expectThrows(() => container.forEach(undefined), NullPointerException);
      expectThrows(() => keysOf(container).removeIf(async () => true), IllegalArgumentException, "promise");
      for (const method of ["removeAll", "retainAll", "containsAll"]) {
        expectThrows(() => keysOf(container)[method]("12"), IllegalArgumentException, '"12"');
      }
      expectElements(container, contents([1, 2]));
    });
  });
}

describe("in JavaScript", () => {
  it("a class is an instance of exactly its Java interfaces", () => {
    const interfaces =
      "Collection SequencedCollection List Set SequencedSet SortedSet NavigableSet Queue Deque BlockingQueue BlockingDeque Map SequencedMap SortedMap NavigableMap ConcurrentMap ConcurrentNavigableMap".split(
        " ",
      );
    const of = (value) => interfaces.filter((name) => value instanceof api[name]).join(" ");
    expect(of(new api.LinkedList())).to.equal("Collection SequencedCollection List Queue Deque");
    expect(of(new api.LinkedHashSet())).to.equal("Collection SequencedCollection Set SequencedSet");
    expect(of(new api.LinkedBlockingQueue())).to.equal("Collection Queue BlockingQueue");
    expect(of(new api.TreeMap().headMap(1))).to.equal("Map SequencedMap SortedMap NavigableMap");
    expect(of(new api.ConcurrentHashMap())).to.equal("Map ConcurrentMap");
    expect(of(new HashMap().values())).to.equal("Collection");
    expect([null, [], new Map(), "List"].map(of)).to.deep.equal(["", "", "", ""]);
    expect([api.JavaMap, api.JavaSet, api.JavaIterator]).to.deep.equal([api.Map, api.Set, api.Iterator]);
  });

  it("Comparable and Enumeration are values too", () => {
    const values = ["a", new Date(), { compareTo() {} }, {}, null, new api.ConcurrentHashMap().keys()];
    expect(values.map((value) => value instanceof api.Comparable)).to.deep.equal([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(values.map((value) => value instanceof api.Enumeration)).to.deep.equal([
      false,
      false,
      false,
      false,
      false,
      true,
    ]);
  });

  it("for…of uses the iterator of a subclass", () => {
    for (const Class of collectionClasses) {
      class Fixed extends Class {
        iterator() {
          return new ArrayList(["own"]).iterator();
        }
      }
      expectElements(new Fixed([1]), ["own"]);
    }
  });

  it("a plain object given as a map points to Object.entries", () => {
    expectThrows(() => new HashMap({ a: 1 }), IllegalArgumentException, "Object.entries");
    expectThrows(() => new HashMap(["ab"]), IllegalArgumentException, "pair");
  });

  it("a sorted container refuses a first element that cannot be compared with itself", () => {
    for (const Class of [api.TreeSet, api.ConcurrentSkipListSet, api.CopyOnWriteArrayNavigableSet]) {
      expectThrows(() => new Class().add({}), api.ClassCastException, "no natural order");
      expectThrows(() => new Class([{}]), api.ClassCastException);
      expectThrows(() => new Class((a, b) => a > b).add(1), IllegalArgumentException, "returned false");
    }
  });

  it("a huge capacity hint is not an allocation", () => {
    for (const Class of [ArrayList, api.ArrayDeque, api.PriorityQueue, api.HashSet, api.LinkedBlockingQueue]) {
      const collection = new Class(2 ** 31 - 1);
      collection.add(1);
      expectElements(collection, [1]);
      expectThrows(() => new Class(1.5), IllegalArgumentException, "integer");
    }
  });

  it("a collection that holds itself can be printed and logged", () => {
    const list = new ArrayList();
    list.add(list);
    expect([String(list), inspect(list, { depth: null })]).to.deep.equal([
      "[(this Collection)]",
      "ArrayList(1) [ [Circular] ]",
    ]);
    expect(inspect([new ArrayList([1])], { depth: 0 })).to.equal("[ [ArrayList] ]");
  });

  it("toArray fills an array that is large enough", () => {
    const list = new ArrayList([1, 2]);
    expect([list.toArray([0, 0, 0, 0]), list.toArray([0]), list.toArray((n) => new Array(n))]).to.deep.equal([
      [1, 2, null, 0],
      [1, 2],
      [1, 2],
    ]);
  });
});
