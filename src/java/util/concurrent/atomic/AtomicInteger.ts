import { declareClass } from "../../../../core/classes.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import { asInt } from "../../../../core/primitives.js";
import { addNumberConversions, type NumberConversions } from "./impl/conversions.js";
import { addMemoryOrders, type MemoryOrders } from "./impl/memoryOrders.js";
import { update } from "./impl/updates.js";

/**
 * An `int` that tasks share. It wraps around at 32 bits.
 * A fraction, or a value of another type, throws `IllegalArgumentException`, and null `NullPointerException`.
 *
 * @throws NullPointerException if `fn` is null
 * @throws IllegalArgumentException if `initialValue`, `newValue`, `expectedValue` or `delta` is not an integer
 * @example
 * ```ts
 * const ids = new AtomicInteger(2 ** 31 - 1);
 * ids.getAndIncrement(); // 2147483647
 * ids.get(); // -2147483648
 * ```
 * @group java.util.concurrent.atomic
 */
export class AtomicInteger {
  static {
    declareClass(this, "AtomicInteger");
    addMemoryOrders(this);
    addNumberConversions(this, (atomic) => atomic.$value);
    inspectFields(this, (atomic) => ({ value: atomic.$value }));
  }

  /** @internal */
  private $value: number;

  /** Starts with `initialValue`, or else with 0. */
  constructor(initialValue: number = 0) {
    this.$value = asInt(initialValue, "the initial value");
  }

  /** The current value. */
  get(): number {
    return this.$value;
  }

  /** Sets the value. */
  set(newValue: number): void {
    this.$value = asInt(newValue, "the new value");
  }

  /** Sets the value, and returns the old one. */
  getAndSet(newValue: number): number {
    const previous = this.get();
    this.set(newValue);
    return previous;
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns whether it was set
   */
  compareAndSet(expectedValue: number, newValue: number): boolean {
    const next = asInt(newValue, "the new value");
    if (this.$value !== asInt(expectedValue, "the expected value")) return false;
    this.$value = next;
    return true;
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns the value as it was before, which is `expectedValue` if it was set
   */
  compareAndExchange(expectedValue: number, newValue: number): number {
    const found = this.get();
    this.compareAndSet(expectedValue, newValue);
    return found;
  }

  /** Adds `delta`, and returns the sum. */
  addAndGet(delta: number): number {
    return (this.$value = (this.$value + asInt(delta, "the delta")) | 0);
  }

  /** Adds `delta`, and returns the value as it was before. */
  getAndAdd(delta: number): number {
    const previous = this.get();
    this.addAndGet(delta);
    return previous;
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

  /** Replaces the value by `fn(value)`, and returns the old one. */
  getAndUpdate(fn: (value: number) => number): number {
    return update(this, fn);
  }

  /** Replaces the value by `fn(value)`, and returns the new one. */
  updateAndGet(fn: (value: number) => number): number {
    this.getAndUpdate(fn);
    return this.get();
  }

  /** Replaces the value by `fn(value, x)`, and returns the old one. */
  getAndAccumulate(x: number, fn: (value: number, x: number) => number): number {
    return update(this, fn, asInt(x, "the operand"));
  }

  /** Replaces the value by `fn(value, x)`, and returns the new one. */
  accumulateAndGet(x: number, fn: (value: number, x: number) => number): number {
    this.getAndAccumulate(x, fn);
    return this.get();
  }

  /** The text of the value. */
  toString(): string {
    return String(this.$value);
  }

  /** The value, for `JSON.stringify`. */
  toJSON(): number {
    return this.$value;
  }
}

export interface AtomicInteger extends MemoryOrders<number>, NumberConversions {}
