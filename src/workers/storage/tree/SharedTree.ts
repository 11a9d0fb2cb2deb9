/*
 * A B+ tree in shared memory, with a lock for each leaf. It stands in for a lock-free skip list, which is slower and
 * could never free a node, because nobody knows whether another thread still stands on it.
 *
 * MEMORY LAYOUT (the offsets are in nodes.ts)
 *
 *   tree     | TOP: the top node | SIZE | SHAPE_LOCK, SPARE_LEAVES, SPARE_BRANCHES, IS_WIDTH_SETTLED |
 *   leaf     | lock | LEVEL = 0 | COUNT | PARENT | NEXT | PREVIOUS | WIDTH | LOW | HIGH | value, key | value, key | ...
 *   branch   |      | LEVEL > 0 | COUNT | PARENT |                 | WIDTH |            | child, key | child, key | ...
 *
 * Keys, values and bounds are cells. All keys are of one type, and their cells are WIDTH words wide. A leaf covers the
 * keys from its bound LOW up to but not including HIGH; an empty bound is no bound. The leaves cover every key once,
 * and none is empty unless it is the only one. A branch's key is the LOW of the first leaf beneath its child. A long
 * string there, or in a HIGH, shares the block of that LOW, which owns it.
 *
 * LOCKING RULE
 *
 * A leaf's lock covers its entries, its bounds and its NEXT. The shape lock covers the branches, TOP, each PARENT and
 * PREVIOUS, and the spare nodes; a split or merge takes it, and then the locks of its two leaves. Without the shape
 * lock a thread that holds a leaf waits for no lock but the heap's. So there is no deadlock. No user code runs under a
 * lock, and a write takes all its locks and memory before it changes a mapping.
 *
 * A search takes no lock, and does not validate the branches, since that would make all threads write to the top node.
 * It treats them as hints, and asks the leaf that it comes to whether that covers the key. If not, it waits for the
 * shape lock to be free, and starts again. This is safe because a node's memory is never put to another use
 * (spares.ts). A reader that loses to writers time and again reserves the leaf while it copies the value.
 *
 * LINEARIZATION POINTS
 *
 * - A read, or a write whose condition fails without a lock: the validation of its leaf. If the nearest key is in the
 *   neighbouring leaf, both stamps are taken before either is validated, and the point is the first validation.
 * - A write: any moment while it holds its leaf, which it locks by the stamp of its search. For one that adds or
 *   removes a key it is the change of SIZE, so `count` is linearizable too. A poll that has crossed into the
 *   neighbouring leaf holds both, so that no nearer key can appear.
 * - Splits and merges change no mapping.
 * - `clear` and cursors are not linearizable.
 *
 * A terminated worker leaves locked whatever it was changing. Calls that need that leaf, or the shape lock, time out.
 */
import { compareNaturally } from "../../../core/naturalOrder.js";
import { Order } from "../../../core/Order.js";
import { RemovalLog } from "../../../storage/RemovalLog.js";
import type { Removal } from "../../../storage/tree/BPlusTree.js";
import { type Bound, EVERYTHING, type KeyOrder, type Range } from "../../../storage/tree/Range.js";
import { readCell } from "../../memory/cells.js";
import { type Item, type Key, sameItem } from "../../memory/items.js";
import { awaitRelease, reserve, tryLock, unlock } from "../../memory/lock.js";
import { Region, type SharedClass } from "../../memory/Region.js";
import { insertMapping, makeRoom, replaceValue } from "./leaves.js";
import { CAPACITY, itemAt, KEY_WORDS, keyAt, SIZE, TOP, TREE_WORDS } from "./nodes.js";
import { isCurrent, locate, locateNear, type Place } from "./Place.js";
import { tryRemove } from "./removal.js";
import { newNode } from "./spares.js";

/**
 * After this many failed reads of a value, a reader keeps writers out. One busy writer could otherwise spoil every copy
 * of a long value.
 */
const PATIENCE = 4;

/** As the condition of a write: whatever value the key has, or none. */
export const ANY = /* @__PURE__ */ Symbol("any");
/** As the condition of a write: whatever value the key has. */
export const PRESENT = /* @__PURE__ */ Symbol("present");
/** What a write expects to find: one of the two above, this very value, or with null no value. */
export type Expected = Item | null | typeof ANY | typeof PRESENT;

/** What a search for the nearest mapping does with it. */
export const enum Fetch {
  /** Copies the key, and gives `true` for the value. */
  Key,
  Copy,
  /** Removes it, in the same step. */
  Take,
}

/** A private copy of a mapping, and where it was. */
export class Mapping {
  constructor(
    readonly key: Key,
    readonly value: Item,
    readonly place: Place,
  ) {}
}

/** One thread's way into the tree. */
export class SharedTree implements KeyOrder<unknown> {
  readonly order = new Order<unknown>(null);
  /** The removals that were made through this object, for its cursors. */
  readonly removals = new RemovalLog<Removal<Key>>();

  constructor(readonly region: Region) {}

  static create(type: SharedClass, options: unknown): SharedTree {
    const region = Region.create(type, TREE_WORDS, options);
    const leaf = newNode(region, KEY_WORDS);
    Atomics.store(region.ints, TOP, leaf);
    return new SharedTree(region);
  }

  compare(a: unknown, b: unknown): number {
    return compareNaturally(a, b);
  }

  count(): number {
    return Atomics.load(this.region.ints, SIZE);
  }

  has(key: Key): boolean {
    for (;;) {
      const place = locate(this.region, key);
      if (isCurrent(this.region, place)) return place.found;
    }
  }

  get(key: Key): Item | null {
    const { region } = this;
    for (let attempts = 0; ; attempts++) {
      const place = locate(region, key);
      const value = place.found ? readValue(region, place, attempts) : null;
      if (place.found ? value !== null : isCurrent(region, place)) return value;
    }
  }

  /** Gives `key` the value if it has what is expected. Returns what it had, either way. */
  put(key: Key, value: Item, expected: Expected): Item | null {
    const { region } = this;
    for (let attempts = 0; ; attempts++) {
      const place = locate(region, key);
      if (place.found && expected === null) {
        const held = readValue(region, place, attempts);
        if (held !== null) return held;
      } else if (!place.found && expected !== null && expected !== ANY) {
        if (isCurrent(region, place)) return null;
      } else if (!place.found && place.count === CAPACITY) {
        if (isCurrent(region, place)) makeRoom(region, place);
      } else if (tryLock(region, place.leaf, place.stamp)) {
        return putAndUnlock(region, place, key, value, expected);
      } else {
        awaitRelease(region, place.leaf);
      }
    }
  }

  /** Removes `key` if it has what is expected. Returns what it had, either way. */
  remove(key: Key, expected: Item | typeof ANY): Item | null {
    for (;;) {
      const place = locate(this.region, key);
      const held = place.found ? this.removeAt(place, key, expected) : null;
      if (place.found ? held !== null : isCurrent(this.region, place)) return held;
    }
  }

  /**
   * The nearest mapping from `start` down or up, or from the end of the tree if that is null. There is none if it lies
   * beyond the far end of `range`.
   */
  nearest(start: Bound<Key> | null, down: boolean, range: Range<Key>, fetch: Fetch): Mapping | null {
    const { region } = this;
    const isLimited = (down ? range.low : range.high) !== null;
    for (let attempts = 0; ; attempts++) {
      const place = locateNear(region, start === null ? null : start.key, down, start !== null && start.inclusive);
      if (place === null) return null;
      const key = readCell(region, keyAt(region.ints, place.leaf, place.index)) as Key;
      const usesKeyNow = isLimited || fetch === Fetch.Key || (fetch === Fetch.Take && this.removals.isRecording);
      if (usesKeyNow && !isCurrent(region, place)) continue;
      if (isLimited && range.isBeyond(this, key, !down)) return null;
      if (fetch === Fetch.Key) return new Mapping(key, true, place);
      const value = fetch === Fetch.Take ? this.removeAt(place, key, ANY) : readValue(region, place, attempts);
      if (value !== null) return new Mapping(key, value, place);
    }
  }

  /** Goes from the high end down, which spares the leaves any moving of entries. */
  clear(range: Range<Key>): void {
    let start = range.high;
    for (let taken; (taken = this.nearest(start, true, range, Fetch.Take)) !== null;)
      start = { key: taken.key, inclusive: false };
  }

  /** Returns the value that was at the place, or null if the place is out of date. */
  private removeAt(place: Place, key: Key, expected: Item | typeof ANY): Item | null {
    const only = expected === ANY ? null : expected;
    if (!this.removals.isRecording) return tryRemove(this.region, place, only);
    const next = this.nearest({ key, inclusive: false }, false, EVERYTHING, Fetch.Key)?.key;
    const held = tryRemove(this.region, place, only);
    if (held !== null && isExpected(held, expected)) this.removals.record({ key, next });
    return held;
  }
}

function isExpected(held: Item, expected: Expected): boolean {
  return typeof expected === "symbol" || sameItem(held, expected);
}

/** The value at a place, or null if the place is out of date. */
function readValue(region: Region, place: Place, attempts: number): Item | null {
  if (attempts >= PATIENCE) return readReserved(region, place);
  const value = readCell(region, itemAt(region.ints, place.leaf, place.index));
  return isCurrent(region, place) ? value : null;
}

function readReserved(region: Region, place: Place): Item | null {
  reserve(region, place.leaf);
  try {
    return isCurrent(region, place) ? readCell(region, itemAt(region.ints, place.leaf, place.index)) : null;
  } finally {
    unlock(region, place.leaf);
  }
}

function putAndUnlock(region: Region, place: Place, key: Key, value: Item, expected: Expected): Item | null {
  try {
    const held = place.found ? readCell(region, itemAt(region.ints, place.leaf, place.index)) : null;
    if (held === null) insertMapping(region, place, key, value);
    else if (isExpected(held, expected)) replaceValue(region, place, value);
    return held;
  } finally {
    unlock(region, place.leaf);
  }
}
