import { expect } from "chai";
import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import * as api from "../src/index.js";
import { CLASSES, GENERAL_CLASSES } from "./support/classes.js";
import { effort } from "./support/effort.js";
import { expectElements, expectThrows, range } from "./support/helpers.js";

const { ArrayList, HashMap, IllegalArgumentException, NullPointerException } = api;

for (const subject of CLASSES.filter(({ elements }) => elements === "any" || elements === "identity")) {
  const { Class, isMap, copyOf, of, keysOf, source: contents } = subject;
  /** These two give small numbers in an order of their own. */
  const inItsOrder = (keys) => (/^(Hashtable|IdentityHashMap)$/.test(Class.name) ? [...keysOf(of(keys))] : keys);

  describe(`${Class.name}, in JavaScript`, () => {
    it("round-trips through JSON", () => {
      const json = JSON.stringify(of([1, 2, 3]));
      expect(json).to.equal(JSON.stringify(contents(inItsOrder([1, 2, 3]))));
      expectElements(copyOf(JSON.parse(json)), contents(inItsOrder([1, 2, 3])));
    });

    it("logs its class, size and contents", () => {
      const [a, b] = inItsOrder([1, 2]);
      const shown = isMap ? `{ ${a} => ${a}, ${b} => ${b} }` : `[ ${a}, ${b} ]`;
      expect(inspect(of([1, 2]))).to.equal(`${Class.name}(2) ${shown}`);
    });

    it("is deep-equal to one built by the same calls, whatever was read, and to no other", () => {
      const [a, b] = range(0, 2).map(() => of(range(0, effort(1000, 20000))));
      keysOf(a).forEach((key) => key < 9 && keysOf(a).contains(key));
      deepStrictEqual(a, b);
      expect(a).to.deep.equal(b);
      notDeepStrictEqual(of([1]), of([2]));
      expect(of([1])).not.to.deep.equal(of([2]));
    });

    it("leaves every ordinary field name to a subclass", () => {
      expect(Object.keys(of([1])).filter((name) => !name.startsWith("$") && name !== "modCount")).to.deep.equal([]);
    });

    it("refuses what Java's compiler would, and stays unchanged", () => {
      const container = of([1, 2]);
      const addAll = (source) => (isMap ? container.putAll(source) : container.addAll(source));
      for (const source of ["ab", { a: 1 }, true]) {
        expectThrows(() => addAll(source), IllegalArgumentException);
        expectThrows(() => copyOf(source), IllegalArgumentException);
      }
      expectThrows(() => addAll(null), NullPointerException);
      expectThrows(() => container.forEach(undefined), NullPointerException);
      expectThrows(() => keysOf(container).removeIf(async () => true), IllegalArgumentException, "promise");
      for (const method of ["removeAll", "retainAll", "containsAll"]) {
        expectThrows(() => keysOf(container)[method]("12"), IllegalArgumentException, '"12"');
      }
      expectElements(container, contents(inItsOrder([1, 2])));
    });
  });
}

describe("a constructor takes undefined for an optional argument", () => {
  /** The lists of arguments after which more may follow. */
  function startsOf({ Class, capacity, copies, elements, order, source, key }) {
    if (elements === "enum") return [[key(0).constructor]];
    if (capacity !== null) return [[4], [4, true]];
    const takesSize = /Hash|^(ArrayList|Vector|ArrayDeque)$|Priority|LinkedBlocking/.test(Class.name);
    return [
      [],
      ...(takesSize ? [[4]] : []),
      ...(copies ? [[source([key(1)])]] : []),
      ...(order === "sorted" ? [[api.Comparator.reverseOrder()]] : []),
    ];
  }

  for (const subject of CLASSES.filter(({ name }) => name !== "EnumSet")) {
    it(subject.name, () => {
      const { Class } = subject;
      for (const start of startsOf(subject)) {
        deepStrictEqual(new Class(...start, undefined), new Class(...start));
        deepStrictEqual(new Class(...start, undefined, undefined), new Class(...start));
      }
      if (subject.copies && !/sorted|heap/.test(subject.order))
        expectThrows(() => new Class(null), NullPointerException);
    });
  }
});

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
    for (const { Class, capacity } of GENERAL_CLASSES.filter(({ isMap }) => !isMap)) {
      class Fixed extends Class {
        iterator() {
          return new ArrayList(["own"]).iterator();
        }
      }
      const fixed = capacity === null ? new Fixed() : new Fixed(capacity);
      fixed.add(1);
      expectElements(fixed, ["own"]);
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
