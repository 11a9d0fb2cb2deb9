/*
 * The storage of `SharedLinkedBlockingQueue`: records, packed one after the other in a chain of chunks. A number or a
 * short string lies in its record, so the allocator is called once for a chunk and not once for an element.
 *
 * Layout. The root has one cache line for producers, one for consumers, and one that is seldom written.
 *
 *   chunk    | record | record | ... | jump |              a jump leads to the next chunk
 *   record   | rank, low | rank, high; width | a cell |    a gap, left by a removal, is a record with an EMPTY cell
 *   jump     | the next chunk | 0 |
 *
 * The records from HEAD up to TAIL have rising ranks; a rank is the number of the insertion. PUTS − TAKES of them are
 * elements. Both counts wrap round. There is always room for a jump at TAIL.
 *
 * Locking. An insertion holds PUT_LOCK, and taking or reading the first element holds TAKE_LOCK. So a producer and a
 * consumer never wait for each other: the consumer reads only records that PUTS has published. All else but `size` holds
 * both locks, and takes PUT_LOCK first. Each side keeps the other's count as it last saw it, and reads it again only when
 * the queue seems full or empty.
 *
 * Linearization points. An insertion takes effect at its store to PUTS, and any removal at its store to TAKES. Finding the
 * queue full or empty takes effect at the load of the other side's count; `size` at its load of PUTS, between two equal
 * loads of TAKES. Any other read takes effect while it holds its locks.
 */
import { IllegalStateException } from "../../core/exceptions.js";
import { defineHidden } from "../../core/hidden.js";
import { blockFor, blockOf, CELL, cellEquals, EMPTY, readCell, writeCell } from "../memory/cells.js";
import { allocate, free } from "../memory/heap.js";
import { Coded, type Item } from "../memory/items.js";
import { lock, unlock } from "../memory/lock.js";
import { LINE, Region, ROOT } from "../memory/Region.js";
import { OutOfMemoryError } from "../OutOfMemoryError.js";
import { Bell } from "../waiting/Bell.js";
import { Unlinking } from "./Unlinking.js";

const PUT_LOCK = ROOT;
const TAIL = ROOT + 1;
const TAIL_CHUNK = ROOT + 2;
const PUTS = ROOT + 3;
/** How often PUTS has wrapped round. The two make up the newest rank. */
const PUTS_HIGH = ROOT + 4;
const TAKES_SEEN = ROOT + 5;

const TAKE_LOCK = ROOT + LINE;
const HEAD = TAKE_LOCK + 1;
const HEAD_CHUNK = TAKE_LOCK + 2;
const TAKES = TAKE_LOCK + 3;
const PUTS_SEEN = TAKE_LOCK + 4;
const GAPS = TAKE_LOCK + 5;
/** How often the records have been moved. */
const REPACKS = TAKE_LOCK + 6;

const CAPACITY = ROOT + 2 * LINE;
const NOT_EMPTY = CAPACITY + 1;
const NOT_FULL = CAPACITY + 2;
const ROOT_WORDS = 3 * LINE;

/** The words before a record's cell, which are also all the words of a jump. */
const PREFIX = 2;
const WIDTH_BITS = 8;
const WIDTH_MASK = 2 ** WIDTH_BITS - 1;
/** At least 7: the narrowest record and a jump. */
const CHUNK_WORDS = 1000;
const WIDEST_CELL = /* @__PURE__ */ Math.min(128, CHUNK_WORDS - 2 * PREFIX);
/** Gaps are closed when they outnumber the elements by more than this. */
const SPARE_GAPS = 32;

/** An element as a traversal has read it. Its address is a hint, which holds until the records are moved. */
export interface Place {
  readonly item: Item;
  readonly rank: number;
  readonly address: number;
  readonly repacks: number;
  /** This thread's latest removal at that time. */
  readonly since: Unlinking;
}

export class RecordChain {
  readonly capacity: number;
  readonly notEmpty: Bell;
  readonly notFull: Bell;
  /** Whether this thread is in the receiver of `handOverFirst`. */
  private handingOver = false;
  declare private unlinked: Unlinking;

  constructor(readonly region: Region) {
    this.capacity = region.ints[CAPACITY];
    this.notEmpty = new Bell(region.ints, NOT_EMPTY);
    this.notFull = new Bell(region.ints, NOT_FULL);
    defineHidden(this, "unlinked", new Unlinking());
  }

  static create(capacity: number, options: unknown): RecordChain {
    const region = Region.create("SharedLinkedBlockingQueue", ROOT_WORDS, options);
    const chunk = allocate(region, CHUNK_WORDS);
    const { ints } = region;
    ints[HEAD] = ints[HEAD_CHUNK] = ints[TAIL] = ints[TAIL_CHUNK] = chunk;
    ints[CAPACITY] = capacity;
    return new RecordChain(region);
  }

  size(): number {
    const { ints } = this.region;
    for (;;) {
      const takes = Atomics.load(ints, TAKES);
      const puts = Atomics.load(ints, PUTS);
      if (Atomics.load(ints, TAKES) === takes) return (puts - takes) | 0;
    }
  }

  /** Appends the item unless the queue is at its capacity, and says whether it did. */
  offer(item: Item): boolean {
    this.lock(PUT_LOCK);
    try {
      if (this.isFull()) return false;
      this.appendOrRepack(item);
    } finally {
      unlock(this.region, PUT_LOCK);
    }
    this.notEmpty.ring();
    return true;
  }

  peek(): Item | null {
    this.lock(TAKE_LOCK);
    try {
      const first = this.first();
      return first === 0 ? null : readCell(this.region, first + PREFIX);
    } finally {
      unlock(this.region, TAKE_LOCK);
    }
  }

  poll(): Item | null {
    let item: Item;
    this.lock(TAKE_LOCK);
    try {
      const first = this.first();
      if (first === 0) return null;
      item = readCell(this.region, first + PREFIX);
      this.dropFirst(first);
    } finally {
      unlock(this.region, TAKE_LOCK);
    }
    this.notFull.ring();
    return item;
  }

  /**
   * Passes the first item to `receiver`, and removes it unless that throws. Says whether there was one. The receiver runs
   * under TAKE_LOCK, since no other consumer may have the item meanwhile.
   */
  handOverFirst(receiver: (item: Item) => void): boolean {
    this.lock(TAKE_LOCK);
    try {
      const first = this.first();
      if (first === 0) return false;
      this.handingOver = true;
      receiver(readCell(this.region, first + PREFIX));
      this.dropFirst(first);
    } finally {
      this.handingOver = false;
      unlock(this.region, TAKE_LOCK);
    }
    this.notFull.ring();
    return true;
  }

  contains(item: Item): boolean {
    return this.withBothLocks(() => this.find(item) !== 0);
  }

  /** Whether that very element is still there. */
  holds(place: Place): boolean {
    return this.withBothLocks(() => this.locate(place) !== 0);
  }

  /** Up to `limit` elements whose rank is at least `rank`. `near` is an element before them or the first of them. */
  read(rank: number, near: Place | null, limit: number): Place[] {
    if (near?.since.cutsOff(near.rank)) return [];
    return this.withBothLocks(() => {
      const { region, unlinked: since } = this;
      const repacks = region.ints[REPACKS];
      const places: Place[] = [];
      for (let at = this.seek(rank, near); at !== 0; at = this.elementAfter(at)) {
        places.push({ item: readCell(region, at + PREFIX), rank: this.rankAt(at), address: at, repacks, since });
        if (places.length === limit) break;
      }
      return places;
    });
  }

  /** Removes the first element that equals `item`, and says whether there was one. */
  removeEqual(item: Item): boolean {
    return this.removing(() => this.removeAt(this.find(item)));
  }

  /** Removes those of the elements that are still there, and says whether any was. */
  removeEach(places: readonly Place[]): boolean {
    return this.removing(() => {
      let changed = false;
      for (const place of places) if (this.removeAt(this.locate(place))) changed = true;
      return changed;
    });
  }

  clear(): void {
    this.withBothLocks(() => {
      const { region } = this;
      const { ints } = region;
      // First of all, because `size` takes no lock, and must not see the elements go one by one.
      const at = this.first();
      this.countTakes((ints[PUTS] - ints[TAKES]) | 0);
      for (let next = at; next !== 0; next = this.elementAfter(next)) this.makeGap(next);
      this.repack();
    });
    this.notFull.ring();
  }

  private lock(which: number): void {
    if (this.handingOver)
      throw new IllegalStateException("the target of drainTo must not use the queue that it drains");
    lock(this.region, which);
  }

  private withBothLocks<T>(action: () => T): T {
    this.lock(PUT_LOCK);
    try {
      return this.withTakeLock(action);
    } finally {
      unlock(this.region, PUT_LOCK);
    }
  }

  private withTakeLock<T>(action: () => T): T {
    this.lock(TAKE_LOCK);
    try {
      return action();
    } finally {
      unlock(this.region, TAKE_LOCK);
    }
  }

  // Under PUT_LOCK.

  private isFull(): boolean {
    const { ints } = this.region;
    const puts = ints[PUTS];
    if (((puts - ints[TAKES_SEEN]) | 0) < this.capacity) return false;
    const takes = Atomics.load(ints, TAKES);
    ints[TAKES_SEEN] = takes;
    return ((puts - takes) | 0) === this.capacity;
  }

  private appendOrRepack(item: Item): void {
    try {
      this.append(item);
    } catch (error) {
      if (!(error instanceof OutOfMemoryError)) throw error;
      this.withTakeLock(() => {
        if (this.region.ints[GAPS] === 0) throw error;
        this.repack();
      });
      this.append(item);
    }
  }

  private append(item: Item): void {
    const { region } = this;
    const cell = cellWidthFor(item);
    const width = PREFIX + cell;
    if (!fits(region.ints[TAIL], width, region.ints[TAIL_CHUNK])) this.growByChunk();
    const block = blockFor(region, item, cell);
    const { ints } = region;
    const at = ints[TAIL];
    const puts = (ints[PUTS] + 1) | 0;
    if (puts === 0) ints[PUTS_HIGH]++;
    ints[at] = puts;
    ints[at + 1] = (ints[PUTS_HIGH] << WIDTH_BITS) | width;
    writeCell(region, at + PREFIX, item, block);
    ints[TAIL] = at + width;
    Atomics.store(ints, PUTS, puts);
  }

  private growByChunk(): void {
    const chunk = allocate(this.region, CHUNK_WORDS);
    const { ints } = this.region;
    writeJump(ints, ints[TAIL], chunk);
    ints[TAIL] = ints[TAIL_CHUNK] = chunk;
  }

  // Under TAKE_LOCK.

  /** The record of the first element, or 0. HEAD moves up to it, and the chunks that it leaves are freed. */
  private first(): number {
    const { region } = this;
    if (region.ints[PUTS_SEEN] === region.ints[TAKES] && !this.hasNewPuts()) return 0;
    const at = region.ints[HEAD];
    return isElement(region.ints, at) ? at : this.skipToFirst();
  }

  private hasNewPuts(): boolean {
    const { region } = this;
    const { ints } = region;
    const puts = Atomics.load(ints, PUTS);
    if (puts === ints[PUTS_SEEN]) return false;
    ints[PUTS_SEEN] = puts;
    region.refresh();
    return true;
  }

  private skipToFirst(): number {
    const { region } = this;
    const { ints } = region;
    let at = ints[HEAD];
    while (!isElement(ints, at)) {
      const isJump = widthAt(ints, at) === 0;
      at = after(ints, at);
      if (isJump) {
        free(region, ints[HEAD_CHUNK]);
        ints[HEAD_CHUNK] = at;
      } else {
        ints[GAPS]--;
      }
    }
    ints[HEAD] = at;
    return at;
  }

  private dropFirst(first: number): void {
    const { region } = this;
    const { ints } = region;
    ints[HEAD] = first + widthAt(ints, first);
    free(region, blockOf(region, first + PREFIX));
    Atomics.store(ints, TAKES, (ints[TAKES] + 1) | 0);
  }

  // Under both locks.

  private rankAt(at: number): number {
    const { ints } = this.region;
    return (ints[at + 1] >>> WIDTH_BITS) * 2 ** 32 + (ints[at] >>> 0);
  }

  /** The record of the next element, or 0. */
  private elementAfter(record: number): number {
    const { ints } = this.region;
    const tail = ints[TAIL];
    let at = after(ints, record);
    while (at !== tail && !isElement(ints, at)) at = after(ints, at);
    return at === tail ? 0 : at;
  }

  private find(item: Item): number {
    let at = this.first();
    while (at !== 0 && !cellEquals(this.region, at + PREFIX, item)) at = this.elementAfter(at);
    return at;
  }

  /** The record of the first element whose rank is at least `rank`, or 0. */
  private seek(rank: number, near: Place | null): number {
    const { ints } = this.region;
    let at = this.first();
    if (at !== 0 && near !== null && near.repacks === ints[REPACKS] && near.rank > this.rankAt(at)) {
      at = isElement(ints, near.address) ? near.address : this.elementAfter(near.address);
    }
    while (at !== 0 && this.rankAt(at) < rank) at = this.elementAfter(at);
    return at;
  }

  /** The record of an element, or 0 if it has gone. */
  private locate(place: Place): number {
    const at = this.seek(place.rank, place);
    return at !== 0 && this.rankAt(at) === place.rank ? at : 0;
  }

  /** Runs a removal, which says whether it removed anything. */
  private removing(removal: () => boolean): boolean {
    const changed = this.withBothLocks(() => {
      const { ints } = this.region;
      if (!removal()) return false;
      if (ints[GAPS] > ((ints[PUTS] - ints[TAKES]) | 0) + SPARE_GAPS) this.repack();
      return true;
    });
    if (changed) this.notFull.ring();
    return changed;
  }

  private removeAt(at: number): boolean {
    if (at === 0) return false;
    const next = this.elementAfter(at);
    const removal = new Unlinking(this.rankAt(at), next === 0 ? 0 : this.rankAt(next));
    this.unlinked.later = removal;
    this.unlinked = removal;
    this.makeGap(at);
    this.countTakes(1);
    return true;
  }

  private makeGap(at: number): void {
    const { region } = this;
    free(region, blockOf(region, at + PREFIX));
    region.ints[at + PREFIX] = EMPTY;
    region.ints[GAPS]++;
  }

  private countTakes(count: number): void {
    const { ints } = this.region;
    ints[PUTS_SEEN] = ints[PUTS];
    Atomics.store(ints, TAKES, (ints[TAKES] + count) | 0);
  }

  /** Moves the elements up to the start of the first chunk, and frees the chunks that are left over. */
  private repack(): void {
    const { region } = this;
    const { ints } = region;
    const chunks = [ints[HEAD_CHUNK]];
    let filling = 0;
    let to = chunks[0];
    for (let at = ints[HEAD], next; at !== ints[TAIL]; at = next) {
      const width = widthAt(ints, at);
      next = after(ints, at);
      if (width === 0) chunks.push(next);
      if (!isElement(ints, at)) continue;
      // A record fits where it is, so one that does not fit at `to` lies in a later chunk.
      if (!fits(to, width, chunks[filling])) {
        writeJump(ints, to, chunks[++filling]);
        to = chunks[filling];
      }
      ints.copyWithin(to, at, at + width);
      to += width;
    }
    ints[HEAD] = chunks[0];
    ints[TAIL] = to;
    ints[TAIL_CHUNK] = chunks[filling];
    ints[GAPS] = 0;
    ints[REPACKS]++;
    for (const chunk of chunks.slice(filling + 1)) free(region, chunk);
  }
}

/** Wide enough for a short text to lie in the cell itself. */
function cellWidthFor(item: Item): number {
  if (typeof item !== "string") return item instanceof Coded ? cellWidthFor(item.encoded) : CELL;
  const width = 1 + ((item.length + 1) >> 1);
  return width > CELL && width <= WIDEST_CELL ? width : CELL;
}

/** Whether a record at `at` leaves room for a jump. */
function fits(at: number, width: number, chunk: number): boolean {
  return at + width + PREFIX <= chunk + CHUNK_WORDS;
}

function writeJump(ints: Int32Array, at: number, chunk: number): void {
  ints[at] = chunk;
  ints[at + 1] = 0;
}

/** It is 0 for a jump. */
function widthAt(ints: Int32Array, at: number): number {
  return ints[at + 1] & WIDTH_MASK;
}

function isElement(ints: Int32Array, at: number): boolean {
  return widthAt(ints, at) !== 0 && ints[at + PREFIX] !== EMPTY;
}

/** What follows a record or a jump. */
function after(ints: Int32Array, at: number): number {
  const width = widthAt(ints, at);
  return width === 0 ? ints[at] : at + width;
}
