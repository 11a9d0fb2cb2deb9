// What the shared sorted map and set do beyond their namesakes. The JVM's recordings cover what they do alike.
import { expect } from "chai";
import JSBI from "jsbi";
import {
  ClassCastException,
  ConcurrentNavigableMap,
  IllegalArgumentException,
  IllegalStateException,
  Map,
  NavigableSet,
  NoSuchElementException,
  TreeMap,
  UnsupportedOperationException,
} from "../../src/index.js";
import {
  jsonCodec,
  OutOfMemoryError,
  SharedConcurrentSkipListMap,
  SharedConcurrentSkipListSet,
} from "../../src/workers/index.js";
import { whileComputing } from "../../src/workers/memory/computing.js";
import { lock, reserve, unlock } from "../../src/workers/memory/lock.js";
import { CAPACITY, SHAPE_LOCK } from "../../src/workers/storage/tree/nodes.js";
import { errorOf, range } from "../properties/support/tools.js";
import { checkTree } from "./treeInvariants.js";

function mapOf(pairs, options?) {
  const map = new SharedConcurrentSkipListMap(options);
  map.putAll(pairs);
  return map;
}

const numbered = (count, options?) =>
  mapOf(
    range(0, count).map((n) => [n, n]),
    options,
  );
const bytes = (...values) => Uint8Array.from(values);

describe("SharedConcurrentSkipListMap", () => {
  it("is the same map through its handle, also after the other side has made it grow", () => {
    const map = new SharedConcurrentSkipListMap();
    const other = SharedConcurrentSkipListMap.attach(structuredClone(map.handle));
    for (let i = 0; i < 3000; i++) map.put(i, `value number ${i}`);
    expect(other).to.be.instanceOf(ConcurrentNavigableMap);
    expect([other.size(), other.get(2999), other.lowerKey(1500)]).to.deep.equal([3000, "value number 2999", 1499]);
  });

  it("refuses a set's handle, a comparator and a map to copy, and has no handle for a view", () => {
    const set = new SharedConcurrentSkipListSet();
    expect(() => SharedConcurrentSkipListMap.attach(set.handle)).to.throw(IllegalArgumentException, /SkipListSet/);
    for (const argument of [(a, b) => a - b, new TreeMap(), [[1, 2]]]) {
      expect(() => new SharedConcurrentSkipListMap(argument)).to.throw(IllegalArgumentException, /options/);
    }
    expect(() => numbered(1).headMap(1).handle).to.throw(UnsupportedOperationException, /view/);
    expect(() => set.descendingSet().handle).to.throw(UnsupportedOperationException, /view/);
  });

  describe("keys", () => {
    const sorted = (keys) => [...mapOf(keys.map((key) => [key, 1])).keySet()];

    it("are in Java's order", () => {
      const numbers = [-Infinity, -(2 ** 31) - 1, -(2 ** 31), -0.5, 0, 1, 2 ** 31 - 1, 2 ** 31, Infinity, NaN];
      const strings = ["", "\0", "Z", "a", "a".repeat(12), "a".repeat(13), "\ud83d", "\ud83d\ude00", "\uffff"];
      for (const keys of [numbers, strings, [false, true], [-(2n ** 63n), -1n, 2n ** 32n, 2n ** 63n - 1n]]) {
        expect(sorted([...keys].reverse())).to.deep.equal(keys);
      }
      expect(sorted([0, -0, NaN, NaN])).to.deep.equal([0, NaN]);
    });

    it("are of one type, until the map is empty again", () => {
      const map = numbered(1000);
      for (const call of ["get", "put", "remove", "floorKey"]) {
        expect(() => map[call]("1", 1)).to.throw(ClassCastException, /"1" cannot be compared with 0/);
      }
      expect(() => map.put(1n, 1)).to.throw(ClassCastException);
      expect(() => map.get(new Date())).to.throw(ClassCastException);
      map.clear();
      expect([map.get({}), map.put("1", 1), map.firstKey()]).to.deep.equal([null, null, "1"]);
    });

    it("may be of another type than those that the nodes were laid out for", () => {
      const [numbers, strings] = [range(1000, 1500).map((n) => n / 2), range(1000, 1500).map((n) => `key ${n}`)];
      for (const rounds of [
        [numbers, strings],
        [strings, numbers],
        [[1], strings],
        [["a"], numbers],
      ]) {
        const map = new SharedConcurrentSkipListMap();
        for (const keys of rounds) {
          map.clear();
          map.putAll(keys.map((key) => [key, key]));
          checkTree(map);
          expect([[...map.keySet()], keys.map((key) => map.get(key))]).to.deep.equal([keys, keys]);
        }
      }
    });

    it("may be JSBIs, and a bigint beyond 64 bits may be looked for but not stored", () => {
      const map = mapOf([
        [JSBI.BigInt(1), "a"],
        [2n, "b"],
      ]);
      expect([...map.tailMap(JSBI.BigInt(2)).keySet()]).to.deep.equal([2n]);
      expect([map.get(2n ** 64n + 1n), map.floorKey(2n ** 64n), map.headMap(2n ** 64n).lastKey()]).to.deep.equal([
        null,
        2n,
        2n,
      ]);
      expect(() => map.put(2n ** 63n, "c")).to.throw(IllegalArgumentException, /64 bits/);
    });

    it("are checked, with the values, before putAll puts any", () => {
      const map = new SharedConcurrentSkipListMap();
      expect(() =>
        map.putAll([
          [1, 1],
          [{}, 2],
        ]),
      ).to.throw(IllegalArgumentException, /must be a string/);
      expect(() =>
        map.putAll([
          [1, 1],
          [2, {}],
        ]),
      ).to.throw(IllegalArgumentException, /needs a codec/);
      expect(map.isEmpty()).to.equal(true);
    });
  });

  for (const [kind, value, options] of [
    ["bytes", bytes],
    ["coded values", (n) => [n], { codec: jsonCodec }],
  ]) {
    describe(kind, () => {
      const three = () =>
        mapOf(
          [1, 2, 3].map((n) => [n, value(n)]),
          options,
        );
      const keysAfter = (change) => {
        const map = three();
        expect(change(map)).to.equal(true);
        return [...map.keySet()];
      };

      it("are found by their contents, through the map and its views", () => {
        const map = three();
        expect(map.containsValue(value(2)) && map.entrySet().contains(Map.entry(2, value(2)))).to.equal(true);
        expect(map.values().containsAll(range(0, 20).map(() => value(3)))).to.equal(true);
        expect(
          map
            .headMap(2)
            .entrySet()
            .contains(Map.entry(2, value(2))),
        ).to.equal(false);
        expect([map.replace(1, value(2), value(9)), map.replace(1, value(1), value(9))]).to.deep.equal([false, true]);
        expect([map.remove(1, value(1)), map.remove(1, value(9))]).to.deep.equal([false, true]);
      });

      it("are removed by their contents", () => {
        const entries = (...keys) => keys.map((n) => Map.entry(n, value(n)));
        expect(keysAfter((map) => map.values().remove(value(2)))).to.deep.equal([1, 3]);
        expect(keysAfter((map) => map.values().removeAll([value(1), value(3)]))).to.deep.equal([2]);
        expect(keysAfter((map) => map.values().retainAll([value(1)]))).to.deep.equal([1]);
        expect(keysAfter((map) => map.entrySet().removeAll(entries(1)))).to.deep.equal([2, 3]);
        expect(keysAfter((map) => map.entrySet().removeAll(entries(1, 1, 2, 4)))).to.deep.equal([3]);
        expect(keysAfter((map) => map.entrySet().retainAll([...entries(1), Map.entry(2, value(3))]))).to.deep.equal([
          1,
        ]);
      });

      it("make equal maps, with equal hash codes", () => {
        const [map, twin] = [three(), three()];
        expect([map.equals(twin), map.tailMap(2).equals(twin.tailMap(2)), map.equals(twin.tailMap(2))]).to.deep.equal([
          true,
          true,
          false,
        ]);
        expect([map.hashCode(), map.entrySet().hashCode()]).to.deep.equal([twin.hashCode(), twin.hashCode()]);
      });

      it("may be changed in place by the function that is shown them", () => {
        const map = three();
        const increment = (_, held) => (held[0]++, held);
        map.compute(1, increment);
        map.replaceAll(increment);
        map.descendingMap().replaceAll(increment);
        map.values().removeIf((held) => held[0]++ === 5);
        expect([...map]).to.deep.equal([
          [1, value(4)],
          [2, value(4)],
        ]);
      });
    });
  }

  it("decodes no value for a call that gives only keys", () => {
    const map = mapOf(
      [
        [1, {}],
        [2, {}],
      ],
      { codec: { encode: () => "", decode: () => expect.fail("decoded") } },
    );
    expect([map.firstKey(), map.higherKey(1), ...map.keySet(), ...map.keySet().stream().toList()]).to.deep.equal([
      1, 2, 1, 2, 1, 2,
    ]);
  });

  it("calls a function again for as long as another side changes the value", () => {
    const map = mapOf([["n", 0]]);
    const other = SharedConcurrentSkipListMap.attach(map.handle);
    const interfering = (limit) => (old) => (old < limit && other.put("n", old + 1), old + 1000);
    expect(map.merge("n", 0, interfering(300))).to.equal(1300);
    map.replaceAll((_, old) => interfering(1600)(old));
    map.tailMap("a").replaceAll((_, old) => interfering(2900)(old));
    expect(map.get("n")).to.equal(3900);
    expect(map.computeIfAbsent("m", () => (other.put("m", 1), 2))).to.equal(1);
  });

  it("gives an iterator each key that stays, in order, while another side splits and merges its leaves", () => {
    for (const descending of [false, true]) {
      const stays = range(0, 2000, 50);
      const map = mapOf(stays.map((key) => [key, 0]));
      const other = SharedConcurrentSkipListMap.attach(map.handle);
      const seen = [];
      for (const [key] of descending ? map.descendingMap() : map) {
        seen.push(key);
        if (key % 50 !== 0) continue;
        for (const near of range(key - 149, key + 150).filter((n) => n % 50 !== 0)) {
          if (key % 100 === 0) other.put(near, 0);
          else other.remove(near);
        }
      }
      if (descending) seen.reverse();
      expect(seen.filter((key) => key % 50 === 0)).to.deep.equal(stays);
      expect(seen.every((key, i) => i === 0 || key > seen[i - 1])).to.equal(true);
    }
  });

  it("clones into memory of its own, with the same options", () => {
    const map = mapOf([[1, { a: 1 }]], { codec: jsonCodec, maxBytes: 2 ** 16 });
    const copy = map.clone();
    copy.put(2, { b: 2 });
    expect([map.size(), copy.get(1), copy.handle.buffer.maxByteLength]).to.deep.equal([1, { a: 1 }, 2 ** 16]);
    expect([...copy.descendingMap().clone().keySet()]).to.deep.equal([2, 1]);
  });

  it("reaches a subclass's remove from its views", () => {
    const removed = [];
    class Logging extends SharedConcurrentSkipListMap {
      remove(...args) {
        removed.push(args[0]);
        return super.remove(...args);
      }
    }
    const map = new Logging();
    map.putAll(range(0, 5).map((n) => [n, n]));
    map.headMap(3).remove(0);
    map.values().removeIf((value) => value === 1);
    map.keySet().removeIf((key) => key === 2);
    map.tailMap(3).clear();
    expect([removed, map.isEmpty()]).to.deep.equal([[0, 1, 2, 3, 4], true]);
  });

  it("refuses every write from within a function of the shared hash map", () => {
    const map = numbered(3);
    const iterator = map.keySet().iterator();
    iterator.next();
    const writes = [
      () => map.put(5, 5),
      () => map.putAll([]),
      () => map.remove(0),
      () => map.replace(0, 0, 1),
      () => map.merge(0, 1, () => 1),
      () => map.replaceAll(() => 1),
      () => map.headMap(2).replaceAll(() => 1),
      () => map.pollFirstEntry(),
      () => map.pollLastEntry(),
      () => map.clear(),
      () => map.values().remove(0),
      () => map.values().removeIf(() => true),
      () => iterator.remove(),
    ];
    for (const write of writes)
      expect(() => whileComputing(write, null), String(write)).to.throw(IllegalStateException);
    expect(whileComputing(() => map.toString(), null)).to.equal("{0=0, 1=1, 2=2}");
  });

  describe("when it is full", () => {
    /** Puts keys until one does not fit, and returns how many did. */
    function fill(map, keyFor, value) {
      let count = 0;
      const error = errorOf(() => {
        for (; ; count++) map.put(keyFor(count), value);
      });
      expect(error).to.be.instanceOf(OutOfMemoryError);
      return count;
    }

    const KINDS = {
      "numbers in order": [(n) => n, 1],
      "scattered numbers": [(n) => (n * 7919) % 100_003, 1],
      "long keys": [(n) => `a key that needs a block ${(n * 7919) % 100_003}`, 1],
      "long keys and values": [(n) => `a key that needs a block ${n}`, "v".repeat(40)],
    };

    for (const [kind, [keyFor, value]] of Object.entries(KINDS)) {
      it(`refuses ${kind} cleanly at any limit, and takes as many again once cleared`, () => {
        for (const maxBytes of range(2 ** 14, 2 ** 16 + 2 ** 14, 5000)) {
          const map = new SharedConcurrentSkipListMap({ maxBytes });
          const count = fill(map, keyFor, value);
          checkTree(map);
          expect([map.size(), map.containsKey(keyFor(count))]).to.deep.equal([count, false]);
          expect(range(0, count).every((n) => map.get(keyFor(n)) === value)).to.equal(true);
          map.clear();
          expect(fill(map, keyFor, value)).to.be.closeTo(count, 2);
        }
      });
    }

    it("keeps the old value, loses no memory to a failed write, and still takes writes that need none", () => {
      const map = mapOf([["k", "old"]], { maxBytes: 2 ** 14 });
      const huge = "x".repeat(2 ** 13);
      const longKey = "k".repeat(2000);
      for (let i = 0; i < 10; i++) {
        expect(() => map.put("k", huge)).to.throw(OutOfMemoryError);
        expect(() => map.put(longKey, huge)).to.throw(OutOfMemoryError);
      }
      expect([map.putIfAbsent("k", huge), map.replace("absent", huge), map.put(longKey, 1)]).to.deep.equal([
        "old",
        null,
        null,
      ]);
    });
  });

  describe("with a lock that is never released", () => {
    const timesOut = (call) => expect(call).to.throw(IllegalStateException, /lockTimeout/);

    it("times out on the keys of that leaf, and serves the others", () => {
      const map = numbered(200, { lockTimeout: 1 });
      lock(map.$tree.region, checkTree(map).leaves[0]);
      for (const call of [() => map.get(0), () => map.put(1, 1), () => map.pollFirstEntry(), () => [...map]])
        timesOut(call);
      expect([map.put(199, 0), map.pollLastEntry().getValue(), map.get(100)]).to.deep.equal([199, 0, 100]);
    });

    it("times out on writes to a leaf that a reader has reserved, and serves reads", () => {
      const map = numbered(3, { lockTimeout: 1 });
      reserve(map.$tree.region, checkTree(map).leaves[0]);
      for (const call of [() => map.put(1, 0), () => map.remove(1), () => map.pollFirstEntry()]) timesOut(call);
      expect(map.toString()).to.equal("{0=0, 1=1, 2=2}");
    });

    it("changes nothing and holds no lock after a split or merge has timed out", () => {
      const map = numbered(CAPACITY + 1, { lockTimeout: 1 });
      const { region } = map.$tree;
      const [first] = checkTree(map).leaves;
      map.put(-1, -1);
      map.pollLastEntry();
      const before = map.toString();

      lock(region, SHAPE_LOCK);
      timesOut(() => map.put(-2, -2));
      timesOut(() => map.pollLastEntry());
      expect(map.replace(0, 0)).to.equal(0);
      unlock(region, SHAPE_LOCK);

      lock(region, first);
      timesOut(() => map.pollLastEntry());
      unlock(region, first);
      checkTree(map);
      expect(map.toString()).to.equal(before);
    });
  });

  it("fills its leaves when keys come in order, and merges them when most are gone", () => {
    for (const sign of [1, -1]) {
      const map = mapOf(range(0, 3000).map((n) => [sign * n, n]));
      expect(checkTree(map).leaves.length).to.be.below(1.1 * (3000 / CAPACITY));
      map.values().removeIf((n) => n % 30 !== 0);
      expect(checkTree(map).leaves.length).to.be.below(100 / (CAPACITY / 8));
    }
  });
});

describe("SharedConcurrentSkipListSet", () => {
  it("is the same set through its handle, and its clone is not", () => {
    const set = new SharedConcurrentSkipListSet();
    const other = SharedConcurrentSkipListSet.attach(set.handle);
    set.addAll(["b", "a"]);
    const copy = SharedConcurrentSkipListSet.attach(set.clone().handle);
    expect(other).to.be.instanceOf(NavigableSet);
    expect([other.pollFirst(), set.toJSON(), copy.toJSON()]).to.deep.equal(["a", ["b"], ["a", "b"]]);
  });

  it("adds none if one cannot be stored", () => {
    const set = new SharedConcurrentSkipListSet();
    expect(() => set.addAll([1, bytes(1)])).to.throw(IllegalArgumentException);
    expect(set.size()).to.equal(0);
  });

  it("never answers null from removeFirst, even if it was not empty a moment before", () => {
    class Stale extends SharedConcurrentSkipListSet {
      isEmpty = () => false;
    }
    expect(() => new Stale().removeFirst()).to.throw(NoSuchElementException);
    expect(() => new Stale().removeLast()).to.throw(NoSuchElementException);
  });
});
