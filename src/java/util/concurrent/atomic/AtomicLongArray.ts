import { checkIndex } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { ArrayIndexOutOfBoundsException } from "../../../../core/exceptions.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import type { LongLike } from "../../../../core/long.js";
import { asLong } from "../../../../core/primitives.js";
import { textOf } from "../../../../core/text.js";
import { requireArray, requireLength } from "../../impl/arrays/arguments.js";
import { addMemoryOrders, type ArrayMemoryOrders } from "./impl/memoryOrders.js";
import { elementOf, update } from "./impl/updates.js";

/**
 * An array of `long`s that tasks share. Each element acts as an {@link AtomicLong}.
 *
 * @throws NullPointerException if `fn` is null
 * @throws ArrayIndexOutOfBoundsException if `index` is negative, or is the length or more
 * @throws IllegalArgumentException if `initialValue`, `newValue`, `expectedValue` or `delta` is not an integer
 * @example
 * ```ts
 * const totals = new AtomicLongArray([10n, 20n]);
 * totals.addAndGet(1, 5); // 25n
 * ```
 * @group java.util.concurrent.atomic
 */
export class AtomicLongArray {
  static {
    declareClass(this, "AtomicLongArray");
    addMemoryOrders(this);
    inspectFields(this, (array) => ({ values: array.toJSON() }));
  }

  /** @internal */
  private readonly $values: BigInt64Array;

  /**
   * An array of `length` zeros.
   * @throws NegativeArraySizeException if `length` is negative
   */
  constructor(length: number);
  /**
   * A copy of a plain or typed array.
   * @throws NullPointerException if `array` is null
   */
  constructor(array: ArrayLike<LongLike>);
  constructor(source: number | ArrayLike<LongLike>) {
    this.$values =
      typeof source === "number"
        ? new BigInt64Array(requireLength(source))
        : BigInt64Array.from(requireArray(source), (value) => asLong(value, "an element"));
  }

  /** How many elements there are. That never changes. */
  length(): number {
    return this.$values.length;
  }

  /** The element at `index`. */
  get(index: number): bigint {
    checkIndex(index, this.$values.length, ArrayIndexOutOfBoundsException);
    return this.$values[index];
  }

  /** Sets the element at `index`. */
  set(index: number, newValue: LongLike): void {
    checkIndex(index, this.$values.length, ArrayIndexOutOfBoundsException);
    this.$values[index] = asLong(newValue, "the new value");
  }

  /** Sets the element at `index`, and returns the old one. */
  getAndSet(index: number, newValue: LongLike): bigint {
    const previous = this.get(index);
    this.set(index, newValue);
    return previous;
  }

  /**
   * Sets the element at `index` to `newValue` if it is `expectedValue` now.
   * @returns whether it was set
   */
  compareAndSet(index: number, expectedValue: LongLike, newValue: LongLike): boolean {
    const next = asLong(newValue, "the new value");
    if (this.get(index) !== asLong(expectedValue, "the expected value")) return false;
    this.$values[index] = next;
    return true;
  }

  /**
   * Sets the element at `index` to `newValue` if it is `expectedValue` now.
   * @returns the element as it was before, which is `expectedValue` if it was set
   */
  compareAndExchange(index: number, expectedValue: LongLike, newValue: LongLike): bigint {
    const found = this.get(index);
    this.compareAndSet(index, expectedValue, newValue);
    return found;
  }

  /** Adds `delta` to the element at `index`, and returns the sum. */
  addAndGet(index: number, delta: LongLike): bigint {
    return (this.$values[index] = BigInt.asIntN(64, this.get(index) + asLong(delta, "the delta")));
  }

  /** Adds `delta` to the element at `index`, and returns the element as it was before. */
  getAndAdd(index: number, delta: LongLike): bigint {
    const previous = this.get(index);
    this.addAndGet(index, delta);
    return previous;
  }

  /** Adds one to the element at `index`, and returns the result. */
  incrementAndGet(index: number): bigint {
    return this.addAndGet(index, 1n);
  }

  /** Adds one to the element at `index`, and returns the element as it was before. */
  getAndIncrement(index: number): bigint {
    return this.getAndAdd(index, 1n);
  }

  /** Subtracts one from the element at `index`, and returns the result. */
  decrementAndGet(index: number): bigint {
    return this.addAndGet(index, -1n);
  }

  /** Subtracts one from the element at `index`, and returns the element as it was before. */
  getAndDecrement(index: number): bigint {
    return this.getAndAdd(index, -1n);
  }

  /** Replaces the element by `fn(value)`, and returns the old one. */
  getAndUpdate(index: number, fn: (value: bigint) => LongLike): bigint {
    return update<bigint, LongLike>(elementOf<bigint, LongLike>(this, index), fn);
  }

  /** Replaces the element by `fn(value)`, and returns the new one. */
  updateAndGet(index: number, fn: (value: bigint) => LongLike): bigint {
    this.getAndUpdate(index, fn);
    return this.get(index);
  }

  /** Replaces the element by `fn(value, x)`, and returns the old one. */
  getAndAccumulate(index: number, x: LongLike, fn: (value: bigint, x: bigint) => LongLike): bigint {
    return update<bigint, LongLike>(elementOf<bigint, LongLike>(this, index), fn, asLong(x, "the operand"));
  }

  /** Replaces the element by `fn(value, x)`, and returns the new one. */
  accumulateAndGet(index: number, x: LongLike, fn: (value: bigint, x: bigint) => LongLike): bigint {
    this.getAndAccumulate(index, x, fn);
    return this.get(index);
  }

  /** The elements, as in `[1, 2]`. */
  toString(): string {
    return `[${Array.from(this.$values, textOf).join(", ")}]`;
  }

  /** The elements in a new array, which the constructor reads back. */
  toJSON(): bigint[] {
    return Array.from(this.$values);
  }
}

export interface AtomicLongArray extends ArrayMemoryOrders<bigint, LongLike> {}
