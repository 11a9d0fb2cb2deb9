import { expect } from "chai";
import {
  ConcurrentModificationException,
  HashMap,
  HashSet,
  IllegalArgumentException,
  LinkedHashMap,
  LinkedHashSet,
  NoSuchElementException,
} from "../../../src/index.js";
import { describeMap } from "../../contracts/map.js";
import { expectElements, expectThrows, range } from "../../support/helpers.js";

const filled = (map, keys) => (keys.forEach((key) => map.put(key, 0)), map);

describeMap("HashMap", () => new HashMap());
describeMap("LinkedHashMap", () => new LinkedHashMap());
describeMap("LinkedHashMap, reversed, in access order", () => new LinkedHashMap(1, 1, true).reversed());

describe("HashMap", () => {
  it("iterates in the JVM's order", () => {
    expectElements(filled(new HashMap(), ["pear", "fig", "apple", "kiwi", "lime"]).keySet(), [
      "apple",
      "pear",
      "kiwi",
      "fig",
      "lime",
    ]);
    expectElements(
      new HashSet(range(0, 14).map((n) => 8 * n)),
      [0, 32, 64, 96, 8, 40, 72, 104, 16, 48, 80, 24, 56, 88],
    );
  });

  it("puts a computed key at the head of its bucket", () => {
    const map = filled(new HashMap(), [1, 17]);
    map.computeIfAbsent(33, () => 0);
    expectElements(map.keySet(), [33, 1, 17]);
  });

  it("keeps the order of a huge table without allocating it, and a clone has an order of its own", () => {
    const before = process.memoryUsage().arrayBuffers;
    const map = filled(new HashMap(1 << 24), [70000, 5, 1 << 24, 4101, -1, 9000000]);
    const widest = filled(new HashMap(2 ** 31 - 1), [2, 1]);
    expect(process.memoryUsage().arrayBuffers - before).to.be.below(1 << 20);
    expectElements(widest.keySet(), [1, 2]);
    expectElements(map.keySet(), [5, 16777216, 4101, 70000, 9000000, -1]);
    expectElements(map.clone().keySet(), [16777216, -1, 70000, 9000000, 5, 4101]);
  });

  it("grows the clone of an empty map as a default one, whatever its load factor", () => {
    const keys = [16, ...range(1, 13)];
    expect([...filled(new HashMap(0, 4).clone(), keys).keySet()].at(-1)).to.equal(16);
  });

  it("takes undefined as null, for keys and values", () => {
    const map = new HashMap([[undefined, undefined]]);
    expectElements(map, [[null, null]]);
    expect([
      map.containsKey(null),
      map.getOrDefault(undefined, 1),
      map.putIfAbsent(null, 2),
      map.get(null),
    ]).to.deep.equal([true, null, null, 2]);
  });

  it("has entries that read and write through", () => {
    const map = new HashMap([["a", 1]]);
    const [entry] = map.entrySet();
    map.put("a", 2);
    expect([entry.setValue(3), map.get("a")]).to.deep.equal([2, 3]);
    map.clear();
    entry.setValue(4);
    expect(map.size()).to.equal(0);
  });

  it("fails fast, in computeIfAbsent too", () => {
    const map = filled(new HashMap(), [1, 2]);
    expectThrows(() => map.forEach((key) => map.remove(key)), ConcurrentModificationException);
    expectThrows(() => map.computeIfAbsent(3, () => map.put(4, 0) ?? 0), ConcurrentModificationException);
    expectElements(map.keySet(), [2, 4]);
  });

  it("refuses a bad capacity or load factor", () => {
    for (const args of [[-1], [1.5], [NaN], ["16"], [16, 0], [16, NaN], [16, "1"]]) {
      expectThrows(() => new HashMap(...args), IllegalArgumentException);
    }
  });
});

describe("LinkedHashMap", () => {
  it("keeps a key's place when it is put again, and moves it by putFirst and putLast", () => {
    const map = filled(new LinkedHashMap(), ["c", "a", "b", "c"]);
    map.putFirst("b", 1);
    map.reversed().putFirst("c", 2);
    expect(String(map)).to.equal("{b=1, a=0, c=2}");
    expect([map.pollLastEntry(), map.firstEntry()].join()).to.equal("c=2,b=1");
    expect([map.sequencedValues().getLast(), map.sequencedKeySet().removeLast()]).to.deep.equal([0, "a"]);
  });

  it("serves as an LRU cache", () => {
    const evicted = [];
    class Cache extends LinkedHashMap {
      removeEldestEntry(eldest) {
        return this.size() > 2 && evicted.push(eldest.getKey()) > 0;
      }
    }
    const cache = filled(new Cache(16, 0.75, true), ["a", "b"]);
    cache.get("a");
    cache.containsKey("b");
    cache.computeIfAbsent("c", () => 0);
    cache.reversed().put("d", 0);
    expect(evicted).to.deep.equal(["b", "a"]);
    expect(cache.clone()).to.be.instanceOf(Cache);
  });
});

describe("LinkedHashSet", () => {
  it("has ends, and a live reversed view", () => {
    const set = new LinkedHashSet([2, 1]);
    set.reversed().addLast(1);
    set.reversed().add(3);
    expectElements(set, [1, 2, 3]);
    expect([set.removeFirst(), set.removeLast(), set.getLast()]).to.deep.equal([1, 3, 2]);
    expectThrows(() => new LinkedHashSet().getFirst(), NoSuchElementException);
  });
});
