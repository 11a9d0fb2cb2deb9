import { declareClass } from "../core/classes.js";
import { inspectFields } from "../core/inspectFields.js";
import type { LongLike } from "../core/long.js";
import { asLong } from "../core/primitives.js";
import { addNumberConversions, type NumberConversions } from "../java/util/concurrent/atomic/impl/conversions.js";
import { addMemoryOrders, type MemoryOrders } from "../java/util/concurrent/atomic/impl/memoryOrders.js";
import { update, updated } from "../java/util/concurrent/atomic/impl/updates.js";
import { Region, ROOT } from "./memory/Region.js";
import type { SharedHandle } from "./SharedHandle.js";

/*
 * Layout: the value is the two words at ROOT. There is no lock. Each method takes effect at its one call of `Atomics`, and
 * one with a function at the exchange that succeeds.
 */

/**
 * A `long` that workers share. It takes a bigint, a JSBI or a whole number, gives a bigint, and wraps around at 64
 * bits.
 *
 * It has no lock, so a worker that is terminated cannot damage it. Every access has the memory effects of Java's
 * `volatile`, the weaker variants too. A fraction, or a value of another type, throws `IllegalArgumentException`, and
 * null `NullPointerException`.
 *
 * @throws NullPointerException if `fn` is null
 * @throws IllegalArgumentException if `initialValue`, `newValue`, `expectedValue` or `delta` is not an integer
 * @example
 * ```ts
 * const bytes = new SharedAtomicLong();
 * const inWorker = SharedAtomicLong.attach(bytes.handle);
 * inWorker.addAndGet(512); // 512n
 * bytes.updateAndGet((n) => n * 2n); // 1024n
 * ```
 * @group java.util.concurrent.atomic
 */
export class SharedAtomicLong {
  static {
    declareClass(this, "SharedAtomicLong");
    addMemoryOrders(this);
    addNumberConversions(this, (atomic) => Atomics.load(atomic.$cell, 0));
    inspectFields(this, (atomic) => ({ value: Atomics.load(atomic.$cell, 0) }));
  }

  /** @internal */
  private readonly $region: Region;
  /** @internal */
  private readonly $cell: BigInt64Array;

  /**
   * Starts with `initialValue`, or else with 0.
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`, as a page without the COOP and COEP
   *   headers
   */
  constructor(initialValue?: LongLike);
  /** @internal */
  constructor(region: Region);
  constructor(source: LongLike | Region = 0) {
    const isNew = !(source instanceof Region);
    this.$region = isNew ? Region.createFixed("SharedAtomicLong", 2) : source;
    this.$cell = new BigInt64Array(this.$region.buffer, 4 * ROOT, 1);
    if (isNew) Atomics.store(this.$cell, 0, asLong(source, "the initial value"));
  }

  /**
   * The variable that `handle` came from, for use on this side.
   * @throws IllegalArgumentException if `handle` is not that of a `SharedAtomicLong`
   */
  static attach(handle: SharedHandle): SharedAtomicLong {
    return new SharedAtomicLong(Region.attach("SharedAtomicLong", handle));
  }

  /** What another worker passes to `attach` in order to use this variable. */
  get handle(): SharedHandle {
    return this.$region.handle();
  }

  /** The current value. */
  get(): bigint {
    return Atomics.load(this.$cell, 0);
  }

  /** Sets the value. */
  set(newValue: LongLike): void {
    Atomics.store(this.$cell, 0, asLong(newValue, "the new value"));
  }

  /** Sets the value, and returns the old one. */
  getAndSet(newValue: LongLike): bigint {
    return Atomics.exchange(this.$cell, 0, asLong(newValue, "the new value"));
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns whether it was set
   */
  compareAndSet(expectedValue: LongLike, newValue: LongLike): boolean {
    const expected = asLong(expectedValue, "the expected value");
    return Atomics.compareExchange(this.$cell, 0, expected, asLong(newValue, "the new value")) === expected;
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns the value as it was before, which is `expectedValue` if it was set
   */
  compareAndExchange(expectedValue: LongLike, newValue: LongLike): bigint {
    const expected = asLong(expectedValue, "the expected value");
    return Atomics.compareExchange(this.$cell, 0, expected, asLong(newValue, "the new value"));
  }

  /** Adds `delta`, and returns the sum. */
  addAndGet(delta: LongLike): bigint {
    const change = asLong(delta, "the delta");
    return BigInt.asIntN(64, Atomics.add(this.$cell, 0, change) + change);
  }

  /** Adds `delta`, and returns the value as it was before. */
  getAndAdd(delta: LongLike): bigint {
    return Atomics.add(this.$cell, 0, asLong(delta, "the delta"));
  }

  /** Adds one, and returns the result. */
  incrementAndGet(): bigint {
    return this.addAndGet(1n);
  }

  /** Adds one, and returns the value as it was before. */
  getAndIncrement(): bigint {
    return this.getAndAdd(1n);
  }

  /** Subtracts one, and returns the result. */
  decrementAndGet(): bigint {
    return this.addAndGet(-1n);
  }

  /** Subtracts one, and returns the value as it was before. */
  getAndDecrement(): bigint {
    return this.getAndAdd(-1n);
  }

  /** Replaces the value by `fn(value)`, and returns the old one. `fn` runs again if the value changes meanwhile. */
  getAndUpdate(fn: (value: bigint) => LongLike): bigint {
    return update<bigint, LongLike>(this, fn);
  }

  /** Replaces the value by `fn(value)`, and returns the new one. `fn` runs again if the value changes meanwhile. */
  updateAndGet(fn: (value: bigint) => LongLike): bigint {
    return asLong(updated<bigint, LongLike>(this, fn), "the new value");
  }

  /** Replaces the value by `fn(value, x)`, and returns the old one. `fn` runs again if the value changes meanwhile. */
  getAndAccumulate(x: LongLike, fn: (value: bigint, x: bigint) => LongLike): bigint {
    return update<bigint, LongLike>(this, fn, asLong(x, "the operand"));
  }

  /** Replaces the value by `fn(value, x)`, and returns the new one. `fn` runs again if the value changes meanwhile. */
  accumulateAndGet(x: LongLike, fn: (value: bigint, x: bigint) => LongLike): bigint {
    return asLong(updated<bigint, LongLike>(this, fn, asLong(x, "the operand")), "the new value");
  }

  /** The text of the value. */
  toString(): string {
    return String(this.get());
  }

  /** The value, for `JSON.stringify`. */
  toJSON(): bigint {
    return this.get();
  }
}

export interface SharedAtomicLong extends MemoryOrders<bigint, LongLike>, NumberConversions {}
