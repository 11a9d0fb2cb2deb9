/* What the model of distinct keys in callbacks.test.ts cannot see: replaced values, and a change at every call. */
import assert from "node:assert/strict";
import { ConcurrentModificationException, IllegalStateException } from "../../src/index.js";
import { checkStorage } from "./support/invariants.js";
import { forEachSubject, SUBJECTS } from "./support/subjects.js";
import { assertSame, between, check, errorOf, fuse, oneOf, range } from "./support/tools.js";

const PLAIN_LISTS = SUBJECTS.filter(({ isList, consistency }) => isList && consistency === "fail-fast");
const CONCURRENT_MAPS = SUBJECTS.filter(({ isMap, consistency }) => isMap && consistency === "weak");

describe("a callback that replaces a value", () => {
  const BULK = {
    removeIf: (list, spy) => list.removeIf((n) => (spy(n), n === 2)),
    replaceAll: (list, spy) => list.replaceAll((n) => (spy(n), n)),
  };
  const lists = SUBJECTS.filter(({ isList }) => isList);
  forEachSubject("in a list, at an index already passed, does not have that undone", lists, (subject) =>
    check(20, { call: oneOf(Object.keys(BULK)), at: between(1, 9), sub: oneOf([true, false]) }, ({ call, at, sub }) => {
      const root = subject.copyOf(range(0, 10));
      const error = errorOf(() => BULK[call](sub ? root.subList(0, 10) : root, (n) => n === at && root.set(0, -1)));
      assert(
        error === null || (subject.consistency === "snapshot" && error instanceof ConcurrentModificationException),
      );
      assert.equal(root.get(0), -1);
    }),
  );

  // The expected values in the next two tests are JDK 25's.
  forEachSubject("in a plain list's replaceAll sees the results so far", PLAIN_LISTS, (subject) => {
    const list = subject.copyOf([1, 2, 3]);
    let index = -1;
    list.replaceAll((n) => (++index > 0 ? n + list.get(index - 1) : n));
    assertSame(list.toArray(), [1, 3, 6]);
  });

  forEachSubject("in a concurrent map's replaceAll is called again with the new one", CONCURRENT_MAPS, (subject) => {
    const map = new subject.Class([[1, 1]]);
    map.replaceAll((key, value) => (value === 1 && map.put(key, 5), value * 10));
    assert.equal(map.get(1), 50);
  });

  forEachSubject("in a concurrent map's removeIf saves the mapping", CONCURRENT_MAPS, (subject) => {
    const map = subject.of([1, 2]);
    map.values().removeIf((value) => (value === 1 && map.put(1, 5), true));
    assert.equal(map.toString(), "{1=5}");
  });
});

describe("a compute function that changes its own key", () => {
  const CHANGES = {
    put: (map) => map.put(1, 5),
    putAll: (map) => map.putAll([[1, 5]]),
    merge: (map) => map.merge(1, 5, () => 5),
  };
  const maps = SUBJECTS.filter(({ isMap }) => isMap);
  forEachSubject("never has that change silently overwritten", maps, (subject) => {
    for (const change of Object.values(CHANGES)) {
      const map = subject.empty();
      const error = errorOf(() => map.compute(1, (_key, old) => (old === null && change(map), (old ?? 0) + 1)));
      if (subject.consistency === "fail-fast") assert(error instanceof ConcurrentModificationException);
      else assert(subject.order === "sorted" ? error === null : error instanceof IllegalStateException);
      // The skip list asks again, the concurrent hash maps refuse the change, and the plain maps keep it.
      assert.equal(map.get(1), subject.consistency === "fail-fast" ? 5 : subject.order === "sorted" ? 6 : null);
    }
  });
});

describe("an equals that changes the container", () => {
  forEachSubject("by removing the key does not have it brought back by replace", CONCURRENT_MAPS, (subject) => {
    const map = subject.empty();
    const value = () => ({ equals: () => (map.remove(1), true) });
    map.put(1, value());
    assert.equal(map.replace(1, value(), "new"), false);
    assert(map.isEmpty());
  });

  // A weakly consistent search may rightly follow an end that keeps receding.
  const bounded = SUBJECTS.filter((each) => each.consistency !== "weak" && (each.isMap || each.order !== "sorted"));
  forEachSubject("at every call does not keep a search going for ever", bounded, (subject) => {
    for (const method of ["contains", "removeElement"]) {
      const root = subject.of([0, 1, 2]);
      const guard = fuse(5000);
      const grow = () => (guard(), subject.add(root, root.size()), false);
      const searched = subject.isMap ? root.values() : root;
      const probe = { equals: grow, hashCode: () => 0 };
      const error = errorOf(() => searched[method](probe));
      if (error !== null && !(error instanceof ConcurrentModificationException)) throw error;
      checkStorage(root);
    }
  });
});
