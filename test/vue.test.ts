// Vue's `reactive` wraps every object that it hands out, and unwraps only what is assigned directly. So a collection's
// code sees some of its own parts as proxies and others raw.
import { effect, isProxy, reactive, shallowRef, stop, triggerRef } from "@vue/reactivity";
import assert from "node:assert/strict";
import { HashSet } from "../src/index.js";
import { checkStorage } from "./properties/support/invariants.js";
import { forEachSubject, SUBJECTS } from "./properties/support/subjects.js";
import { CLASSES } from "./support/classes.js";
import { effort } from "./support/effort.js";
import { Point, range } from "./support/helpers.js";

/** Enough to grow a table or a ring twice, and to split the nodes of a tree: on three levels, if thorough. */
const sizeFor = ({ order, consistency }) =>
  order === "sorted" && consistency !== "snapshot" ? effort(200, 4000) : effort(40, 400);

/** The numbers between two fractions of that size, in tenths. */
const tenths = (subject, from, to) => range((sizeFor(subject) * from) / 10, (sizeFor(subject) * to) / 10);

const textOf = (items) => Array.from(items, String).join(" ");

/** Each is made on a plain twin too. */
const CHANGES = [
  (c, subject) => tenths(subject, 0, 10).forEach((n) => subject.add(c, (n * 7) % sizeFor(subject))),
  (c, subject) => tenths(subject, 1, 4).forEach((n) => subject.remove(c, n)),
  (c, subject) => c[subject.isMap ? "putAll" : "addAll"](subject.source(tenths(subject, 2, 3))),
  (c, subject) => subject.keysOf(c).removeIf((n) => n % 5 === 0),
  (c, subject) => {
    if (subject.consistency === "snapshot") return;
    for (const it = subject.keysOf(c).iterator(); it.hasNext();) if (it.next() % 3 === 0) it.remove();
  },
  (c) => [c.poll?.(), c.pollFirst?.(), c.pollLastEntry?.(), c.sort?.(null)],
];

describe("behind Vue's reactive, a collection", () => {
  forEachSubject("stays whole, seen through the proxy or raw, whichever is written to", SUBJECTS, (subject) => {
    for (const writesRaw of effort([(turn) => turn === 2], [() => false, (turn) => turn % 2 === 1])) {
      const [raw, twin] = [subject.empty(), subject.empty()];
      const proxy = reactive(raw);
      CHANGES.forEach((change, turn) => {
        change(writesRaw(turn) ? raw : proxy, subject);
        change(twin, subject);
        assert.equal(textOf(raw), textOf(twin));
      });

      // The raw object may link to proxies of its own parts, so only through the proxy are those links comparable.
      checkStorage(proxy);

      const window = { from: 10, to: sizeFor(subject) - 10, start: 2, end: 12 };
      for (const view of subject.views) {
        const expected = view.open(twin, window);
        for (const seen of [view.open(raw, window), view.open(proxy, window), reactive(view.open(raw, window))]) {
          assert.equal(seen.size(), expected.size(), view.name);
          assert.equal(textOf(seen), textOf(expected), view.name);
        }
      }
      for (const c of [raw, proxy]) {
        for (const n of range(0, 12)) assert.equal(subject.has(c, n), subject.has(twin, n));
        assert.equal(textOf(subject.keysOf(c).stream().toArray()), textOf(subject.keysOf(twin)));
      }
    }
  });

  const live = SUBJECTS.filter(({ consistency }) => consistency !== "fail-fast");
  forEachSubject("shows an open iterator or range what is written by the other route", live, (subject) => {
    const walk = (reader, writer) => {
      const keys = subject.keysOf(reader);
      const [iterator, head] = [keys.iterator(), keys.headSet?.(sizeFor(subject) - 10)];
      const seen = tenths(subject, 0, 2).map(() => iterator.next());
      for (const n of tenths(subject, 1, 5)) subject.remove(writer, n);
      for (const n of tenths(subject, 10, 11)) subject.add(writer, n);
      return [textOf([...seen, ...iterator]), head?.size()];
    };
    const [first, second, twin] = range(0, 3).map(() => subject.of(tenths(subject, 0, 10)));
    const expected = walk(twin, twin);
    assert.deepEqual(walk(first, reactive(first)), expected);
    assert.deepEqual(walk(reactive(second), second), expected);
  });

  const holders = CLASSES.filter(({ elements }) => elements !== "none");
  forEachSubject("finds keys that have equals, and keeps them raw", holders, (subject) => {
    const key = subject.elements === "any" ? (n) => new Point(n, 0) : subject.key;
    const raw = subject.empty();
    const proxy = reactive(raw);
    const half = subject.order === "sorted" ? 70 : 20;
    for (const n of range(0, 2 * half)) subject.add(proxy, key(n));
    for (const n of range(0, half)) subject.remove(proxy, key(n));
    for (const c of [raw, proxy]) {
      assert.deepEqual([c.size(), subject.has(c, key(0)), subject.has(c, key(half))], [half, false, true]);
    }
    assert(![...subject.keysOf(raw)].some(isProxy), "the raw collection gives back the objects that were added");
  });

  forEachSubject("runs an effect again when it changes", holders, (subject) => {
    const proxy = reactive(subject.of([1, 2].map(subject.key)));
    let seen;
    const runner = effect(() => (seen = proxy.size()));
    subject.add(proxy, subject.key(3));
    assert.equal(seen, 3);
    proxy.clear();
    assert.equal(seen, 0);
    stop(runner);
  });
});

describe("in Vue's shallowRef, a collection", () => {
  it("tells objects without equals apart by identity, as it does anywhere", () => {
    const [item, set] = [{}, shallowRef(new HashSet())];
    let seen;
    effect(() => (seen = set.value.size()));
    assert.deepEqual([set.value.add(item), set.value.add(item), set.value.contains(item)], [true, false, true]);
    triggerRef(set);
    assert.equal(seen, 1);
  });
});
