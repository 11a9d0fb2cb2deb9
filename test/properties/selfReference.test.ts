import assert from "node:assert/strict";
import { inspect } from "node:util";
import {
  ArrayDeque,
  ConcurrentModificationException,
  IllegalArgumentException,
  LinkedHashMap,
  Queue,
} from "../../src/index.js";
import { effort } from "../support/effort.js";
import { checkStorage } from "./support/invariants.js";
import { idsOf } from "./support/keys.js";
import { forEachSubject, ordering, SUBJECTS } from "./support/subjects.js";
import { assertSame, between, check, oneOf, range } from "./support/tools.js";

/** Calls `test` with containers of several sizes, a view of each, and the keys that both hold, in their own order. */
function onViews(subject, views, test) {
  check(effort(3, 8) * views.length, { view: oneOf(views), size: between(1, 140) }, ({ view, size }) => {
    const root = subject.of(range(0, size));
    const [start, end] = [size >> 2, size - (size >> 2)];
    const window = { start, end, from: start, to: end };
    const c = view.open(root, window);
    test({ root, view, c, map: view.mapOf?.(root, window), all: idsOf(root), shown: idsOf(c) });
    checkStorage(root);
  });
}

const MAPS = SUBJECTS.filter(({ isMap }) => isMap);
const COLLECTIONS = SUBJECTS.filter(({ isMap }) => !isMap);

describe("a container that is passed to itself", () => {
  forEachSubject("contains, equals and retains all of itself", SUBJECTS, (subject) =>
    onViews(subject, subject.views, ({ root, c, all }) => {
      assert.deepEqual([c.containsAll(c), c.equals(c), c.retainAll(c)], [true, true, false]);
      assertSame(idsOf(root), all);
    }),
  );

  forEachSubject("is emptied by removeAll, and what lies outside the view stays", SUBJECTS, (subject) =>
    onViews(subject, subject.views, ({ root, c, all, shown }) => {
      assert.equal(c.removeAll(c), true);
      const outside = all.filter((id) => !shown.includes(id));
      assertSame(idsOf(root), outside);
    }),
  );

  forEachSubject(
    "is doubled by addAll if a list, left alone if a set, and refused if a queue",
    COLLECTIONS,
    (subject) =>
      onViews(
        subject,
        subject.views.filter((view) => subject.isList || subject.distinct || !view.backwards),
        ({ c, shown }) => {
          // As on JDK 25.
          const refusal = c instanceof ArrayDeque ? ConcurrentModificationException : IllegalArgumentException;
          if (c instanceof Queue && !subject.isList) assert.throws(() => c.addAll(c), refusal);
          else assert.equal(c.addAll(c), subject.isList);
          assertSame(idsOf(c), subject.isList ? [...shown, ...shown] : shown);
        },
      ),
  );

  forEachSubject(
    "is inserted into its own middle by addAll at an index",
    SUBJECTS.filter(({ isList }) => isList),
    (subject) =>
      onViews(subject, subject.views, ({ c, shown }) => {
        const index = shown.length >> 1;
        c.addAll(index, c);
        assertSame(idsOf(c), shown.toSpliced(index, 0, ...shown));
      }),
  );

  forEachSubject("keeps its mappings through putAll of itself, its views and its entries", MAPS, (subject) =>
    onViews(
      subject,
      subject.views.filter((view) => view.mapOf),
      ({ root, map, all }) => {
        map.putAll(map);
        root.putAll(map);
        root.putAll(map.entrySet());
        assert.deepEqual(new Map(root), new Map(subject.source(all)));
      },
    ),
  );

  it("keeps its order through putAll, though each put is an access", () => {
    const map = new LinkedHashMap(16, 0.75, true);
    for (const id of [3, 1, 2]) map.put(id, id);
    map.putAll(map);
    assertSame(idsOf(map), [3, 1, 2]);
  });
});

describe("a container that holds itself", () => {
  forEachSubject("prints a marker in that place", SUBJECTS, (subject) => {
    const compared = subject.order === "sorted" || subject.order === "heap";
    const root = compared ? ordering(subject, () => 0) : subject.empty();
    subject.add(root, root);
    assert.equal(root.toString(), subject.isMap ? "{(this Map)=(this Map)}" : "[(this Collection)]");
    assert.match(inspect(root, { depth: null }), /\[Circular\]/);
  });
});
