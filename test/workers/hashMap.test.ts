import { expect } from "chai";
import fc from "fast-check";
import JSBI from "jsbi";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import {
  ConcurrentHashMap,
  ConcurrentMap,
  Exception,
  HashMap,
  IllegalArgumentException,
  IllegalStateException,
  Map as JavaMap,
  NullPointerException,
} from "../../src/index.js";
import { jsonCodec, OutOfMemoryError, SharedConcurrentHashMap } from "../../src/workers/index.js";
import { lock, unlock } from "../../src/workers/memory/lock.js";
import { keyHash } from "../../src/workers/storage/hash/keyHash.js";
import { markOf, segmentOf } from "../../src/workers/storage/hash/segment.js";
import { expectThrows, Point, range } from "../support/helpers.js";

const bytes = (...values) => Uint8Array.from(values);
const sorted = (items) => [...items].sort((a, b) => a - b);

function mapOf(pairs, options = {}) {
  const map = new SharedConcurrentHashMap(options);
  map.putAll(pairs);
  return map;
}

/** The first `count` whole numbers that share a segment with 0. */
function keysOfOneSegment(count) {
  const keys = [];
  for (let key = 0; keys.length < count; key++) if (segmentOf(keyHash(key)) === segmentOf(keyHash(0))) keys.push(key);
  return keys;
}

describe("SharedConcurrentHashMap", () => {
  it("is a ConcurrentMap, and one map on every side of a handle", () => {
    const map = mapOf([["a", 1]]);
    const other = SharedConcurrentHashMap.attach(structuredClone(map.handle));
    expect(other).to.be.instanceOf(ConcurrentMap);
    for (const i of range(0, 5000)) other.put(i, `value ${i}`);
    expect([map.get(4999), map.mappingCount(), other.get("a")]).to.eql(["value 4999", 5001, 1]);
    map.keySet().retainAll(["a"]);
    expect([inspect(other), String(other), JSON.stringify(other)]).to.eql([
      "SharedConcurrentHashMap(1) { 'a' => 1 }",
      "{a=1}",
      '[["a",1]]',
    ]);
  });

  it("answers as a ConcurrentHashMap does while a segment grows and shrinks", () => {
    const key = fc.constantFrom(...keysOfOneSegment(40), "", "a long key", 1n, 0.5, NaN, -0, true);
    const value = fc.constantFrom(0, false, "", "a long value", 1.5, 2n ** 62n);
    const remapping = fc.option(value).map((result) => () => result);
    const call = fc.oneof(
      fc.tuple(fc.constantFrom("put", "putIfAbsent", "replace", "remove", "getOrDefault"), key, value),
      fc.tuple(fc.constantFrom("get", "remove", "containsKey"), key),
      fc.tuple(fc.constant("containsValue"), value),
      fc.tuple(fc.constant("replace"), key, value, value),
      fc.tuple(fc.constant("merge"), key, value, remapping),
      fc.tuple(fc.constantFrom("compute", "computeIfAbsent", "computeIfPresent"), key, remapping),
    );
    const property = fc.property(fc.array(call, { maxLength: 300, size: "max" }), (calls) => {
      const [map, model] = [new SharedConcurrentHashMap(), new ConcurrentHashMap()];
      for (const [name, ...args] of calls) expect(map[name](...args)).to.equal(model[name](...args));
      expect([map.equals(model), model.equals(map), map.hashCode()]).to.eql([true, true, model.hashCode()]);
      for (const [key, value] of model) expect(map.remove(key)).to.equal(value);
      expect(map.isEmpty()).to.equal(true);
    });
    fc.assert(property, { seed: 18, numRuns: 40 });
  });

  it("visits the mappings through each form of forEach", () => {
    const map = mapOf([["a", 1]]);
    const seen = [];
    const note = (...parts) => seen.push(parts.join());
    map.forEach(note);
    map.forEach(1, note);
    map.forEach(1, (key, value) => key + value, note);
    map.forEachKey(1, note);
    map.forEachValue(1n, () => null, note);
    map.forEachValue(1n, note);
    map.forEachEntry(1, note);
    expect(seen).to.eql(["a,1", "a,1", "a1", "a", "1", "a=1"]);
  });

  it("serves as a shared set", () => {
    const set = SharedConcurrentHashMap.newKeySet();
    const same = SharedConcurrentHashMap.attach(set.getMap().handle).keySet(true);
    expect([set.add("a"), same.add("a"), same.getMappedValue()]).to.eql([true, false, true]);
    expectThrows(() => set.addAll(["b", {}]), IllegalArgumentException, "must be a string");
    expect([...same]).to.eql(["a"]);
  });

  describe("keys and values", () => {
    it("keeps each type of key apart, with Java's equality", () => {
      const keys = [1, 1n, "1", true, 1.5, NaN, 2 ** 53, -(2n ** 63n), "\ud800", "", "x".repeat(10_000), 0];
      const map = mapOf(keys.map((key, i) => [key, i]));
      expect(keys.map((key) => map.get(key))).to.eql(range(0, keys.length));
      expect([...map].sort((a, b) => a[1] - b[1]).map(([key]) => key)).to.eql(keys);
      expect([map.get(-0), map.get(JSBI.BigInt(1)), map.put(JSBI.BigInt(1), JSBI.BigInt(7))]).to.eql([11, 1, 1]);
      expect(map.get(1n)).to.equal(7n);
    });

    it("copies bytes in and out, from any realm", () => {
      const given = bytes(1, 2);
      const map = mapOf([
        ["a", given],
        ["b", runInNewContext("Uint8Array.of(3)")],
        ["c", Buffer.alloc(0)],
      ]);
      given[0] = 9;
      map.get("a")[1] = 9;
      expect(["a", "b", "c"].map((key) => map.get(key))).to.eql([bytes(1, 2), bytes(3), bytes()]);
    });

    for (const [kind, make, options] of [
      ["bytes", (n) => bytes(n), {}],
      ["coded text", (n) => [n], { codec: jsonCodec }],
      ["coded bytes", (n) => [n], { codec: { encode: ([n]) => bytes(n), decode: (array) => [array[0]] } }],
    ]) {
      const filled = () =>
        mapOf(
          range(0, 12).map((n) => [n, make(n)]),
          options,
        );
      const entry = (key, n) => JavaMap.entry(key, make(n));

      it(`compares ${kind} by what is stored, in the map and in its views`, () => {
        const [map, twin] = [filled(), filled()];
        const [values, entries] = [map.values(), map.entrySet()];
        expect([map.equals(twin), entries.equals(twin.entrySet()), values.containsAll(twin.values())]).to.not.include(
          false,
        );
        expect([map.hashCode(), entries.hashCode()]).to.eql([twin.hashCode(), twin.hashCode()]);
        expect([map.containsValue(make(1)), map.containsValue(make(99))]).to.eql([true, false]);
        expect([entries.contains(entry(1, 1)), entries.contains(entry(1, 2))]).to.eql([true, false]);
        expect([map.remove(0, make(1)), map.remove(0, make(0)), map.replace(1, make(1), make(2))]).to.eql([
          false,
          true,
          true,
        ]);
        expect([values.remove(make(3)), values.remove(make(3)), entries.remove(entry(4, 4))]).to.eql([
          true,
          false,
          true,
        ]);
        values.removeAll([make(2), make(2), 5]);
        values.retainAll([5, 6, 7, 8].map(make));
        entries.retainAll([entry(5, 5), entry(5, 0), entry(6, 6), entry(7, 0), "no entry"]);
        expect([sorted(map.keySet()), map.equals(twin), twin.equals(map)]).to.eql([[5, 6], false, false]);
      });

      it(`lets a callback change its copy of ${kind}`, () => {
        const map = filled();
        let calls = 0;
        map.replaceAll((_, value) => (calls++, value[0]++, value));
        map.values().removeIf((value) => value[0]++ > 2);
        map.entrySet().removeIf(([, value]) => value[0]++ === 1);
        expect([calls, [...map]]).to.eql([12, [[1, make(2)]]]);
      });
    }

    it("gives the codec only what it cannot store itself, and decodes nothing to list the keys", () => {
      const calls = [];
      const codec = {
        encode: (point) => (calls.push("encode"), `${point.x},${point.y}`),
        decode: (text) => (calls.push("decode"), new Point(...text.split(",").map(Number))),
      };
      const pairs = Object.entries({ point: new Point(1, 2), text: "1,2" });
      const map = mapOf(pairs, { codec });
      expect([[...map.keySet()].length, map.containsKey("point"), map.get("text")]).to.eql([2, true, "1,2"]);
      expect(calls).to.eql(["encode"]);
      expect(map.get("point")).to.eql(new Point(1, 2));
      expect([map.hashCode(), map.equals(new HashMap(pairs))]).to.eql([new HashMap(pairs).hashCode(), true]);
    });

    it("refuses what it cannot store, says why, and stays as it was", () => {
      const map = mapOf([["a", 1]]);
      const writes = [
        (key, value) => map.put(key, value),
        (key, value) => map.merge(key, value, () => value),
        (key, value) =>
          map.putAll([
            ["b", 2],
            [key, value],
          ]),
        (key, value) => map.entrySet().addAll([JavaMap.entry("b", 2), JavaMap.entry(key, value)]),
      ];
      for (const write of writes) {
        expectThrows(() => write("a", { x: 1 }), IllegalArgumentException, "needs a codec");
        expectThrows(() => write("a", new Int32Array(1)), IllegalArgumentException, "needs a codec");
        expectThrows(() => write("a", 2n ** 63n), IllegalArgumentException, "64 bits, but is 9223372036854775808n");
        expectThrows(() => write(-(2n ** 63n) - 1n, 1), IllegalArgumentException, "64 bits");
        expectThrows(() => write(bytes(1), 1), IllegalArgumentException, "must be a string, a number");
        expectThrows(() => write(null, 1), NullPointerException);
        expectThrows(() => write("a", undefined), NullPointerException);
      }
      expect([...map]).to.eql([["a", 1]]);
    });

    it("does not find what it cannot store", () => {
      const map = mapOf([[0n, 0n]], { codec: jsonCodec });
      for (const stranger of [2n ** 64n, new Date(), () => {}, Symbol()]) {
        expect([map.get(stranger), map.remove(stranger)]).to.eql([null, null]);
        expect([map.containsKey(stranger), map.containsValue(stranger), map.remove(0n, stranger)]).to.not.include(true);
      }
    });

    it("is refused by jsonCodec if JSON would lose a part of it, at any depth", () => {
      const map = mapOf([[1, { kept: [null, {}, [], "{}"] }]], { codec: jsonCodec });
      for (const part of [new Set([1]), new Map([[1, 2]]), /a/, Promise.resolve(1), NaN, -Infinity]) {
        for (const value of [{ part }, [{ deeper: [part] }]]) {
          expectThrows(() => map.put(1, value), IllegalArgumentException, "JSON has no form for");
        }
      }
      expect(map.get(1)).to.deep.equal({ kept: [null, {}, [], "{}"] });
    });

    it("is refused if it is the promise of an async function", () => {
      const map = mapOf([[1, 2]]);
      expectThrows(() => map.compute(1, async () => 3), IllegalArgumentException, "no async function");
      expect(map.get(1)).to.equal(2);
    });

    it("names the fault of a codec", () => {
      const circle = [];
      circle.push(circle);
      for (const value of [circle, () => {}, new Date(NaN), 2n ** 64n, new Map([[1, 2]]), Promise.resolve(1)]) {
        expectThrows(
          () => mapOf([[1, value]], { codec: jsonCodec }),
          IllegalArgumentException,
          "jsonCodec cannot encode",
        );
      }
      const withCodec = (encode, decode) => mapOf([[1, {}]], { codec: { encode, decode } });
      expectThrows(() => withCodec(() => 1, String), IllegalArgumentException, "a string or a Uint8Array, but gave 1");
      expectThrows(() => withCodec(String, () => null).get(1), NullPointerException, "codec");
    });
  });

  describe("a remapping function", () => {
    it("may read any shared map, its own key included", () => {
      const map = mapOf([["a", 1]], { lockTimeout: 1 });
      expect(map.compute("a", () => map.get("a") + map.size() + [...map.values()][0])).to.equal(3);
    });

    it("may not write to any, and leaves both usable when it tries", () => {
      const [map, other] = [mapOf([["a", 1]]), mapOf([["a", 1]])];
      const writes = [
        (target) => target.put("b", 2),
        (target) => target.putAll([]),
        (target) => target.remove({}),
        (target) => target.computeIfAbsent("a", () => 2),
        (target) => target.replaceAll(() => 2),
        (target) => target.values().remove(2),
        (target) => target.values().removeIf(() => false),
        (target) => target.clear(),
      ];
      for (const write of writes) {
        for (const target of [map, other]) {
          expectThrows(() => map.merge("a", 1, () => write(target)), IllegalStateException, "from within a compute");
        }
      }
      expect([map.put("a", 2), other.put("a", 2), map.size(), other.size()]).to.eql([1, 1, 1, 1]);
    });

    it("of replaceAll is asked again after a conflict, but not for ever", () => {
      const map = mapOf([["a", 1]]);
      map.replaceAll((key, value) => (value === 1 && map.put(key, 5), value * 10));
      expect(map.get("a")).to.equal(50);
      expectThrows(() => map.replaceAll((key, value) => map.put(key, value + 1)), IllegalStateException);
    });
  });

  describe("an iterator", () => {
    it("gives each lasting key once, while its table grows and shrinks", () => {
      const keys = keysOfOneSegment(400);
      const [lasting, passing] = [keys.slice(0, 20), keys.slice(20)];
      for (const period of [1, 2, 3, 7]) {
        const map = mapOf(lasting.map((key) => [key, 0]));
        const seen = [];
        for (const key of map.keySet()) {
          if (seen.push(key) % (2 * period) === 0) map.putAll(passing.map((key) => [key, 0]));
          else if (seen.length % period === 0) map.keySet().removeAll(passing);
        }
        expect(seen).to.include.members(lasting).and.have.lengthOf(new Set(seen).size);
      }
    });

    it("tells apart keys whose hashes are the same", () => {
      const twins = [0, false, NaN, "", 0n];
      expect(new Set(twins.map((key) => markOf(keyHash(key)))).size).to.equal(1);
      const map = mapOf(twins.map((key, i) => [key, i]));
      expect(sorted(map.values())).to.eql([0, 1, 2, 3, 4]);
      let calls = 0;
      map.forEach(() => (calls++, map.clear()));
      expect(calls).to.equal(1);
    });

    it("shows a value that was put after it looked ahead, and writes through", () => {
      const map = mapOf([["a", 1]]);
      const iterator = map.entrySet().iterator();
      map.put("a", 2);
      expect([iterator.next().setValue(3), map.get("a")]).to.eql([2, 3]);
      iterator.remove();
      expect(map.isEmpty()).to.equal(true);
    });
  });

  describe("when memory runs out", () => {
    /** Puts until one is refused, and returns how many were not. */
    function fill(map, pairAt) {
      for (let count = 0; ; count++) {
        try {
          map.put(...pairAt(count));
        } catch (error) {
          expect(error).to.be.instanceOf(OutOfMemoryError).and.not.instanceOf(Exception);
          expect(error.message).to.match(/SharedConcurrentHashMap has no room.*maxBytes is 100000/);
          return count;
        }
      }
    }

    for (const [kind, pairAt] of Object.entries({
      numbers: (i) => [i, i],
      texts: (i) => [`the key ${i}`, "v".repeat(i % 90)],
    })) {
      it(`refuses a write of ${kind}, loses nothing, and has all its room again once emptied`, () => {
        const map = new SharedConcurrentHashMap({ maxBytes: 100_000 });
        const count = fill(map, pairAt);
        const pairs = range(0, count).map(pairAt);
        const [[firstKey, firstValue]] = pairs;
        const huge = "x".repeat(40_000);
        for (const write of [
          () => map.put(firstKey, huge),
          () => map.put("a key that needs a block", huge),
          () => map.compute(firstKey, () => huge),
          () => map.merge(...pairAt(count), () => 0),
        ]) {
          expectThrows(write, OutOfMemoryError);
        }
        expect(count).to.be.above(400);
        expect([map.size(), map.equals(new HashMap(pairs))]).to.eql([count, true]);
        expect([map.putIfAbsent(firstKey, huge), map.put(firstKey, 7)]).to.eql([firstValue, firstValue]);

        for (const empty of [() => pairs.forEach(([key]) => map.remove(key)), () => map.clear()]) {
          empty();
          map.put(0, new Uint8Array(94_000));
          map.remove(0);
          expect(fill(map, pairAt)).to.equal(count);
        }
      });
    }
  });

  it("ends a read that writers keep spoiling by keeping them out", () => {
    const map = mapOf([[0, 0]], { lockTimeout: 1 });
    const spoil = () => {
      try {
        map.put(0, 1);
        return "spoilt";
      } catch (error) {
        return error.constructor;
      }
    };
    expect(map.$table.items.read(segmentOf(keyHash(0)), spoil)).to.equal(IllegalStateException);
    expect(map.put(0, 2)).to.equal(1);
  });

  it("throws on the keys under a lock that was left held, and serves the others", () => {
    const map = mapOf(
      range(0, 10).map((i) => [i, i]),
      { lockTimeout: 1 },
    );
    const other = SharedConcurrentHashMap.attach(map.handle);
    const segment = segmentOf(keyHash(0));
    lock(map.$table.items.region, segment);
    for (const call of [() => other.get(0), () => other.put(0, 1), () => other.compute(0, () => 1), () => [...other]]) {
      expectThrows(
        call,
        IllegalStateException,
        /waited 1 ms .* SharedConcurrentHashMap: a worker was probably terminated/,
      );
    }
    const elsewhere = range(1, 10).find((key) => segmentOf(keyHash(key)) !== segment);
    expect(other.put(elsewhere, -1)).to.equal(elsewhere);
    unlock(map.$table.items.region, segment);
    expect(other.get(0)).to.equal(0);
  });
});
