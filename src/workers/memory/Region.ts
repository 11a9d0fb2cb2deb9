/*
 * One shared object's memory, as one thread sees it. An address is the index of a 32-bit word, and 0 stands for none.
 *
 *   | header | the object's root, from ROOT | the heap's own words | the heap's blocks ... | room to grow
 *
 * The header is written before the buffer is shared. After that only its LENGTH changes, under the heap's lock.
 *
 * The views have a fixed length, because one that tracks a growing buffer is many times slower. So a thread's views may
 * end before memory that another thread has added. A block is reached only through a lock that was released after the
 * growth, so it is enough that taking a lock, or beginning a read under one, calls `refresh`. An old view stays right
 * for the addresses that it covers.
 */
import { failExpecting } from "../../core/checks.js";
import { IllegalArgumentException, UnsupportedOperationException } from "../../core/exceptions.js";
import type { Codec } from "../Codec.js";
import { OutOfMemoryError } from "../OutOfMemoryError.js";
import type { SharedHandle } from "../SharedHandle.js";
import { checkedOptions } from "./options.js";

/** A class's place in this list is its tag in the header. */
const CLASSES = [
  "SharedConcurrentHashMap",
  "SharedConcurrentSkipListMap",
  "SharedConcurrentSkipListSet",
  "SharedCopyOnWriteArrayList",
  "SharedLinkedBlockingQueue",
  "SharedAtomicInteger",
  "SharedAtomicLong",
  "SharedCountDownLatch",
  "SharedSemaphore",
] as const;

export type SharedClass = (typeof CLASSES)[number];

/** Raise this with any change to what a word of shared memory means, in any class. */
const LAYOUT_VERSION = 1;
const SIGNATURE = 0x4a554357;

const enum Header {
  Signature,
  Version,
  Class,
  HasCodec,
  LockTimeout,
  Heap,
  /** How many words the buffer has. */
  Length,
}

/** The words of a cache line. Words that different threads write are best kept this far apart. */
export const LINE = 16;
/** The address of the words that belong to the object itself. They start as zeros. */
export const ROOT = LINE;
/** The words that are set aside for the heap's own use. */
export const HEAP_WORDS = 9 * LINE;

const DEFAULT_MAX_BYTES = 2 ** 30;
const DEFAULT_LOCK_TIMEOUT = 10_000;
/** How many words a new collection has for blocks. */
const FIRST_ROOM = 512;

/** What ES2024 adds to `SharedArrayBuffer`. */
interface GrowableBuffer extends SharedArrayBuffer {
  readonly maxByteLength: number;
  grow(byteLength: number): void;
}

export class Region {
  ints: Int32Array;
  units: Uint16Array;
  bytes: Uint8Array;
  floats: Float64Array;
  /** Whether this thread's latest `free` gave up on the heap's lock. */
  isHeapStuck = false;

  private constructor(
    readonly type: SharedClass,
    readonly buffer: GrowableBuffer,
    readonly codec: Codec<unknown> | undefined,
    readonly lockTimeout: number,
    /** The address of the heap's own words, or 0 if there is no heap. */
    readonly heap: number,
  ) {
    const { byteLength } = buffer;
    this.ints = new Int32Array(buffer, 0, byteLength / 4);
    this.units = new Uint16Array(buffer, 0, byteLength / 2);
    this.bytes = new Uint8Array(buffer, 0, byteLength);
    this.floats = new Float64Array(buffer, 0, Math.floor(byteLength / 8));
  }

  /** The memory of a new collection. Its root must be well within the least `maxBytes`. */
  static create(type: SharedClass, rootWords: number, options: unknown): Region {
    const { maxBytes = DEFAULT_MAX_BYTES, codec, lockTimeout = DEFAULT_LOCK_TIMEOUT } = checkedOptions(options);
    const heap = ROOT + wholeLines(rootWords);
    const buffer = newBuffer(type, 4 * (heap + HEAP_WORDS + FIRST_ROOM), maxBytes - (maxBytes % 8));
    return new Region(type, buffer, codec, lockTimeout, heap).withHeader();
  }

  /** The memory of a new object that is all root: it has no heap, and never grows. */
  static createFixed(type: SharedClass, rootWords: number): Region {
    const buffer = newBuffer(type, 4 * (ROOT + wholeLines(rootWords)));
    return new Region(type, buffer, undefined, DEFAULT_LOCK_TIMEOUT, 0).withHeader();
  }

  static attach(type: SharedClass, handle: unknown, options?: unknown): Region {
    const header = headerOf(type, handle);
    const { codec, lockTimeout = header[Header.LockTimeout] } = checkedOptions(options);
    if (header[Header.HasCodec] !== Number(codec !== undefined)) {
      const mismatch =
        codec === undefined ? "a codec, but attach was given none" : "no codec, but attach was given one";
      throw new IllegalArgumentException(`the ${type} was made with ${mismatch}: every side needs the same codec`);
    }
    return new Region(type, header.buffer as GrowableBuffer, codec, lockTimeout, header[Header.Heap]);
  }

  handle(): SharedHandle {
    return { buffer: this.buffer };
  }

  /** Makes the views cover what other threads have added. */
  refresh(): void {
    const { ints } = this;
    if (ints[Header.Length] > ints.length) this.renewViews();
  }

  /** Makes the buffer at least `words` long, and says whether it could. The caller holds the heap's lock. */
  growTo(words: number): boolean {
    const { buffer } = this;
    if (4 * words > buffer.maxByteLength) return false;
    let { byteLength } = buffer;
    while (byteLength < 4 * words) byteLength *= 2;
    try {
      buffer.grow(Math.min(byteLength, buffer.maxByteLength));
    } catch {
      return false;
    }
    this.renewViews();
    Atomics.store(this.ints, Header.Length, this.ints.length);
    return true;
  }

  private renewViews(): void {
    const { buffer } = this;
    const { byteLength } = buffer;
    this.ints = new Int32Array(buffer, 0, byteLength / 4);
    this.units = new Uint16Array(buffer, 0, byteLength / 2);
    this.bytes = new Uint8Array(buffer, 0, byteLength);
    this.floats = new Float64Array(buffer, 0, Math.floor(byteLength / 8));
  }

  private withHeader(): this {
    const header = this.ints;
    header[Header.Signature] = SIGNATURE;
    header[Header.Version] = LAYOUT_VERSION;
    header[Header.Class] = CLASSES.indexOf(this.type);
    header[Header.HasCodec] = Number(this.codec !== undefined);
    header[Header.LockTimeout] = this.lockTimeout;
    header[Header.Heap] = this.heap;
    header[Header.Length] = header.length;
    return this;
  }
}

function wholeLines(words: number): number {
  return Math.ceil(words / LINE) * LINE;
}

function newBuffer(type: SharedClass, byteLength: number, maxByteLength?: number): GrowableBuffer {
  if (typeof SharedArrayBuffer !== "function") {
    throw new UnsupportedOperationException(
      `${type} needs SharedArrayBuffer, which a page has only if it is served with the COOP and COEP headers ` +
        `"Cross-Origin-Opener-Policy: same-origin" and "Cross-Origin-Embedder-Policy: require-corp"`,
    );
  }
  if (maxByteLength !== undefined && !("grow" in SharedArrayBuffer.prototype)) {
    throw new UnsupportedOperationException(`${type} needs a SharedArrayBuffer that can grow, which this host lacks`);
  }
  try {
    return Reflect.construct(SharedArrayBuffer, [byteLength, { maxByteLength }]);
  } catch (error) {
    const advice = maxByteLength === undefined ? "" : ": a smaller maxBytes may fit";
    throw new OutOfMemoryError(
      `the host cannot reserve ${maxByteLength ?? byteLength} bytes for a ${type}${advice}`,
      error,
    );
  }
}

/** The header behind a handle, if that is of this class and this layout. */
function headerOf(type: SharedClass, handle: unknown): Int32Array {
  const buffer = (handle as Partial<SharedHandle> | null | undefined)?.buffer;
  const isShared = buffer?.[Symbol.toStringTag] === "SharedArrayBuffer" && buffer.byteLength >= 4 * ROOT;
  const header = isShared ? new Int32Array(buffer, 0, ROOT) : null;
  if (header?.[Header.Signature] !== SIGNATURE) {
    failExpecting(
      `the handle of a ${type}`,
      handle,
      " (send x.handle through postMessage or workerData, and not as JSON)",
    );
  }
  if (header[Header.Version] !== LAYOUT_VERSION) {
    throw new IllegalArgumentException(
      `the handle has layout version ${header[Header.Version]}, but this copy of the library reads version ` +
        `${LAYOUT_VERSION}: every side needs the same release`,
    );
  }
  const actual = CLASSES[header[Header.Class]];
  if (actual !== type)
    throw new IllegalArgumentException(`expected the handle of a ${type}, but got that of a ${actual}`);
  return header;
}
