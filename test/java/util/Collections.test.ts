import { expect } from "chai";
import {
  ArrayDeque,
  ArrayList,
  Collections,
  Comparator,
  ConcurrentHashMap,
  ConcurrentModificationException,
  CopyOnWriteArrayList,
  HashMap,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  IntStream,
  LinkedHashMap,
  LinkedHashSet,
  LinkedList,
  List,
  NavigableMap,
  NullPointerException,
  Queue,
  Random,
  Set,
  Spliterator,
  TreeMap,
  TreeSet,
  UnsupportedOperationException,
} from "../../../src/index.js";

const upTo = (n) => IntStream.range(0, n).toArray();

describe("Collections", () => {
  it("reads any iterable, but changes or views only a Java collection", () => {
    expect([Collections.max([1, 3, 2]), Collections.frequency([1, 1], 1), Collections.disjoint([1, 2], [3])]).to.eql([
      3,
      2,
      true,
    ]);
    expect(() => Collections.sort([2, 1])).to.throw(IllegalArgumentException, "Arrays.asList");
    expect(() => Collections.unmodifiableSet(List.of())).to.throw(IllegalArgumentException, "Java Set");
    expect(() => Collections.unmodifiableMap(null)).to.throw(NullPointerException);
  });

  it("shuffles without being given a source", () => {
    const list = new ArrayList(upTo(100));
    Collections.shuffle(list);
    expect(list.toArray()).to.have.members(upTo(100)).and.not.eql(upTo(100));
  });

  it("draws on crypto for many elements at a time", () => {
    const { getRandomValues } = crypto;
    let calls = 0;
    crypto.getRandomValues = (array) => (calls++, getRandomValues.call(crypto, array));
    try {
      Collections.shuffle(new ArrayList(upTo(3000)));
    } finally {
      delete crypto.getRandomValues;
    }
    expect(calls).to.be.within(2, 3);
  });

  it("shuffles as the JVM does from the same seed, by index or by iterator", () => {
    const shuffled = (list) => (Collections.shuffle(list, new Random(2024)), list.toArray());
    expect(shuffled(new ArrayList(upTo(8)))).to.eql([1, 7, 2, 3, 6, 0, 5, 4]);
    expect(shuffled(new LinkedList(upTo(4)))).to.eql([1, 0, 3, 2]);
    expect(shuffled(new LinkedList(upTo(30))).slice(0, 4)).to.eql([9, 16, 27, 3]);
  });

  it("copies element by element, so that an overlapping source sees what was written", () => {
    for (const list of [new ArrayList(upTo(5)), new LinkedList(upTo(13))]) {
      Collections.copy(list.subList(1, list.size()), list.subList(0, list.size() - 1));
      expect(list.toArray()).to.eql(Array(list.size()).fill(0));
    }
  });

  it("searches a long linked list", () => {
    const list = new LinkedList(upTo(6000));
    expect([Collections.binarySearch(list, 4321), Collections.lastIndexOfSubList(list, [7, 8])]).to.eql([4321, 7]);
  });

  it("has the empty collections as constants too", () => {
    expect(Collections.EMPTY_LIST).to.equal(Collections.emptyList());
    expect(Collections.EMPTY_SET).to.equal(Collections.emptySet());
    expect(Collections.EMPTY_MAP).to.equal(Collections.emptyMap());
  });

  it("removes a number by value from a queue made of a linked list", () => {
    const deque = new LinkedList([5, 0]);
    expect([Collections.asLifoQueue(deque).remove(0), ...deque]).to.eql([true, 5]);
  });

  it("leaves the list alone if the source of a shuffle misbehaves", () => {
    const list = new ArrayList([1, 2, 3]);
    expect(() => Collections.shuffle(list, { nextInt: (bound) => bound })).to.throw(IndexOutOfBoundsException);
    expect(() => Collections.shuffle(list, Math.random)).to.throw(NullPointerException, "nextInt");
    expect(list.toArray()).to.eql([1, 2, 3]);
  });

  it("stores null for undefined", () => {
    const list = new ArrayList([1, 2]);
    Collections.replaceAll(list, 1, undefined);
    expect(Collections.binarySearch(list, undefined, (a, b) => (a === b ? 0 : 1))).to.equal(0);
    Collections.fill(list, undefined);
    expect(list.toArray()).to.eql([null, null]);
  });

  it("holds copies in constant space", () => {
    const copies = Collections.nCopies(2 ** 31 - 1, "a");
    expect([copies.lastIndexOf("a"), copies.contains("b")]).to.eql([2 ** 31 - 2, false]);
  });

  it("reverses the natural order with Comparator's own reverseOrder", () => {
    expect(Collections.reverseOrder()).to.equal(Comparator.reverseOrder());
  });

  it("returns the argument of every synchronized method", () => {
    const names = Object.keys(Collections).filter((name) => name.startsWith("synchronized"));
    const set = new TreeSet();
    expect(names.filter((name) => Collections[name](set) === set)).to.have.length(8);
  });

  it("makes a set of a map, with the map's null policy", () => {
    const map = new ConcurrentHashMap();
    const set = Collections.newSetFromMap(map);
    set.add("a");
    expect(() => set.addAll(["b", null])).to.throw(NullPointerException);
    expect([set instanceof Set, map.toString()]).to.eql([true, "{a=true}"]);
  });

  it("makes a queue of a deque, and an enumeration of an array", () => {
    const stack = Collections.asLifoQueue(new ArrayDeque([1]));
    stack.add(2);
    expect([stack instanceof Queue, ...stack]).to.eql([true, 2, 1]);
    expect([...Collections.enumeration([1, 2])]).to.eql([1, 2]);
  });
});

describe("an unmodifiable view", () => {
  it("is live, down to its entries", () => {
    const map = new HashMap([["a", 1]]);
    const view = Collections.unmodifiableMap(map);
    const [entry] = view.entrySet();
    map.put("a", 2);
    map.put("b", 3);
    expect([entry.getValue(), ...view]).to.eql([2, ["a", 2], ["b", 3]]);
  });

  it("has the consistency of its base", () => {
    const [plain, shared] = [new ArrayList([1, 2]), new CopyOnWriteArrayList([1, 2])];
    expect(() => Collections.unmodifiableList(plain).forEach(() => plain.add(3))).to.throw(
      ConcurrentModificationException,
    );
    const stream = Collections.unmodifiableList(shared).stream();
    shared.clear();
    expect(stream.toArray()).to.eql([1, 2]);
  });

  it("implements only the interface that was asked for", () => {
    expect(Collections.unmodifiableCollection(new ArrayList()) instanceof List).to.equal(false);
    expect(Collections.unmodifiableSortedMap(new TreeMap()) instanceof NavigableMap).to.equal(false);
    expect(Collections.unmodifiableNavigableMap(new TreeMap()) instanceof NavigableMap).to.equal(true);
  });

  it("is not wrapped twice", () => {
    const view = Collections.unmodifiableList(new ArrayList());
    expect(Collections.unmodifiableList(view)).to.equal(view);
  });

  it("brings its comparator to a sorted copy", () => {
    const view = Collections.unmodifiableSortedSet(new TreeSet([1, 2]).descendingSet());
    expect([...new TreeSet(view)]).to.eql([2, 1]);
  });

  it("guards the entries in every part of a spliterator", () => {
    const map = new TreeMap(upTo(4).map((key) => [key, key]));
    const rest = Collections.unmodifiableMap(map).entrySet().spliterator();
    const prefix = rest.trySplit();
    expect([prefix.estimateSize(), prefix.hasCharacteristics(Spliterator.SORTED)]).to.eql([2, true]);
    expect(rest.getComparator()(map.firstEntry(), map.lastEntry())).to.be.below(0);
    for (const part of [prefix, rest])
      expect(() => part.tryAdvance((entry) => entry.setValue(9))).to.throw(UnsupportedOperationException);
  });

  it("has every method of its interface", () => {
    const methodsOf = (object) =>
      object === null ? [] : [...Object.getOwnPropertyNames(object), ...methodsOf(Object.getPrototypeOf(object))];
    const notInInterface = /^(\$|clone|modCount|ensureCapacity|trimToSize|removeRange|removeEldestEntry)/;
    for (const [wrap, base] of [
      [Collections.unmodifiableList, new ArrayList()],
      [Collections.unmodifiableSequencedSet, new LinkedHashSet()],
      [Collections.unmodifiableNavigableSet, new TreeSet()],
      [Collections.unmodifiableSequencedMap, new LinkedHashMap()],
      [Collections.unmodifiableNavigableMap, new TreeMap()],
    ]) {
      expect(methodsOf(wrap(base))).to.include.members(methodsOf(base).filter((name) => !notInInterface.test(name)));
    }
  });

  it("gives null for the first entry to poll of an empty sorted map, but not of a navigable one", () => {
    expect(Collections.unmodifiableSortedMap(new TreeMap()).pollFirstEntry()).to.equal(null);
    expect(() => Collections.unmodifiableNavigableMap(new TreeMap()).pollFirstEntry()).to.throw(
      UnsupportedOperationException,
    );
  });

  it("refuses through the reversed view of a list only the calls that reach the list", () => {
    const view = Collections.unmodifiableList(new ArrayList([0, 1])).reversed();
    expect([view.remove("x"), view.addAll([]), view.removeAll([7])]).to.eql([false, false, false]);
    expect(() => Collections.unmodifiableList(new ArrayList()).reversed().clear()).to.throw(
      UnsupportedOperationException,
    );
  });
});
