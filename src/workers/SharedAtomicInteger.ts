import { declareClass } from "../core/classes.js";
import { inspectFields } from "../core/inspectFields.js";
import { asInt } from "../core/primitives.js";
import { addNumberConversions, type NumberConversions } from "../java/util/concurrent/atomic/impl/conversions.js";
import { addMemoryOrders, type MemoryOrders } from "../java/util/concurrent/atomic/impl/memoryOrders.js";
import { update, updated } from "../java/util/concurrent/atomic/impl/updates.js";
import { Region, ROOT } from "./memory/Region.js";
import type { SharedHandle } from "./SharedHandle.js";

/*
 * Layout: the value is the word at ROOT. There is no lock. Each method takes effect at its one call of `Atomics`, and
 * one with a function at the exchange that succeeds.
 */

/**
 * An `int` that workers share. It wraps around at 32 bits.
 *
 * It has no lock, so a worker that is terminated cannot damage it. Every access has the memory effects of Java's
 * `volatile`, the weaker variants too. A fraction, or a value of another type, throws `IllegalArgumentException`, and
 * null `NullPointerException`.
 *
 * @throws NullPointerException if `fn` is null
 * @throws IllegalArgumentException if `initialValue`, `newValue`, `expectedValue` or `delta` is not an integer
 * @example
 * ```ts
 * const nextId = new SharedAtomicInteger(1);
 * const inWorker = SharedAtomicInteger.attach(nextId.handle);
 * inWorker.getAndIncrement(); // 1
 * nextId.getAndIncrement(); // 2
 * ```
 * @group java.util.concurrent.atomic
 */
export class SharedAtomicInteger {
  static {
    declareClass(this, "SharedAtomicInteger");
    addMemoryOrders(this);
    addNumberConversions(this, (atomic) => Atomics.load(atomic.$cell, 0));
    inspectFields(this, (atomic) => ({ value: Atomics.load(atomic.$cell, 0) }));
  }

  /** @internal */
  private readonly $region: Region;
  /** @internal */
  private readonly $cell: Int32Array;

  /**
   * Starts with `initialValue`, or else with 0.
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`, as a page without the COOP and COEP
   *   headers
   */
  constructor(initialValue?: number);
  /** @internal */
  constructor(region: Region);
  constructor(source: number | Region = 0) {
    const isNew = !(source instanceof Region);
    this.$region = isNew ? Region.createFixed("SharedAtomicInteger", 1) : source;
    this.$cell = new Int32Array(this.$region.buffer, 4 * ROOT, 1);
    if (isNew) Atomics.store(this.$cell, 0, asInt(source, "the initial value"));
  }

  /**
   * The variable that `handle` came from, for use on this side.
   * @throws IllegalArgumentException if `handle` is not that of a `SharedAtomicInteger`
   */
  static attach(handle: SharedHandle): SharedAtomicInteger {
    return new SharedAtomicInteger(Region.attach("SharedAtomicInteger", handle));
  }

  /** What another worker passes to `attach` in order to use this variable. */
  get handle(): SharedHandle {
    return this.$region.handle();
  }

  /** The current value. */
  get(): number {
    return Atomics.load(this.$cell, 0);
  }

  /** Sets the value. */
  set(newValue: number): void {
    Atomics.store(this.$cell, 0, asInt(newValue, "the new value"));
  }

  /** Sets the value, and returns the old one. */
  getAndSet(newValue: number): number {
    return Atomics.exchange(this.$cell, 0, asInt(newValue, "the new value"));
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns whether it was set
   */
  compareAndSet(expectedValue: number, newValue: number): boolean {
    const expected = asInt(expectedValue, "the expected value");
    return Atomics.compareExchange(this.$cell, 0, expected, asInt(newValue, "the new value")) === expected;
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns the value as it was before, which is `expectedValue` if it was set
   */
  compareAndExchange(expectedValue: number, newValue: number): number {
    const expected = asInt(expectedValue, "the expected value");
    return Atomics.compareExchange(this.$cell, 0, expected, asInt(newValue, "the new value"));
  }

  /** Adds `delta`, and returns the sum. */
  addAndGet(delta: number): number {
    const change = asInt(delta, "the delta");
    return (Atomics.add(this.$cell, 0, change) + change) | 0;
  }

  /** Adds `delta`, and returns the value as it was before. */
  getAndAdd(delta: number): number {
    return Atomics.add(this.$cell, 0, asInt(delta, "the delta"));
  }

  /** Adds one, and returns the result. */
  incrementAndGet(): number {
    return this.addAndGet(1);
  }

  /** Adds one, and returns the value as it was before. */
  getAndIncrement(): number {
    return this.getAndAdd(1);
  }

  /** Subtracts one, and returns the result. */
  decrementAndGet(): number {
    return this.addAndGet(-1);
  }

  /** Subtracts one, and returns the value as it was before. */
  getAndDecrement(): number {
    return this.getAndAdd(-1);
  }

  /** Replaces the value by `fn(value)`, and returns the old one. `fn` runs again if the value changes meanwhile. */
  getAndUpdate(fn: (value: number) => number): number {
    return update(this, fn);
  }

  /** Replaces the value by `fn(value)`, and returns the new one. `fn` runs again if the value changes meanwhile. */
  updateAndGet(fn: (value: number) => number): number {
    return asInt(updated(this, fn), "the new value");
  }

  /** Replaces the value by `fn(value, x)`, and returns the old one. `fn` runs again if the value changes meanwhile. */
  getAndAccumulate(x: number, fn: (value: number, x: number) => number): number {
    return update(this, fn, asInt(x, "the operand"));
  }

  /** Replaces the value by `fn(value, x)`, and returns the new one. `fn` runs again if the value changes meanwhile. */
  accumulateAndGet(x: number, fn: (value: number, x: number) => number): number {
    return asInt(updated(this, fn, asInt(x, "the operand")), "the new value");
  }

  /** The text of the value. */
  toString(): string {
    return String(this.get());
  }

  /** The value, for `JSON.stringify`. */
  toJSON(): number {
    return this.get();
  }
}

export interface SharedAtomicInteger extends MemoryOrders<number>, NumberConversions {}
