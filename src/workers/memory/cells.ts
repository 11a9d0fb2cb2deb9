/*
 * A cell holds one item in three words, or more if its owner wants longer strings inline. Copying the words moves it.
 *
 *   tag                       then
 *   EMPTY
 *   INT, BOOLEAN              the value
 *   DOUBLE, LONG              its 64 bits
 *   TEXT, with its length     UTF-16 units, which keep Java's order and lone surrogates
 *   TEXT or BYTES, OUTSIDE    the address of a block that the cell owns; the length in units or bytes
 *
 * Text and bytes that came from a codec also have CODED in the tag.
 *
 * Cells have no lock of their own. A write has two steps, so that one which does not fit changes nothing: `blockFor` may
 * fail and needs no lock; `writeCell` cannot fail. `readCell`, `cellEquals` and `compareToCell` are safe on garbage, at
 * any address: they return garbage, but do not throw or run on.
 */
import { compareNaturally } from "../../core/naturalOrder.js";
import { unitAt } from "../../core/unitAt.js";
import { allocate, isBlockOf } from "./heap.js";
import { Coded, type Item, type Key } from "./items.js";
import type { Region } from "./Region.js";

/** The words of the narrowest cell. The widest has 128. */
export const CELL = 3;

export const EMPTY = 0;
export const INT = 1;
export const DOUBLE = 2;
export const LONG = 3;
export const BOOLEAN = 4;
export const TEXT = 5;
export const BYTES = 6;
export const KIND = 7;
export const OUTSIDE = 8;
export const CODED = 16;
const LENGTH_SHIFT = 5;
const LENGTH_MASK = 255;

/** Eight private bytes, through which 64 bits become two words. They are never in use across a shared access. */
const halves = /* @__PURE__ */ new Int32Array(2);
const asDouble = /* @__PURE__ */ viewOfHalves(Float64Array);
const asLong = /* @__PURE__ */ viewOfHalves(BigInt64Array);

function viewOfHalves<T>(View: new (buffer: ArrayBuffer) => T): T {
  return new View(halves.buffer);
}

/**
 * Copies an item that does not fit in a cell of `width` words to a new block, and returns its address; otherwise 0. The
 * caller gives that to `writeCell`, or frees it.
 */
export function blockFor(region: Region, item: Item, width = CELL): number {
  if (typeof item === "string") return item.length <= 2 * (width - 1) ? 0 : blockForText(region, item);
  if (typeof item !== "object") return 0;
  return item instanceof Coded ? blockFor(region, item.encoded, width) : blockForBytes(region, item);
}

function blockForText(region: Region, text: string): number {
  const block = allocate(region, Math.ceil(text.length / 2));
  writeUnits(region.units, 2 * block, text);
  return block;
}

function blockForBytes(region: Region, array: Uint8Array): number {
  const block = allocate(region, Math.ceil(array.length / 4));
  if (array.length > 0) region.bytes.set(array, 4 * block);
  return block;
}

function writeUnits(units: Uint16Array, start: number, text: string): void {
  const { length } = text;
  for (let i = 0; i < length; i++) units[start + i] = unitAt(text, i);
}

/** The block that a cell owns, or 0. Whoever overwrites or drops the cell frees it. */
export function blockOf(region: Region, at: number): number {
  const { ints } = region;
  return (ints[at] & OUTSIDE) === 0 ? 0 : ints[at + 1];
}

/** `block` is what `blockFor` returned for this item. */
export function writeCell(region: Region, at: number, item: Item, block: number): void {
  if (typeof item === "number" && (item | 0) === item && (item !== 0 || 1 / item > 0)) {
    const { ints } = region;
    ints[at] = INT;
    ints[at + 1] = item;
  } else {
    writeOther(region, at, item, block);
  }
}

function writeOther(region: Region, at: number, item: Item, block: number): void {
  if (typeof item === "number") {
    asDouble[0] = item;
    writeWords(region.ints, at, DOUBLE, halves[0], halves[1]);
  } else if (typeof item === "bigint") {
    asLong[0] = item;
    writeWords(region.ints, at, LONG, halves[0], halves[1]);
  } else if (typeof item === "boolean") {
    writeWords(region.ints, at, BOOLEAN, Number(item), 0);
  } else if (item instanceof Coded) {
    writeSequence(region, at, item.encoded, block, CODED);
  } else {
    writeSequence(region, at, item, block, 0);
  }
}

function writeSequence(region: Region, at: number, sequence: string | Uint8Array, block: number, coded: number): void {
  if (typeof sequence === "string" && block === 0) {
    region.ints[at] = TEXT | coded | (sequence.length << LENGTH_SHIFT);
    writeUnits(region.units, 2 * (at + 1), sequence);
  } else {
    const kind = typeof sequence === "string" ? TEXT : BYTES;
    writeWords(region.ints, at, kind | coded | OUTSIDE, block, sequence.length);
  }
}

function writeWords(ints: Int32Array, at: number, tag: number, first: number, second: number): void {
  ints[at] = tag;
  ints[at + 1] = first;
  ints[at + 2] = second;
}

/** A private copy of the item in a cell that is not empty. */
export function readCell(region: Region, at: number): Item {
  const { ints } = region;
  const tag = ints[at];
  return tag === INT ? ints[at + 1] | 0 : readOther(region, at, tag);
}

function readOther(region: Region, at: number, tag: number): Item {
  const kind = tag & KIND;
  if (kind === TEXT || kind === BYTES) {
    const sequence = kind === TEXT ? readText(region, at, tag) : readBytes(region, at);
    return (tag & CODED) === 0 ? sequence : new Coded(sequence);
  }
  const { ints } = region;
  const first = ints[at + 1];
  if (kind === BOOLEAN) return first !== 0;
  const second = ints[at + 2];
  halves[0] = first;
  halves[1] = second;
  return kind === LONG ? asLong[0] : asDouble[0];
}

function readText(region: Region, at: number, tag: number): string {
  const { ints, units } = region;
  if ((tag & OUTSIDE) === 0) return textOfUnits(units, 2 * (at + 1), (tag >> LENGTH_SHIFT) & LENGTH_MASK);
  const block = ints[at + 1];
  const length = ints[at + 2];
  return isBlockOf(region, block, Math.ceil(length / 2)) ? textOfUnits(units, 2 * block, length) : "";
}

/** How many units can safely be the arguments of one call. */
const CHUNK = 4096;

/** `TextDecoder` would not do: it replaces lone surrogates, and Chromium's refuses shared memory. */
function textOfUnits(units: Uint16Array, start: number, length: number): string {
  let text = "";
  for (let done = 0; done < length; done += CHUNK) {
    const codes = new Array<number>(Math.min(CHUNK, length - done));
    for (let i = 0; i < codes.length; i++) codes[i] = units[start + done + i];
    text += Reflect.apply(String.fromCharCode, null, codes);
  }
  return text;
}

function readBytes(region: Region, at: number): Uint8Array {
  const { ints, bytes } = region;
  const block = ints[at + 1];
  const length = ints[at + 2] >>> 0;
  return isBlockOf(region, block, Math.ceil(length / 4))
    ? bytes.slice(4 * block, 4 * block + length)
    : new Uint8Array();
}

/** As `sameItem`, without a copy of what the cell holds. */
export function cellEquals(region: Region, at: number, item: Item): boolean {
  const { ints } = region;
  const tag = ints[at];
  if (typeof item === "string") return (tag & (KIND | CODED)) === TEXT && textEquals(region, at, tag, item);
  return tag === INT ? typeof item === "number" && ints[at + 1] === item : otherEquals(region, at, tag, item);
}

function otherEquals(region: Region, at: number, tag: number, item: Exclude<Item, string>): boolean {
  if (typeof item !== "object") {
    if (tag !== DOUBLE && tag !== LONG && tag !== BOOLEAN) return false;
    const held = readOther(region, at, tag);
    return held === item || (held !== held && item !== item);
  }
  if (item instanceof Coded !== ((tag & CODED) !== 0)) return false;
  const sequence = item instanceof Coded ? item.encoded : item;
  if (typeof sequence === "string") return (tag & KIND) === TEXT && textEquals(region, at, tag, sequence);
  return (tag & KIND) === BYTES && bytesEqual(region, at, sequence);
}

function textEquals(region: Region, at: number, tag: number, text: string): boolean {
  const { ints, units } = region;
  const { length } = text;
  const isInline = (tag & OUTSIDE) === 0;
  if (length !== (isInline ? tag >> LENGTH_SHIFT : ints[at + 2])) return false;
  const start = 2 * (isInline ? at + 1 : ints[at + 1]);
  for (let i = 0; i < length; i++) if (units[start + i] !== unitAt(text, i)) return false;
  return true;
}

function bytesEqual(region: Region, at: number, array: Uint8Array): boolean {
  const { ints, bytes } = region;
  if (array.length !== ints[at + 2] >>> 0) return false;
  const start = 4 * ints[at + 1];
  for (let i = 0; i < array.length; i++) if (bytes[start + i] !== array[i]) return false;
  return true;
}

/**
 * Negative, zero or positive as `key` is before, equal to or after the cell's key in natural order. It is `NaN` if the
 * two are of different types.
 */
export function compareToCell(region: Region, key: Key, at: number): number {
  const tag = region.ints[at];
  const isText = (tag & KIND) === TEXT;
  if (typeof key === "string") return isText ? compareToText(region, key, at) : NaN;
  if (tag !== INT && tag !== DOUBLE && tag !== LONG && tag !== BOOLEAN) return NaN;
  const held = tag === INT ? region.ints[at + 1] : readOther(region, at, tag);
  return typeof held === typeof key ? compareNaturally(key, held) : NaN;
}

function compareToText({ ints, units }: Region, key: string, at: number): number {
  const length = textLength(ints, at);
  const start = textStart(ints, at);
  const shared = Math.min(key.length, length);
  for (let i = 0; i < shared; i++) {
    const difference = unitAt(key, i) - units[start + i];
    if (difference !== 0) return difference;
  }
  return key.length - length;
}

/** How many units the text of a cell has. */
export function textLength(ints: Int32Array, at: number): number {
  const tag = ints[at];
  return (tag & OUTSIDE) === 0 ? tag >> LENGTH_SHIFT : ints[at + 2];
}

/** The index in `units` of the text of a cell. */
export function textStart(ints: Int32Array, at: number): number {
  return 2 * ((ints[at] & OUTSIDE) === 0 ? at + 1 : ints[at + 1]);
}
