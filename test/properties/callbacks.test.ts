import assert from "node:assert/strict";
import fc from "fast-check";
import { ConcurrentHashMap, ConcurrentModificationException, IllegalStateException } from "../../src/index.js";
import { callsOn } from "./support/calls.js";
import { checkStorage } from "./support/invariants.js";
import { idsOf, keyClass } from "./support/keys.js";
import { forEachSubject, keepsOrder, SUBJECTS, viewNamed } from "./support/subjects.js";
import { ascending, assertSame, between, check, errorOf, fuse, oneOf, range } from "./support/tools.js";

const FAILURE = new Error("thrown by the callback");

/** What a callback does to the container that called it. */
const CHANGES = {
  "add one": (scene, id) => scene.add(4 * (id >> 2) + 3),
  "add many": (scene, id) => range(0, 80).forEach((i) => scene.add(4 * (i + (id >> 2)) + 3)),
  "add the call's key": (scene, id) => scene.subject.distinct && scene.add(id + 1),
  "remove the call's key": (scene, id) => scene.remove(id),
  "remove a neighbour": (scene, id) => scene.remove(id - 4),
  "remove many": (scene, id) => range(id - 120, id + 120, 4).forEach((each) => scene.remove(each)),
  "swap one for another": (scene, id) => [scene.remove(0), scene.add(id + 3)],
  clear: (scene) => scene.clear(),
  "clear and refill": (scene) => [scene.clear(), range(3, 120, 4).forEach((id) => scene.add(id))],
};

/**
 * A container of the keys 0, 4, 8 and so on, whose `hashCode`, `equals` and `compareTo` all lead to `onCall`. The call
 * under test adds keys that are 1 more than those, and the hostile callback keys that are 3 more.
 */
class Scene {
  onCall = null;
  /** The contents, had only the callback changed them. */
  model;
  /** The keys that the callback has added or removed. */
  meddled = new Set();

  constructor(
    public subject,
    { size, buckets, comparable },
  ) {
    const rank = comparable || subject.order === "sorted" || subject.order === "heap" ? (id) => id : undefined;
    this.Key = keyClass({ hash: (id) => (id >> 2) % buckets, rank, onCall: () => this.onCall?.() });
    this.model = new Set(range(0, 4 * size, 4));
    this.root = new subject.Class(subject.source(this.keys([...this.model])));
  }

  keys(ids) {
    return ids.map((id) => new this.Key(id));
  }

  add(id) {
    this.subject.add(this.root, new this.Key(id));
    this.model.add(id);
    this.meddled.add(id);
  }

  remove(id) {
    this.subject.remove(this.root, new this.Key(id));
    this.model.delete(id);
    this.meddled.add(id);
  }

  clear() {
    this.root.clear();
    this.model.clear();
    this.meddled = { has: () => true, add() {} };
  }

  /** Runs `action` without calling `onCall`. */
  quietly = (action) => {
    const { onCall } = this;
    this.onCall = null;
    try {
      return action();
    } finally {
      this.onCall = onCall;
    }
  };

  /** The argument of a call from the table, with all its keys inside the view. */
  argumentFor(view, percent) {
    const start = view.ranged || view.sliced ? this.model.size >> 2 : 0;
    const end = this.model.size - start;
    const [from, to] = this.keys([4 * start, 4 * end]);
    const window = { start, end, from, to };
    const id = 4 * (start + Math.floor(((end - start) * percent) / 100));
    const nearby = range(id, Math.min(id + 96, 4 * end), 8);
    return {
      view,
      c: view.open(this.root, window),
      m: view.mapOf?.(this.root, window),
      present: new this.Key(id),
      absent: new this.Key(id + 1),
      first: new this.Key(0),
      some: this.keys(nearby),
      fresh: this.keys(nearby.map((each) => each + 1)),
      quietly: this.quietly,
      spy:
        (fn) =>
        (...args) => (this.onCall?.(), fn(...args)),
    };
  }
}

/** Makes a call, and runs `mischief` inside one of its callbacks. A rehearsal tells how many there are to choose from. */
function perform(subject, plan, mischief) {
  const view = viewNamed(subject, plan.view);
  const call = callsOn(subject, view).find(({ name }) => name === plan.call);
  const attempt = (onCall) => {
    const scene = new Scene(subject, plan);
    const s = scene.argumentFor(view, plan.where);
    scene.onCall = () => onCall(scene, s);
    const error = errorOf(() => call.run(s));
    scene.onCall = null;
    return { scene, s, call, error };
  };

  let count = 0;
  assert.ifError(attempt(() => count++).error);
  fc.pre(count > 0);
  let left = Math.floor((count * plan.when) / 100);
  const guard = fuse(100_000);
  return attempt((scene, s) => {
    guard();
    if (left-- === 0) scene.quietly(() => mischief(scene, s.present.id));
  });
}

function checkAftermath({ scene, s, call, error }) {
  const { subject, root, model, meddled } = scene;
  checkStorage(root);
  const ids = idsOf(root);
  const held = new Set(ids);
  assert.equal(root.size(), ids.length);
  assert.equal(held.size, ids.length, "no key is there twice");
  if (subject.isMap) assertSame(idsOf(root.values()), ids, "values");
  if (subject.distinct && subject.name !== "CopyOnWriteArraySet") {
    for (const key of scene.keys(ids)) assert(subject.has(root, key), `${key} cannot be found`);
  }

  const allOrNothing = error !== null && subject.consistency === "snapshot";
  const targets = new Set(allOrNothing ? [] : idsOf([s[call.adds ?? call.removes] ?? []].flat()));
  const unrelated = (id) => !targets.has(id);
  const [actual, expected] = [ids.filter(unrelated), [...model].filter(unrelated)];
  if (!keepsOrder(subject) || (call.reorders && !allOrNothing)) actual.sort(ascending);
  if (subject.order !== "insertion" || (call.reorders && !allOrNothing)) expected.sort(ascending);
  assertSame(actual, expected, "the keys that the call was not about");

  for (const id of error === null ? targets : []) {
    if (!meddled.has(id)) assert.equal(held.has(id), "adds" in call, `the call ended well, but missed key ${id}`);
  }
}

function plansFor(subject) {
  const targets = subject.views.flatMap((view) => callsOn(subject, view).map(({ name }) => [view.name, name]));
  // The largest size gives a skip list three levels.
  const large = { arbitrary: subject.order === "sorted" ? between(3200, 3300) : between(150, 200), weight: 1 };
  const plan = fc.record({
    target: oneOf(targets),
    size: fc.oneof({ arbitrary: between(1, 12), weight: 25 }, { arbitrary: between(13, 140), weight: 25 }, large),
    buckets: oneOf([1, 3, 1000]),
    comparable: fc.boolean(),
    where: between(0, 99),
    when: fc.oneof(between(0, 99), oneOf([0, 99.999])),
  });
  return fc.noBias(plan).map(({ target: [view, call], ...rest }) => ({ view, call, ...rest }));
}

describe("a hostile comparator, equals, hashCode, predicate or mapping function", () => {
  forEachSubject("that throws is heard by the caller, and damages nothing", SUBJECTS, (subject) =>
    check(60, { plan: plansFor(subject) }, ({ plan }) => {
      const outcome = perform(subject, plan, () => assert.fail(FAILURE));
      assert.equal(outcome.error, FAILURE);
      checkAftermath(outcome);
    }),
  );

  forEachSubject("that changes the container keeps that change, and damages nothing", SUBJECTS, (subject) => {
    const cases = { plan: plansFor(subject), change: oneOf(Object.keys(CHANGES)), thenThrows: oneOf([0, 0, 0, 1]) };
    check(60 + 20 * subject.views.length, cases, ({ plan, change, thenThrows }) => {
      const outcome = perform(subject, plan, (scene, id) => {
        CHANGES[change](scene, id);
        if (thenThrows) throw FAILURE;
      });
      if (outcome.error !== null && !isFairAnswer(subject, plan, outcome.error)) throw outcome.error;
      checkAftermath(outcome);
    });
  });
});

function isFairAnswer(subject, plan, error) {
  if (error === FAILURE) return true;
  if (error instanceof ConcurrentModificationException) return subject.consistency !== "weak";
  const locksKeys = subject.Class === ConcurrentHashMap || subject.name === "ConcurrentLinkedHashMap";
  return error instanceof IllegalStateException && locksKeys && /^(compute|merge)/.test(plan.call);
}
