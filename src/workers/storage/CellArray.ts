/*
 * The storage of `SharedCopyOnWriteArrayList`: an array of cells, in which an EMPTY cell is a null.
 *
 * It is the reader that copies. A snapshot in shared memory would need a count of its readers, and one that was
 * terminated would never give it back. So a write changes the array in place, and a snapshot is private to its thread.
 *
 * Layout, from ROOT:   | CONTENTS | SIZE | CELLS | CAPACITY | RESIZES | REVISION, two words | ... | TURN |
 *
 * Locking. A writer holds TURN for its whole call, which may run user code, and so may read the array freely. It holds
 * CONTENTS, inside TURN, only while it moves cells; all that can fail comes before that. A reader takes no lock, and
 * validates against CONTENTS. If writers have spoilt a few of its attempts, it reserves CONTENTS for the next.
 *
 * Linearization points. A write takes effect when it releases CONTENTS, or, if it changes nothing, while it holds TURN.
 * A read takes effect at the validation that succeeds, or while it has CONTENTS reserved.
 */
import { defineHidden } from "../../core/hidden.js";
import { blockFor, blockOf, CELL, cellEquals, EMPTY, readCell, writeCell } from "../memory/cells.js";
import { allocate, free, tryAllocate } from "../memory/heap.js";
import type { Item } from "../memory/items.js";
import { beginRead, lock, reserve, unlock, validate } from "../memory/lock.js";
import { LINE, Region, ROOT } from "../memory/Region.js";

const CONTENTS = ROOT;
const SIZE = ROOT + 1;
const CELLS = ROOT + 2;
const CAPACITY = ROOT + 3;
/** The count of the writes that changed the size. */
const RESIZES = ROOT + 4;
/** The count of all writes. It is wide enough never to come round to that of a snapshot. */
const REVISION = ROOT + 5;
const TURN = ROOT + LINE;
const ROOT_WORDS = 2 * LINE;

const LEAST_CAPACITY = 8;
const OPTIMISTIC_READS = 3;

export type Slot = Item | null;

/** What the array held at one moment. Nobody changes it, nor the bytes in it. */
export interface Snapshot {
  readonly revision: number;
  readonly slots: readonly Slot[];
}

export class CellArray {
  /** How many calls of this thread are inside `inTurn`. */
  private depth = 0;
  declare private latest: Snapshot;

  constructor(readonly region: Region) {
    defineHidden(this, "latest", { revision: 0, slots: [] });
  }

  static create(options: unknown): CellArray {
    return new CellArray(Region.create("SharedCopyOnWriteArrayList", ROOT_WORDS, options));
  }

  /** Runs `action` while no other thread writes. It is reentrant. */
  inTurn<T>(action: () => T): T {
    if (this.depth === 0) lock(this.region, TURN);
    this.depth++;
    try {
      return action();
    } finally {
      if (--this.depth === 0) unlock(this.region, TURN);
    }
  }

  size(): number {
    return this.read(() => this.region.ints[SIZE]);
  }

  /** The size, and the slot at `index` if there is one. A negative index counts from the end. */
  at(index: number): { size: number; slot: Slot } {
    return this.read(() => {
      const size = this.plausibleSize();
      const position = index < 0 ? size + index : index;
      return { size, slot: position >= 0 && position < size ? this.slotAt(position) : null };
    });
  }

  /** The size, and the first index from `from` and below `to` at which `slot` is, or -1. With `backwards`, the last. */
  find(slot: Slot, from: number, to: number, backwards: boolean): { size: number; index: number } {
    return this.read(() => {
      const { region } = this;
      const { ints } = region;
      const size = this.plausibleSize();
      const cells = ints[CELLS];
      const end = Math.min(to, size);
      for (let i = from; i < end; i++) {
        const index = backwards ? end - 1 - (i - from) : i;
        const at = cells + CELL * index;
        if (slot === null ? ints[at] === EMPTY : cellEquals(region, at, slot)) return { size, index };
      }
      return { size, index: -1 };
    });
  }

  /** It is the same object until the next write. */
  snapshot(): Snapshot {
    return (this.latest = this.read(() => {
      const revision = this.revision();
      return revision === this.latest.revision ? this.latest : { revision, slots: this.slice(0, this.plausibleSize()) };
    }));
  }

  private read<T>(reading: () => T): T {
    const { region } = this;
    for (let attempts = 0; attempts < OPTIMISTIC_READS; attempts++) {
      const stamp = beginRead(region, CONTENTS);
      const result = reading();
      if (validate(region, CONTENTS, stamp)) return result;
    }
    reserve(region, CONTENTS);
    try {
      return reading();
    } finally {
      unlock(region, CONTENTS);
    }
  }

  private plausibleSize(): number {
    const { ints } = this.region;
    return Math.min(ints[SIZE], ints.length);
  }

  private slotAt(index: number): Slot {
    const { region } = this;
    const at = region.ints[CELLS] + CELL * index;
    return region.ints[at] === EMPTY ? null : readCell(region, at);
  }

  // The rest is for the holder of TURN.

  slice(from: number, to: number): Slot[] {
    const slots: Slot[] = [];
    for (let i = from; i < to; i++) slots.push(this.slotAt(i));
    return slots;
  }

  revision(): number {
    const { ints } = this.region;
    return ints[REVISION + 1] * 2 ** 32 + (ints[REVISION] >>> 0);
  }

  resizes(): number {
    return this.region.ints[RESIZES];
  }

  /** Replaces a range with `slots`. If they do not fit, it throws and changes nothing. */
  splice(from: number, to: number, slots: readonly Slot[]): void {
    const { region } = this;
    const size = region.ints[SIZE];
    const newSize = size - (to - from) + slots.length;
    const blocks: number[] = [];
    try {
      for (const slot of slots) blocks.push(slot === null ? 0 : blockFor(region, slot));
      if (newSize > region.ints[CAPACITY]) this.grow(newSize);
      lock(region, CONTENTS);
    } catch (error) {
      this.freeAll(blocks);
      throw error;
    }
    const { ints } = region;
    const cells = ints[CELLS];
    const dropped: number[] = [];
    for (let i = from; i < to; i++) dropped.push(blockOf(region, cells + CELL * i));
    if (newSize !== size) ints.copyWithin(cells + CELL * (from + slots.length), cells + CELL * to, cells + CELL * size);
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (slot === null) ints[cells + CELL * (from + i)] = EMPTY;
      else writeCell(region, cells + CELL * (from + i), slot, blocks[i]);
    }
    this.finishWrite(newSize, dropped);
  }

  /** Removes the slots at these indexes, which rise. It needs no memory, so it works on a full array. */
  removeEach(indexes: readonly number[]): void {
    const { region } = this;
    lock(region, CONTENTS);
    const { ints } = region;
    const size = ints[SIZE];
    const cells = ints[CELLS];
    const dropped: number[] = [];
    for (let i = 0; i < indexes.length; i++) {
      const at = cells + CELL * indexes[i];
      dropped.push(blockOf(region, at));
      ints.copyWithin(at - CELL * i, at + CELL, cells + CELL * (indexes[i + 1] ?? size));
    }
    this.finishWrite(size - indexes.length, dropped);
  }

  /** Releases CONTENTS, and gives back the memory that the write has left over. */
  private finishWrite(newSize: number, dropped: number[]): void {
    const { region } = this;
    const { ints } = region;
    if (newSize !== ints[SIZE]) ints[RESIZES]++;
    ints[SIZE] = newSize;
    const revision = (ints[REVISION] + 1) | 0;
    ints[REVISION] = revision;
    if (revision === 0) ints[REVISION + 1]++;
    unlock(region, CONTENTS);
    this.freeAll(dropped);
    if (ints[CAPACITY] > Math.max(LEAST_CAPACITY, 4 * newSize)) this.shrink(newSize);
  }

  private grow(size: number): void {
    const roomy = Math.max(LEAST_CAPACITY, size + (size >> 1));
    const cells = tryAllocate(this.region, CELL * roomy);
    if (cells !== 0) this.moveTo(cells, roomy);
    else this.moveTo(allocate(this.region, CELL * size), size);
  }

  private shrink(size: number): void {
    const capacity = size === 0 ? 0 : Math.max(LEAST_CAPACITY, 2 * size);
    try {
      this.moveTo(size === 0 ? 0 : allocate(this.region, CELL * capacity), capacity);
    } catch {
      // The write has taken effect, so it must not fail for want of memory or of a lock. The array stays as long as it is.
    }
  }

  /** Moves the cells to a new block, and frees the old one. */
  private moveTo(cells: number, capacity: number): void {
    const { region } = this;
    let spare = cells;
    try {
      lock(region, CONTENTS);
      const { ints } = region;
      spare = ints[CELLS];
      ints.copyWithin(cells, spare, spare + CELL * ints[SIZE]);
      ints[CELLS] = cells;
      ints[CAPACITY] = capacity;
      unlock(region, CONTENTS);
    } finally {
      free(region, spare);
    }
  }

  private freeAll(blocks: readonly number[]): void {
    for (const block of blocks) free(this.region, block);
  }
}
