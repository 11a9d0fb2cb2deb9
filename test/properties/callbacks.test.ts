import assert from "node:assert/strict";
import fc from "fast-check";
import { ConcurrentHashMap, ConcurrentModificationException, IllegalStateException } from "../../src/index.js";
import { effort } from "../support/effort.js";
import { callsOn } from "./support/calls.js";
import { checkStorage } from "./support/invariants.js";
import { idsOf } from "./support/keys.js";
import { Scene } from "./support/Scene.js";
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

/** Makes a call, and runs `mischief` inside one of its callbacks. A rehearsal tells how many there are; null if none. */
function perform(subject, plan, mischief) {
  const view = viewNamed(subject, plan.view);
  const call = callsOn(subject, view).find(({ name }) => name === plan.call);
  const attempt = (onCall) => {
    const scene = new Scene(subject, plan);
    const s = scene.argumentFor(view, plan.where);
    scene.onCall = (passed) => onCall(passed, scene, s);
    const error = errorOf(() => call.run(s));
    scene.onCall = null;
    return { scene, s, call, error };
  };

  const counts = { all: 0, passed: 0 };
  assert.ifError(attempt((passed) => [counts.all++, passed && counts.passed++]).error);
  if (counts.all === 0) return null;
  const among = counts.passed > 0 ? plan.among : "all";
  let left = Math.floor((counts[among] * plan.when) / 100);
  const guard = fuse(100_000);
  return attempt((passed, scene, s) => {
    guard();
    if ((passed || among === "all") && left-- === 0) scene.quietly(() => mischief(scene, s.present.id));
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

  const meantFor = (field) => idsOf([s[field] ?? []].flat());
  const allOrNothing = error !== null && subject.consistency === "snapshot";
  const targets = new Set(allOrNothing ? [] : [...meantFor(call.adds), ...meantFor(call.removes)]);
  const unrelated = (id) => !targets.has(id);
  const [actual, expected] = [ids.filter(unrelated), [...model].filter(unrelated)];
  if (!keepsOrder(subject) || (call.reorders && !allOrNothing)) actual.sort(ascending);
  if (subject.order !== "insertion" || (call.reorders && !allOrNothing)) expected.sort(ascending);
  assertSame(actual, expected, "the keys that the call was not about");

  for (const id of error === null ? targets : []) {
    if (!meddled.has(id))
      assert.equal(held.has(id), meantFor(call.adds).includes(id), `the call ended well, but missed key ${id}`);
  }
}

/** Checks a property so many times for each call that the subject has, on the views that have it. */
function checkEveryCall(subject, runs, more, body) {
  const namesOn = (view) => callsOn(subject, view).map(({ name }) => name);
  // The largest size gives a skip list three levels.
  const large = { arbitrary: subject.order === "sorted" ? between(3200, 3300) : between(150, 200), weight: 1 };
  const size = fc.oneof({ arbitrary: between(1, 12), weight: 80 }, { arbitrary: between(13, 110), weight: 60 }, large);
  [...new Set(subject.views.flatMap(namesOn))].forEach((call, i) => {
    const plans = {
      call: fc.constant(call),
      view: oneOf(subject.views.filter((view) => namesOn(view).includes(call)).map(({ name }) => name)),
      size: fc.noBias(size),
      buckets: oneOf([1, 3, 1000]),
      comparable: oneOf([false, true]),
      where: between(0, 99),
      among: oneOf(["all", "passed", "passed"]),
      when: fc.oneof(between(0, 99), oneOf([0, 99.999])),
    };
    check(runs, { ...plans, ...more }, body, 100 * SUBJECTS.indexOf(subject) + i);
  });
}

describe("a hostile comparator, equals, hashCode, predicate or mapping function", () => {
  forEachSubject("that throws is heard by the caller, and damages nothing", SUBJECTS, (subject) =>
    checkEveryCall(subject, effort(1, 5), {}, (plan) => {
      const outcome = perform(subject, plan, () => assert.fail(FAILURE));
      if (outcome === null) return;
      assert.equal(outcome.error, FAILURE);
      checkAftermath(outcome);
    }),
  );

  forEachSubject("that changes the container keeps that change, and damages nothing", SUBJECTS, (subject) => {
    const mischief = { change: oneOf(Object.keys(CHANGES)), thenThrows: oneOf([false, false, false, true]) };
    checkEveryCall(subject, effort(2, 14), mischief, (plan) => {
      const outcome = perform(subject, plan, (scene, id) => {
        CHANGES[plan.change](scene, id);
        if (plan.thenThrows) throw FAILURE;
      });
      if (outcome === null) return;
      if (outcome.error !== null && !isFairAnswer(subject, plan, outcome.error)) throw outcome.error;
      checkAftermath(outcome);
    });
  });
});

function isFairAnswer(subject, plan, error) {
  if (error === FAILURE) return true;
  // A heap is edited by position, which a change would make meaningless; the JVM's is corrupted then.
  if (error instanceof ConcurrentModificationException)
    return subject.consistency !== "weak" || subject.order === "heap";
  const locksKeys = subject.Class === ConcurrentHashMap || subject.name === "ConcurrentLinkedHashMap";
  return error instanceof IllegalStateException && locksKeys && /^(compute|merge)/.test(plan.call);
}
