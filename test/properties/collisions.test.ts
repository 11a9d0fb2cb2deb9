import assert from "node:assert/strict";
import { Objects } from "../../src/index.js";
import { effort } from "../support/effort.js";
import { checkStorage } from "./support/invariants.js";
import { collidingString, keyClass } from "./support/keys.js";
import { forEachSubject, HASHED } from "./support/subjects.js";
import { ascending, assertSame, between, check, oneOf, range, steps } from "./support/tools.js";

const HASH = Objects.hashCode(collidingString(0));

/** Ways to make equal keys from equal numbers, all for one bucket. */
function crowds(onCall = () => {}) {
  const maker = (traits) => {
    const Key = keyClass({ hash: () => HASH, onCall, ...traits });
    return (id) => new Key(id);
  };
  const literal = (field) => (id) => ({
    [field]: id,
    hashCode: () => HASH,
    equals: (other) => other[field] === id,
    compareTo: (other) => id - other[field],
  });
  const mix =
    (...makers) =>
    (id) =>
      makers[id % makers.length](id);
  const comparable = () => maker({ rank: (id) => id });
  const [early, late] = [comparable(), comparable()];
  return {
    strings: collidingString,
    comparable: comparable(),
    "comparable, with ties": maker({ rank: (id) => id >> 2 }),
    "a few of one comparable class, then another": (id) => (id < 20 ? early(id) : late(id)),
    "not comparable": maker({}),
    "mixed classes": mix(collidingString, comparable(), maker({}), comparable()),
    "literals that compare only with their own shape": mix(literal("x"), literal("y")),
    "a few hashes, which growth parts": maker({ hash: (id) => (id % 4) << 6, rank: (id) => id }),
    longs: (id) => (BigInt(id) << 32n) | BigInt(id),
    dates: (id) => new Date(id * 2 ** 32 + id),
  };
}

describe("a crowded bucket", () => {
  const script = steps(["add", "add", "add", "remove", "prune", "compute"], { from: between(0, 99) }, 12);

  for (const [kind, key] of Object.entries(crowds())) {
    forEachSubject(`keeps its keys apart: ${kind}`, HASHED, (subject) =>
      check(effort(2, 6), { script, count: oneOf([1, 9, 25]), first: between(14, 40) }, ({ script, count, first }) => {
        const root = subject.of(range(0, first).map(key));
        const model = new Set(range(0, first));
        for (const { action, from } of script) {
          const ids = range(from, from + count);
          if (action === "prune") {
            const doomed = ids.map(key);
            (root.keySet?.() ?? root).removeIf((each) => doomed.some((other) => Objects.equals(other, each)));
          }
          for (const id of ids) {
            if (action === "remove") subject.remove(root, key(id));
            else if (action === "compute" && subject.isMap) root.computeIfAbsent(key(id), (each) => each);
            else if (action !== "prune") subject.add(root, key(id));
            model[action === "remove" || action === "prune" ? "delete" : "add"](id);
          }
        }
        checkStorage(root);
        assert.equal(root.size(), model.size);
        const found = range(0, 125).filter((id) => subject.has(root, key(id)));
        assertSame(found, [...model].sort(ascending));
      }),
    );
  }

  const SIZE = 2048;
  const ordered = ["comparable", "comparable, with ties", "a few of one comparable class, then another"];
  for (const kind of effort(["comparable"], ordered)) {
    forEachSubject(`costs O(log n) calls of equals and compareTo: ${kind}`, HASHED, (subject) => {
      let calls = 0;
      const key = crowds(() => calls++)[kind];
      const root = subject.empty();
      for (const verb of ["add", "has", "remove"]) {
        calls = 0;
        for (const id of range(0, SIZE)) subject[verb](root, key(verb === "add" ? id : SIZE - 1 - id));
        // Walking the chain would take SIZE / 2 calls.
        assert(calls / SIZE <= 5 * Math.log2(SIZE), `${verb} took ${calls / SIZE} calls`);
        assert.equal(root.size(), verb === "remove" ? 0 : SIZE);
      }
    });
  }

  let strings;
  // Strings have no equals to count, so this counts the keys that a search reads from the table.
  const tables = HASHED.filter(({ isMap, order }) => isMap && order === "hash");
  forEachSubject("of 65,536 strings is searched without walking it", effort([], tables), (subject) => {
    const keys = (strings ??= range(0, 65536).map(collidingString));
    const root = subject.of(keys);
    const table = root.$table;
    let reads = 0;
    table.cells = new Proxy(table.cells, { get: (cells, index) => (reads++, cells[index]) });
    for (const id of range(0, 65536, 1024)) assert(subject.has(root, keys[id]));
    assert(reads / 64 <= 5 * Math.log2(65536), `a search read ${reads / 64} cells`);
  });
});
