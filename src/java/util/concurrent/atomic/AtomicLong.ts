import { declareClass } from "../../../../core/classes.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import type { LongLike } from "../../../../core/long.js";
import { asLong } from "../../../../core/primitives.js";
import { addNumberConversions, type NumberConversions } from "./impl/conversions.js";
import { addMemoryOrders, type MemoryOrders } from "./impl/memoryOrders.js";
import { update } from "./impl/updates.js";

/**
 * A `long` that tasks share. It takes a bigint, a JSBI or a whole number, gives a bigint, and wraps around at 64 bits.
 * A fraction, or a value of another type, throws `IllegalArgumentException`, and null `NullPointerException`.
 *
 * @throws NullPointerException if `fn` is null
 * @throws IllegalArgumentException if `initialValue`, `newValue`, `expectedValue` or `delta` is not an integer
 * @example
 * ```ts
 * const bytes = new AtomicLong();
 * bytes.addAndGet(512); // 512n
 * bytes.updateAndGet((n) => n * 2n); // 1024n
 * ```
 * @group java.util.concurrent.atomic
 */
export class AtomicLong {
  static {
    declareClass(this, "AtomicLong");
    addMemoryOrders(this);
    addNumberConversions(this, (atomic) => atomic.$value);
    inspectFields(this, (atomic) => ({ value: atomic.$value }));
  }

  /** @internal */
  private $value: bigint;

  /** Starts with `initialValue`, or else with 0. */
  constructor(initialValue: LongLike = 0n) {
    this.$value = asLong(initialValue, "the initial value");
  }

  /** The current value. */
  get(): bigint {
    return this.$value;
  }

  /** Sets the value. */
  set(newValue: LongLike): void {
    this.$value = asLong(newValue, "the new value");
  }

  /** Sets the value, and returns the old one. */
  getAndSet(newValue: LongLike): bigint {
    const previous = this.get();
    this.set(newValue);
    return previous;
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns whether it was set
   */
  compareAndSet(expectedValue: LongLike, newValue: LongLike): boolean {
    const next = asLong(newValue, "the new value");
    if (this.$value !== asLong(expectedValue, "the expected value")) return false;
    this.$value = next;
    return true;
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns the value as it was before, which is `expectedValue` if it was set
   */
  compareAndExchange(expectedValue: LongLike, newValue: LongLike): bigint {
    const found = this.get();
    this.compareAndSet(expectedValue, newValue);
    return found;
  }

  /** Adds `delta`, and returns the sum. */
  addAndGet(delta: LongLike): bigint {
    return (this.$value = BigInt.asIntN(64, this.$value + asLong(delta, "the delta")));
  }

  /** Adds `delta`, and returns the value as it was before. */
  getAndAdd(delta: LongLike): bigint {
    const previous = this.get();
    this.addAndGet(delta);
    return previous;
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

  /** Replaces the value by `fn(value)`, and returns the old one. */
  getAndUpdate(fn: (value: bigint) => LongLike): bigint {
    return update<bigint, LongLike>(this, fn);
  }

  /** Replaces the value by `fn(value)`, and returns the new one. */
  updateAndGet(fn: (value: bigint) => LongLike): bigint {
    this.getAndUpdate(fn);
    return this.get();
  }

  /** Replaces the value by `fn(value, x)`, and returns the old one. */
  getAndAccumulate(x: LongLike, fn: (value: bigint, x: bigint) => LongLike): bigint {
    return update<bigint, LongLike>(this, fn, asLong(x, "the operand"));
  }

  /** Replaces the value by `fn(value, x)`, and returns the new one. */
  accumulateAndGet(x: LongLike, fn: (value: bigint, x: bigint) => LongLike): bigint {
    this.getAndAccumulate(x, fn);
    return this.get();
  }

  /** The text of the value. */
  toString(): string {
    return String(this.$value);
  }

  /** The value, for `JSON.stringify`. */
  toJSON(): bigint {
    return this.$value;
  }
}

export interface AtomicLong extends MemoryOrders<bigint, LongLike>, NumberConversions {}
