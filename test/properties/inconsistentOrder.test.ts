import assert from "node:assert/strict";
import fc from "fast-check";
import { IllegalArgumentException } from "../../src/index.js";
import { effort } from "../support/effort.js";
import { checkStorage } from "./support/invariants.js";
import { idOf, idsOf, keyClass } from "./support/keys.js";
import { forEachSubject, HASHED, ordering, SUBJECTS } from "./support/subjects.js";
import { ascending, assertSame, between, check, errorOf, fuse, oneOf, range, steps } from "./support/tools.js";

/** Comparators that are no order. `noise` gives the next of a list of signs. */
const LIARS = {
  "always less": () => -1,
  "always greater": () => 1,
  "never equal": (a, b) => (a < b ? -1 : 1),
  circular: (a, b) => ((a - b + 3000) % 3 === 1 ? 1 : -1),
  backwards: (a, b) => b - a,
  random: (_a, _b, noise) => noise(),
  "mostly right": (a, b, noise) => (noise() === 0 ? b - a : a - b),
};

const liars = { liar: oneOf(Object.keys(LIARS)), signs: fc.array(between(-1, 1), { minLength: 7, maxLength: 23 }) };

function lying({ liar, signs }) {
  let turn = 0;
  const guard = fuse(1_000_000);
  return (a, b) => (guard(), LIARS[liar](a, b, () => signs[turn++ % signs.length]));
}

const USES = {
  add: (_c, x, root, subject) => range(x, x + 40).forEach((id) => subject.add(root, id)),
  addAll: (_c, x, root, subject) => root[subject.isMap ? "putAll" : "addAll"](subject.source(range(x, x + 40))),
  remove: (_c, x, root, subject) => range(x, x + 20).forEach((id) => subject.remove(root, id)),
  size: (c) => range(0, 10).forEach(() => assert(c.size() >= 0)),
  list: (c) => c.toArray(),
  removeIf: (c, x) => c.removeIf((element) => idOf(element) % 3 === x % 3),
  removeAll: (c) => c.removeAll(c),
  clear: (c) => c.clear(),
  poll: (c) => (c.pollFirst ?? c.poll)?.call(c),
  navigate: (c, x) => [c.floor?.(x), c.higher?.(x)],
};

describe("a comparator that is inconsistent", () => {
  const compared = SUBJECTS.filter(({ order }) => order === "sorted" || order === "heap");
  forEachSubject("causes no endless loop, and leaves the storage in shape", compared, (subject) => {
    const script = steps(Object.keys(USES), { view: oneOf(subject.views), x: between(0, 300) }, 12);
    check(effort(20, 60), { ...liars, script }, (plan) => {
      let compare = ascending;
      const root = ordering(subject, (a, b) => compare(a, b));
      for (const id of range(0, 300)) subject.add(root, id);
      compare = lying(plan);
      for (const { action, view, x } of plan.script) {
        const error = errorOf(() => USES[action](view.open(root, { from: x, to: x + 150 }), x, root, subject));
        // A range may seem to end before it starts.
        if (error !== null && !(error instanceof IllegalArgumentException && view.ranged)) throw error;
      }
      checkStorage(root, false);
      assert.equal(idsOf(root).length, root.size());
    });
  });

  const lists = SUBJECTS.filter(({ isList }) => isList);
  forEachSubject("makes sort lose no element", lists, (subject) =>
    check(30, { ...liars, size: between(0, 200), view: oneOf(subject.views) }, (plan) => {
      const list = subject.copyOf(range(0, plan.size));
      plan.view.open(list, { start: plan.size >> 2, end: plan.size }).sort(lying(plan));
      assertSame(list.toArray().sort(ascending), range(0, plan.size));
    }),
  );

  forEachSubject("as the compareTo of colliding keys, keeps none from being iterated or cleared", HASHED, (subject) =>
    check(10, liars, (plan) => {
      const compare = lying(plan);
      class Key extends keyClass({ hash: () => 0 }) {
        compareTo(other) {
          return compare(this.id, other.id);
        }
      }
      const root = subject.of(range(0, 150).map((id) => new Key(id)));
      assertSame(idsOf(root).sort(ascending), range(0, 150));
      (root.keySet?.() ?? root).removeIf((key) => key.id % 2 === 1);
      assertSame(idsOf(root).sort(ascending), range(0, 150, 2));
      checkStorage(root);
    }),
  );
});
