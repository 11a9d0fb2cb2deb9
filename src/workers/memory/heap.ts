/*
 * The allocator of a region. Its own words start as zeros, at `region.heap`:
 *
 *   | LOCK | USED: words from the first block to the end of the last | a bit for each list that is not empty | the lists |
 *
 * Blocks follow, with no gaps. Each has an even size, which counts the header word just before its address:
 *
 *   in use   | size, flags | the owner's words ...            |
 *   free     | size, flags | next | previous | ... | size |
 *
 * A free block is on the list of its size class. It never lies beside another free block or at the end: freeing joins
 * it with those, finding the block before it by the size in that block's last word. So space that was freed in small
 * pieces can serve a large request.
 *
 * One lock covers all of this. It is the innermost lock: its holder takes no other. Optimistic readers may still be
 * reading a block that has been freed, or given out again; their validation fails.
 */
import { OutOfMemoryError } from "../OutOfMemoryError.js";
import { lock, lockOrGiveUp, unlock } from "./lock.js";
import { HEAP_WORDS, type Region } from "./Region.js";

const CLASS_COUNT = 128;

const LOCK = 0;
const USED = 1;
const OCCUPIED = 2;
const LISTS = OCCUPIED + CLASS_COUNT / 32;
const FIRST_BLOCK = HEAP_WORDS;

/* A header is twice the size, which leaves two bits for these. */
const IS_FREE = 1;
const FOLLOWS_FREE = 2;

const NEXT = 0;
const PREVIOUS = 1;
const LEAST_SIZE = 4;
/** The most for which there is a size class. No region has room for more. */
const MOST_WORDS = 2 ** 30 - 4;

/** The even address of `words` words, which hold whatever was there before. */
export function allocate(region: Region, words: number): number {
  const address = tryAllocate(region, words);
  if (address !== 0) return address;
  const { byteLength, maxByteLength } = region.buffer;
  const wouldFit = byteLength + 4 * (words + LEAST_SIZE) <= maxByteLength;
  const reason = wouldFit ? "the host has no memory to give" : `its maxBytes is ${maxByteLength}`;
  throw new OutOfMemoryError(`the ${region.type} has no room for ${4 * words} more bytes: ${reason}`);
}

/** As `allocate`, but 0 if there is no room. */
export function tryAllocate(region: Region, words: number): number {
  if (words > MOST_WORDS) return 0;
  const size = sizeFor(words);
  lock(region, region.heap + LOCK);
  const address = takeListed(region, size) || takeFromEnd(region, size) || takeAnyThatFits(region, size);
  unlock(region, region.heap + LOCK);
  return address;
}

/**
 * Gives a block back; 0 is ignored. It never throws, because the write that dropped the block has taken effect by now.
 * If the heap's lock has been left held, the block is lost. Only the first such call waits, since one write may free
 * thousands of blocks.
 */
export function free(region: Region, address: number): void {
  if (address !== 0) lockAndRelease(region, address);
}

function lockAndRelease(region: Region, address: number): void {
  region.isHeapStuck = !lockOrGiveUp(region, region.heap + LOCK, region.isHeapStuck ? 0 : region.lockTimeout);
  if (region.isHeapStuck) return;
  release(region, address);
  unlock(region, region.heap + LOCK);
}

/** Whether `address` looks like a block that was allocated for `words` words. Both may be garbage. */
export function isBlockOf(region: Region, address: number, words: number): boolean {
  const { ints } = region;
  if (!(address > 0 && words >= 0 && address + words <= ints.length)) return false;
  const spare = sizeAt(ints, address) - sizeFor(words);
  return spare >= 0 && spare < LEAST_SIZE;
}

function sizeFor(words: number): number {
  return Math.max(LEAST_SIZE, (words + 2) & ~1);
}

function sizeAt(ints: Int32Array, address: number): number {
  return (ints[address - 1] >>> 2) * 2;
}

/** Each size below 64 has a class of its own. Above that there are four classes to each power of two. */
function classOf(size: number): number {
  if (size < 64) return size >> 1;
  const power = 31 - Math.clz32(size);
  return 4 * power + 8 + ((size >> (power - 2)) & 3);
}

/** Takes the first block of the size's own class if that fits, or else of the next class that has one. */
function takeListed({ ints, heap }: Region, size: number): number {
  const own = classOf(size);
  const first = ints[heap + LISTS + own];
  if (first !== 0 && sizeAt(ints, first) >= size) return reuse(ints, heap, first, size);
  for (let from = own + 1; from < CLASS_COUNT; from = (from | 31) + 1) {
    const occupied = ints[heap + OCCUPIED + (from >> 5)] >> (from & 31);
    if (occupied !== 0)
      return reuse(ints, heap, ints[heap + LISTS + from + 31 - Math.clz32(occupied & -occupied)], size);
  }
  return 0;
}

function takeFromEnd(region: Region, size: number): number {
  const { heap } = region;
  const address = heap + FIRST_BLOCK + region.ints[heap + USED];
  if (address + size > region.ints.length && !region.growTo(address + size)) return 0;
  const { ints } = region;
  ints[heap + USED] += size;
  ints[address - 1] = 2 * size;
  return address;
}

/** The last resort: a search through the size's own class, whose blocks may be too small. */
function takeAnyThatFits({ ints, heap }: Region, size: number): number {
  for (let address = ints[heap + LISTS + classOf(size)]; address !== 0; address = ints[address + NEXT]) {
    if (sizeAt(ints, address) >= size) return reuse(ints, heap, address, size);
  }
  return 0;
}

/** Puts the start of a free block to use. The rest stays free, if it is enough for a block. */
function reuse(ints: Int32Array, heap: number, address: number, size: number): number {
  const whole = unlist(ints, heap, address);
  if (whole - size >= LEAST_SIZE) {
    ints[address - 1] = 2 * size;
    list(ints, heap, address + size, whole - size);
  } else {
    ints[address - 1] = 2 * whole;
    ints[address + whole - 1] &= ~FOLLOWS_FREE;
  }
  return address;
}

function release({ ints, heap }: Region, address: number): void {
  let end = address + sizeAt(ints, address);
  if ((ints[address - 1] & FOLLOWS_FREE) !== 0) address -= unlist(ints, heap, address - ints[address - 2]);
  if (end === heap + FIRST_BLOCK + ints[heap + USED]) {
    ints[heap + USED] -= end - address;
    return;
  }
  if ((ints[end - 1] & IS_FREE) !== 0) end += unlist(ints, heap, end);
  ints[end - 1] |= FOLLOWS_FREE;
  list(ints, heap, address, end - address);
}

function list(ints: Int32Array, heap: number, address: number, size: number): void {
  const sizeClass = classOf(size);
  const next = ints[heap + LISTS + sizeClass];
  ints[address - 1] = 2 * size + IS_FREE;
  ints[address + NEXT] = next;
  ints[address + PREVIOUS] = 0;
  ints[address + size - 2] = size;
  if (next !== 0) ints[next + PREVIOUS] = address;
  ints[heap + LISTS + sizeClass] = address;
  ints[heap + OCCUPIED + (sizeClass >> 5)] |= 1 << (sizeClass & 31);
}

/** Takes a free block off its list, and returns its size. */
function unlist(ints: Int32Array, heap: number, address: number): number {
  const size = sizeAt(ints, address);
  const sizeClass = classOf(size);
  const next = ints[address + NEXT];
  const previous = ints[address + PREVIOUS];
  if (next !== 0) ints[next + PREVIOUS] = previous;
  ints[previous === 0 ? heap + LISTS + sizeClass : previous + NEXT] = next;
  if (next === 0 && previous === 0) ints[heap + OCCUPIED + (sizeClass >> 5)] &= ~(1 << (sizeClass & 31));
  return size;
}
