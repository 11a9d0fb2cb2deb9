import assert from "node:assert/strict";
import JSBI from "jsbi";
import { ArrayDeque, ArrayList, LinkedBlockingDeque, LinkedBlockingQueue, PriorityQueue } from "../../src/index.js";
import { effort } from "../support/effort.js";
import { checkStorage } from "./support/invariants.js";
import { idsOf, keyClass } from "./support/keys.js";
import { forEachSubject, HASHED, SUBJECTS } from "./support/subjects.js";
import { ascending, assertSame, between, check, oneOf, range, steps } from "./support/tools.js";

const SORTED = SUBJECTS.filter(({ order }) => order === "sorted");
const keysOf = (root) => root.keySet?.() ?? root;

describe("a skip list", () => {
  const SPAN = 9000;
  const ORDERS = {
    up: (ids) => ids,
    down: (ids) => ids.reverse(),
    scattered: (ids) => ids.map((_, i) => ids[(i * 9973) % ids.length]),
  };
  const fields = { from: between(0, SPAN), count: between(1, SPAN), order: oneOf(Object.keys(ORDERS)) };
  const script = steps(["add", "remove", "clear range", "poll"], fields, 6);

  const linked = SORTED.filter(({ consistency }) => consistency !== "snapshot");
  forEachSubject("splits and merges its nodes on three levels", linked, (subject) =>
    check(effort(1, 4), { script, order: fields.order, comparator: oneOf([null, ascending]) }, (plan) => {
      const root = new subject.Class(plan.comparator);
      const list = (root.$map ?? root).$tree;
      const model = new Uint8Array(SPAN);
      const play = ({ action, from, count, order }) => {
        const ids = ORDERS[order](range(from, Math.min(from + count, SPAN)));
        const window = keysOf(root).subSet(from, from + count);
        if (action === "clear range") window.clear();
        else if (action === "poll") while ((order === "up" ? window.pollFirst() : window.pollLast()) !== null);
        else for (const id of ids) subject[action](root, id);
        model.fill(Number(action === "add"), from, from + count);
        checkStorage(root);
        const expected = range(0, SPAN).filter((id) => model[id]);
        assertSame(keysOf(root).toArray(), expected);
        assert.equal(keysOf(root).floor(from), expected.findLast((id) => id <= from) ?? null);
        assert.equal(keysOf(root).tailSet(from).size(), expected.filter((id) => id >= from).length);
      };
      play({ action: "add", from: 0, count: SPAN, order: plan.order });
      assert.equal(list.height, 2);
      const { keys } = list.root.items[1].items[0];
      play({ action: "clear range", from: keys[0], count: keys.length, order: "up" });
      plan.script.forEach(play);
      play({ action: "remove", from: 5, count: SPAN, order: plan.order });
      assert.equal(list.height, 0);
    }),
  );
});

describe("a huge capacity hint", () => {
  const HUGE = 2 ** 31 - 1;

  forEachSubject("allocates no table, and the keys come in the order of the JVM's buckets", HASHED, (subject) => {
    const script = steps(["add", "add", "remove", "clear"], { from: between(0, 60000), step: oneOf([1, 7, 512]) }, 6);
    check(8, { script, hint: oneOf([HUGE, 2 ** 30, 2 ** 21]), loadFactor: oneOf([0.75, 1e-3]) }, (plan) => {
      const root = new subject.Class(plan.hint, plan.loadFactor);
      const model = new Set();
      for (const { action, from, step } of plan.script) {
        if (action === "clear") for (const each of [root, model]) each.clear();
        // Below 65,536 a number's bucket is that number.
        for (const id of range(from, Math.min(from + 200 * step, 65536), step)) {
          subject[action === "remove" ? "remove" : "add"](root, id);
          model[action === "remove" ? "delete" : "add"](id);
        }
      }
      checkStorage(root);
      assertSame(idsOf(root), subject.order === "hash" ? [...model].sort(ascending) : [...model]);
      assert((root.$table.heads?.length ?? 0) <= 2 ** 16);
    });
  });

  for (const Class of [ArrayList, ArrayDeque, PriorityQueue, LinkedBlockingQueue, LinkedBlockingDeque]) {
    it(`leaves a ${Class.name} usable`, () => {
      const root = new Class(HUGE);
      root.addAll(range(0, 5000));
      assertSame(root.toArray(), range(0, 5000));
      checkStorage(root);
    });
  }
});

describe("odd values", () => {
  /** Each row is values that equal each other, and no others. Rows of one type are in natural order. */
  const TYPES = [
    [[-Infinity], [0, -0], [0.5], [2 ** 53], [Infinity], [NaN]],
    [[""], ["0"], ["__proto__"], ["null"]],
    [[false], [true]],
    [[-1n], [0n, JSBI.BigInt(0)], [2n ** 63n, JSBI.BigInt(String(2n ** 63n))]],
    [[new Date(0), new Date(0)], [new Date(1)]],
  ];
  const script = steps(["add", "add", "remove"], { row: between(0, 99), which: between(0, 1) }, 30);

  forEachSubject("are ordinary elements, and undefined is null", SUBJECTS, (subject) =>
    check(effort(10, 30), { script, type: between(0, TYPES.length - 1) }, (plan) => {
      const compared = subject.order === "sorted" || subject.order === "heap";
      const rows = compared ? TYPES[plan.type] : TYPES.flat();
      if (subject.nulls === "yes") rows.push([null, undefined]);
      const root = subject.empty();
      let model = [];
      for (const { action, which, ...step } of plan.script) {
        const row = step.row % rows.length;
        const value = rows[row][which % rows[row].length];
        const index = model.indexOf(row);
        assert.equal(subject.has(root, value), index >= 0, `has ${String(value)}`);
        subject[action](root, value);
        if (action === "remove") model = model.filter((_, i) => i !== index);
        else if (index < 0 || !subject.distinct) model.push(row);
      }
      checkStorage(root);
      const rowOf = (value) => (value === undefined ? -1 : rows.findIndex((row) => row.includes(value)));
      const actual = Array.from(keysOf(root), rowOf);
      if (subject.order === "hash" || subject.order === "heap") actual.sort(ascending);
      assertSame(actual, subject.order === "insertion" ? model : model.sort(ascending));
    }),
  );

  const plainMaps = SUBJECTS.filter(({ isMap, consistency }) => isMap && consistency === "fail-fast");
  forEachSubject("as keys, let a live iterator see a replaced value", plainMaps, (subject) => {
    const keys = TYPES[0].map(([key]) => key);
    const map = new subject.Class(keys.map((key) => [key, "old"]));
    for (const values = map.values().iterator(), order = map.keySet().toArray(); order.length > 0;) {
      const key = order.shift();
      map.put(key, "new");
      assert.equal(values.next(), "new", `the value of ${key}`);
    }
  });
});

describe("keys that are changed while inside", () => {
  forEachSubject("can still be iterated, and removed by removeIf", HASHED, (subject) =>
    check(12, { size: between(1, 120), buckets: oneOf([1, 1000]), every: between(1, 5) }, (plan) => {
      const Key = keyClass({ hash: (id) => id % plan.buckets, rank: (id) => id });
      const keys = range(0, plan.size).map((id) => new Key(id));
      const root = subject.of(keys);
      const changed = new Set(keys.filter((key) => key.id % plan.every === 0));
      for (const key of changed) key.id = 5000 - key.id;
      assertSame(idsOf(root).sort(ascending), idsOf(keys).sort(ascending));
      keysOf(root).removeIf((key) => changed.has(key));
      checkStorage(root);
      assertSame(idsOf(root).sort(ascending), idsOf(keys.filter((key) => !changed.has(key))));
    }),
  );
});
