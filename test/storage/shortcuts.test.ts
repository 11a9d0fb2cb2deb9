// The storage takes shortcuts for speed. None may show: each is held to the long way round.
import { expect } from "chai";
import { deepStrictEqual } from "node:assert";
import {
  ConcurrentHashMap,
  ConcurrentSkipListMap,
  HashMap,
  HashSet,
  LinkedHashMap,
  LinkedHashSet,
} from "../../src/index.js";
import { checkStorage } from "../properties/support/invariants.js";
import { expectElements, range } from "../support/helpers.js";

describe("the index of keys that are dear to hash", () => {
  const objects = range(0, 160).map((id) => ({ id }));
  const key = (n) => (n % 2 === 0 ? `/a/folder/with/a/long/name/${n}` : objects[n]);

  for (const Class of [HashMap, LinkedHashMap, ConcurrentHashMap]) {
    it(`follows the changes of a ${Class.name}, and does not show`, () => {
      const [read, unread] = [0, 1].map(() => new Class(range(0, 100).map((n) => [key(n), n])));
      for (const n of range(0, 1000)) read.get(key(n % 100));
      expect(read.$table.keyIndex.state.slots.size).to.equal(100);
      for (const map of [read, unread]) {
        for (const n of range(0, 50)) map.remove(key(n));
        for (const n of range(40, 150)) map.put(key(n), -n);
      }
      expect(read.$table.keyIndex.state.slots.size).to.equal(110);
      expect(range(0, 160).map((n) => read.get(key(n)))).to.deep.equal(
        range(0, 160).map((n) => (n >= 40 && n < 150 ? -n : null)),
      );
      deepStrictEqual(read, unread);
    });
  }

  it("leaves out a date, which as on the JVM is lost once its time has changed", () => {
    const date = new Date(1);
    const set = new HashSet([date, ...objects]);
    for (const n of range(0, 1000)) set.contains(objects[n % 100]);
    date.setTime(2);
    expect(set.contains(date)).to.equal(false);
  });
});

describe("a copy made table to table", () => {
  for (const Class of [HashMap, LinkedHashMap, HashSet, LinkedHashSet]) {
    it(`of a ${Class.name} is the one made entry by entry, and shares nothing`, () => {
      const isMap = "put" in Class.prototype;
      const add = (container, key) => (isMap ? container.merge(key, 1, () => 2) : container.add(key));
      for (const size of [0, 5, 12, 13, 48, 49, 90, 700]) {
        const source = new Class();
        for (const n of range(0, size + 3)) add(source, n % 3 === 0 ? `key ${n}` : 64 * n + (n % 7));
        for (const key of ["key 0", 65, 130]) source.remove(key);
        const contents = [...source];
        const [quick, slow] = [new Class(source), new Class(contents)];
        for (const copy of [quick, slow]) for (const n of range(0, 60)) add(copy, -n);
        checkStorage(quick);
        expectElements(quick, [...slow]);
        expectElements(source, contents);
      }
    });
  }
});

describe("emptying a roomy hash set by iterator().next()", () => {
  it("still finds a key that is added before the buckets known to be empty", () => {
    const set = new HashSet(1 << 12);
    set.addAll(range(1000, 1020));
    const takeFirst = () => {
      const key = set.iterator().next();
      set.remove(key);
      return key;
    };
    const taken = [takeFirst(), takeFirst()];
    set.add(500);
    expect([...taken, takeFirst(), takeFirst()]).to.deep.equal([1000, 1001, 500, 1002]);
  });
});

describe("an iterator that rests through more removals than the log records", () => {
  for (const Class of [ConcurrentHashMap, ConcurrentSkipListMap]) {
    it(`gives once each key of a ${Class.name} that is there throughout`, () => {
      const map = new Class(range(0, 5000).map((n) => [n, n]));
      const it = map.keySet().iterator();
      const seen = [it.next(), it.next()];
      for (const n of range(0, 5000)) if (n % 10 !== 5) map.remove(n);
      expect((map.$table ?? map.$tree).removals.isRecording).to.equal(false);
      seen.push(...it);
      expect(seen).to.deep.equal([0, 1, 2, ...range(0, 500).map((n) => 10 * n + 5)]);
    });
  }
});
