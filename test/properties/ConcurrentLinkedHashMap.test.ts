import assert from "node:assert/strict";
import { ConcurrentLinkedHashMap } from "../../src/index.js";
import { checkStorage } from "./support/invariants.js";
import { between, check, oneOf, range, steps } from "./support/tools.js";

/** The map as an array of mappings, eldest first. A key that is put again after its removal gets a new mapping. */
class Model {
  mappings = [];

  constructor(private bound) {}

  find(key) {
    return this.mappings.find((mapping) => mapping.key === key);
  }

  put(key, value) {
    const mapping = this.find(key);
    if (mapping) mapping.value = value;
    else this.mappings.push({ key, value });
    if (this.bound > 0 && this.mappings.length > this.bound) this.mappings.shift();
  }

  remove(key) {
    this.mappings = this.mappings.filter((mapping) => mapping.key !== key);
  }
}

/** An iterator, beside the mappings that there were at its creation. */
class Reader {
  promised = undefined;

  constructor(
    map,
    private model,
    backwards,
  ) {
    this.iterator = (backwards ? map.descendingEntrySet() : map.entrySet()).iterator();
    this.ahead = backwards ? model.mappings.toReversed() : [...model.mappings];
  }

  expected() {
    while (!this.promised && this.ahead.length > 0) {
      const mapping = this.ahead.shift();
      if (this.model.mappings.includes(mapping)) this.promised = mapping;
    }
    return this.promised;
  }

  hasNext() {
    assert.equal(this.iterator.hasNext(), this.expected() !== undefined);
  }

  /** The next entry, with no call of `hasNext()` before it; or null at the end. */
  next() {
    const mapping = this.expected();
    if (mapping === undefined) return (this.hasNext(), null);
    this.promised = undefined;
    const entry = this.iterator.next();
    assert.equal(entry.getKey(), mapping.key);
    if (this.model.mappings.includes(mapping)) assert.equal(entry.getValue(), mapping.value);
    return entry;
  }
}

const WRITES = {
  put: (map, model, key, value) => [map.put(key, value), model.put(key, value)],
  putIfAbsent: (map, model, key, value) => [map.putIfAbsent(key, value), model.find(key) ?? model.put(key, value)],
  compute: (map, model, key, value) => [map.compute(key, () => value), model.put(key, value)],
  merge: (map, model, key, value) => [map.merge(key, value, () => value), model.put(key, value)],
  putAll(map, model, key, value) {
    const keys = range(key, key + 5);
    map.putAll(keys.map((each) => [each, value]));
    for (const each of keys) model.put(each, value);
  },
  get: (map, model, key) => assert.equal(map.get(key), model.find(key)?.value ?? null),
  remove: (map, model, key) => [map.remove(key), model.remove(key)],
  clear: (map, model, key) => key % 3 === 0 && [map.clear(), (model.mappings = [])],
};

describe("ConcurrentLinkedHashMap", () => {
  it("evicts the eldest, and its iterators see every removal and no insertion", () => {
    const actions = [...Object.keys(WRITES), "remove", "open", "hasNext", "next", "next", "it.remove", "setValue"];
    const script = steps(actions, { key: between(0, 15) }, 60);
    check(500, { script, bound: oneOf([0, 1, 4, 9]) }, ({ script, bound }) => {
      const map = new ConcurrentLinkedHashMap(0, 0.75, 1, bound);
      const model = new Model(bound);
      WRITES.putAll(map, model, 0, -1);
      const readers = [new Reader(map, model, false)];
      script.forEach(({ action, key }, value) => {
        const reader = readers[key % readers.length];
        if (action in WRITES) WRITES[action](map, model, key, value);
        else if (action === "open") readers.push(new Reader(map, model, key % 2 === 1));
        else if (action === "hasNext") reader.hasNext();
        else useEntry(action, reader, model, value);
        const pairs = model.mappings.map((mapping) => [mapping.key, mapping.value]);
        assert.equal(String(map.toJSON()), String(pairs));
      });
      for (const reader of readers) while (reader.next() !== null);
      checkStorage(map);
    });
  });

  for (const [verb, refill] of Object.entries({ removed: false, "removed and put again": true })) {
    it(`iterates in linear time while the keys just passed are ${verb}`, () => {
      const size = 3000;
      const map = new ConcurrentLinkedHashMap(range(0, size).map((id) => [id, id]));
      const { links } = map.$table;
      let reads = 0;
      links.ranks = new Proxy(links.ranks, { get: (ranks, slot) => (reads++, ranks[slot]) });
      for (const id of map.keySet()) {
        const doomed = id % 3 === 2 ? [id, id - 1] : [];
        for (const key of doomed) map.remove(key);
        for (const key of refill ? doomed : []) map.put(key, key);
      }
      assert.equal(map.size(), refill ? size : size / 3);
      assert(reads < 40 * size, `a step read ${reads / size} ranks`);
    });
  }
});

function useEntry(action, reader, model, value) {
  const entry = reader.next();
  if (entry === null || !model.find(entry.getKey())) return;
  if (action === "it.remove") {
    reader.iterator.remove();
    model.remove(entry.getKey());
  } else if (action === "setValue") {
    entry.setValue(value);
    model.put(entry.getKey(), value);
  }
}
