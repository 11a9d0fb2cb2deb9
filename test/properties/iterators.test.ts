import assert from "node:assert/strict";
import fc from "fast-check";
import {
  ArrayDeque,
  ConcurrentModificationException,
  Deque,
  NoSuchElementException,
  PriorityBlockingQueue,
  UnsupportedOperationException,
} from "../../src/index.js";
import { effort } from "../support/effort.js";
import { checkStorage } from "./support/invariants.js";
import { idOf, idsOf, keyClass } from "./support/keys.js";
import { forEachSubject, HASHED, keepsOrder, SUBJECTS } from "./support/subjects.js";
import { ascending, assertSame, between, check, errorOf, oneOf, range, steps } from "./support/tools.js";

/** A container and its model. Where the order is that of insertion, keys are issued so that they ascend in it too. */
class World {
  ids = new Set();
  readers = [];
  least = 0;

  constructor(
    public subject,
    public key,
    public span,
  ) {
    range(0, span, 2).forEach((id) => this.ids.add(id));
    this.root = subject.of([...this.ids].map(key));
    this.greatest = span;
  }

  sorted() {
    return Array.from(Int32Array.from(this.ids).sort());
  }

  add(from, count) {
    const { subject, root } = this;
    // An empty deque's two ends are one place.
    const atFront = root instanceof Deque && from % 2 === 1 && this.ids.size > 0;
    for (let id of range(from, from + count)) {
      if (subject.order === "insertion") id = atFront ? --this.least : ++this.greatest;
      if (this.ids.has(id)) continue;
      if (atFront) root.addFirst(this.key(id));
      else subject.add(root, this.key(id));
      this.ids.add(id);
      for (const reader of this.readers) reader.added(id);
    }
  }

  remove(from, count, how) {
    const { subject, root, key } = this;
    const all = this.sorted();
    const doomed = all.slice(from % (all.length || 1)).slice(0, count);
    if (doomed.length === 0) return;
    const keys = subject.isMap ? root.keySet() : root;
    if (how === "each") for (const id of doomed) subject.remove(root, key(id));
    else if (subject.order === "sorted") keys.subSet(key(doomed[0]), true, key(doomed.at(-1)), true).clear();
    else keys.removeIf((each) => idOf(each) >= doomed[0] && idOf(each) <= doomed.at(-1));
    this.removed(doomed);
  }

  clear() {
    if (this.ids.size === 0) return;
    this.root.clear();
    this.removed([...this.ids]);
  }

  removed(ids, by = null) {
    for (const id of ids) {
      this.ids.delete(id);
      for (const reader of this.readers) if (reader !== by) reader.removed(id);
    }
  }
}

/** An open view and an iterator of it. A subclass holds the iterator to one kind of promise. */
class Reader {
  current = null;

  constructor(
    public world,
    public view,
    from,
  ) {
    const to = from + (world.span >> 1);
    const end = Math.min(to >> 1, world.ids.size);
    const window = { from: world.key(from), to: world.key(to), start: Math.min(from >> 1, end), end };
    this.shows = (id) => !view.ranged || (id >= from && id < to);
    this.collection = view.open(world.root, window);
    this.iterator = this.collection.iterator();
    const shown = this.shown(view.sliced ? world.sorted().slice(window.start, end) : world.sorted());
    /** What the iterator has yet to return, in order if there is one. */
    this.owed = new Set(shown);
  }

  shown(ids) {
    const inRange = ids.filter(this.shows);
    return this.view.backwards ? inRange.reverse() : inRange;
  }

  added(_id) {}

  removed(_id) {}

  mayComeLate(_id) {
    return false;
  }

  /** Takes one element, and says whether there was one. */
  step() {
    if (!this.iterator.hasNext()) {
      assertSame([...this.owed], [], "keys never returned");
      assert.throws(() => this.iterator.next(), NoSuchElementException);
      return false;
    }
    const id = idOf(this.iterator.next());
    this.judge(id);
    if (keepsOrder(this.world.subject) && this.last !== undefined && !this.mayComeLate(id)) {
      assert(this.view.backwards ? id < this.last : id > this.last, `${id} came after ${this.last}`);
    }
    this.current = this.last = id;
    return true;
  }

  judge(id) {
    assert(this.owed.delete(id), `${id} was not due`);
  }

  removeCurrent() {
    if (this.current === null) return;
    this.iterator.remove();
    if (this.world.ids.has(this.current)) this.world.removed([this.current], this);
    this.current = null;
  }

  /** A view stays live through any change. Only a sub-list does not. */
  checkView() {
    if (this.view.sliced) return;
    const ids = idsOf(this.collection);
    const expected = this.shown(this.world.sorted());
    assertSame(keepsOrder(this.world.subject) ? ids : ids.sort(ascending), expected, this.view.name);
    assert.equal(this.collection.size(), expected.length);
  }
}

class SnapshotReader extends Reader {
  removeCurrent() {
    if (this.current !== null) assert.throws(() => this.iterator.remove(), UnsupportedOperationException);
  }
}

class WeakReader extends Reader {
  returned = new Set();
  /** Keys removed since the last step. One of them may have been fetched ahead. */
  justRemoved = new Set();
  promised = false;
  newcomers = new Set();

  added(id) {
    this.newcomers.add(id);
  }

  /** On the JVM a deque's iterator may start again when its element leaves, and so meet those pushed in front of it. */
  mayComeLate(id) {
    return this.world.root instanceof Deque && this.newcomers.has(id);
  }

  removed(id) {
    this.owed.delete(id);
    this.justRemoved.add(id);
  }

  step() {
    if (this.promised) assert(this.iterator.hasNext(), "hasNext() went back on its word");
    const stepped = super.step();
    this.promised = this.returned.size % 2 === 0 && this.iterator.hasNext();
    return stepped;
  }

  judge(id) {
    assert(this.shows(id), `${id} is outside the view`);
    assert(this.world.ids.has(id) || this.justRemoved.has(id), `${id} was long gone`);
    assert(!this.returned.has(id), `${id} came twice`);
    this.returned.add(id);
    this.owed.delete(id);
    // As on the JVM, a removed entry of a hash table leads on to those that followed it in its bucket, removed or not.
    if (!(this.world.subject.order === "hash" && this.justRemoved.has(id))) this.justRemoved.clear();
  }
}

class FailFastReader extends Reader {
  stale = false;

  added() {
    this.stale = true;
  }

  removed() {
    this.stale = true;
  }

  step() {
    if (!this.stale) return super.step();
    const error = errorOf(() => assert(!this.iterator.hasNext() || this.iterator.next() != null));
    // The JDK's ArrayDeque notices only some changes.
    const excused = error === null && (this.world.root instanceof ArrayDeque || this.owed.size === 0);
    const ranOut =
      error === null &&
      !this.iterator.hasNext() &&
      this.world.subject.name.match(/List|Priority|Vector|Stack|Hashtable/);
    assert(excused || ranOut || error instanceof ConcurrentModificationException, `no failure, but ${error}`);
    return false;
  }

  removeCurrent() {
    if (!this.stale) return super.removeCurrent();
    if (this.current === null || this.world.root instanceof ArrayDeque) return;
    assert.throws(() => this.iterator.remove(), ConcurrentModificationException);
  }
}

const READERS = { snapshot: SnapshotReader, weak: WeakReader, "fail-fast": FailFastReader };

function play(subject, { span, objects, script }) {
  const Key = keyClass({ hash: (id) => id >> 5, rank: (id) => id });
  const world = new World(subject, objects ? (id) => new Key(id) : (id) => id, span);
  const { readers } = world;
  // That queue's iterator walks a copy, and removes from the queue itself.
  const Kind = subject.Class === PriorityBlockingQueue ? Reader : READERS[subject.consistency];
  const open = (which, at) => readers.push(new Kind(world, subject.views[which % subject.views.length], at));
  open(span, span >> 2);

  for (const { action, which, where, much } of script) {
    const reader = readers[which % readers.length];
    const at = Math.floor((span * where) / 1000);
    const count = Math.ceil(span * (much / 100) ** 3 * 0.5);
    if (action === "open") open(which, at);
    else if (action === "add") world.add(at, count);
    else if (action === "each" || action === "bulk") world.remove(at, count, action);
    else if (action === "clear") void (much > 60 && world.clear());
    else if (action === "around")
      world.remove(Math.max(0, world.sorted().indexOf(reader.last) - (much % 3)), 4, "each");
    else for (let i = 0; i < count && reader.step(); i++) if (action === "prune" && i % 8 < 7) reader.removeCurrent();
    if (action === "prune") reader.removeCurrent();
  }

  checkStorage(world.root);
  for (const reader of readers) {
    while (reader.step());
    reader.checkView();
  }
}

const ACTIONS = ["open", "open", "step", "step", "step", "prune", "add", "add", "each", "bulk", "around", "clear"];
const script = steps(ACTIONS, { which: between(0, 59), where: between(0, 999), much: between(1, 100) }, 30);

describe("live iterators and views", () => {
  forEachSubject("keep their promise amid insertions, removals and clear()", SUBJECTS, (subject) =>
    check(effort(10, 40), { span: oneOf([4, 11, 40, 150, 401]), objects: fc.boolean(), script }, (plan) =>
      play(subject, plan),
    ),
  );

  const large = SUBJECTS.filter((subject) => subject.order === "sorted" || HASHED.includes(subject));
  forEachSubject("keep it on three levels of nodes, and in a table of thousands of buckets", large, (subject) =>
    check(effort(1, 3), { span: between(6400, 7000), objects: fc.boolean(), script }, (plan) => play(subject, plan)),
  );
});
