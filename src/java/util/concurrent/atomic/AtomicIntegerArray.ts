import { checkIndex } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { ArrayIndexOutOfBoundsException } from "../../../../core/exceptions.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import { asInt } from "../../../../core/primitives.js";
import { textOf } from "../../../../core/text.js";
import { requireArray, requireLength } from "../../impl/arrays/arguments.js";
import { addMemoryOrders, type ArrayMemoryOrders } from "./impl/memoryOrders.js";
import { elementOf, update } from "./impl/updates.js";

/**
 * An array of `int`s that tasks share. Each element acts as an {@link AtomicInteger}.
 *
 * @throws NullPointerException if `fn` is null
 * @throws ArrayIndexOutOfBoundsException if `index` is negative, or is the length or more
 * @throws IllegalArgumentException if `initialValue`, `newValue`, `expectedValue` or `delta` is not an integer
 * @example
 * ```ts
 * const hits = new AtomicIntegerArray(3);
 * hits.incrementAndGet(1); // 1
 * hits.toString(); // "[0, 1, 0]"
 * ```
 * @group java.util.concurrent.atomic
 */
export class AtomicIntegerArray {
  static {
    declareClass(this, "AtomicIntegerArray");
    addMemoryOrders(this);
    inspectFields(this, (array) => ({ values: array.toJSON() }));
  }

  /** @internal */
  private readonly $values: Int32Array;

  /**
   * An array of `length` zeros.
   * @throws NegativeArraySizeException if `length` is negative
   */
  constructor(length: number);
  /**
   * A copy of a plain or typed array.
   * @throws NullPointerException if `array` is null
   */
  constructor(array: ArrayLike<number>);
  constructor(source: number | ArrayLike<number>) {
    this.$values =
      typeof source === "number"
        ? new Int32Array(requireLength(source))
        : Int32Array.from(requireArray(source), (value) => asInt(value, "an element"));
  }

  /** How many elements there are. That never changes. */
  length(): number {
    return this.$values.length;
  }

  /** The element at `index`. */
  get(index: number): number {
    checkIndex(index, this.$values.length, ArrayIndexOutOfBoundsException);
    return this.$values[index];
  }

  /** Sets the element at `index`. */
  set(index: number, newValue: number): void {
    checkIndex(index, this.$values.length, ArrayIndexOutOfBoundsException);
    this.$values[index] = asInt(newValue, "the new value");
  }

  /** Sets the element at `index`, and returns the old one. */
  getAndSet(index: number, newValue: number): number {
    const previous = this.get(index);
    this.set(index, newValue);
    return previous;
  }

  /**
   * Sets the element at `index` to `newValue` if it is `expectedValue` now.
   * @returns whether it was set
   */
  compareAndSet(index: number, expectedValue: number, newValue: number): boolean {
    const next = asInt(newValue, "the new value");
    if (this.get(index) !== asInt(expectedValue, "the expected value")) return false;
    this.$values[index] = next;
    return true;
  }

  /**
   * Sets the element at `index` to `newValue` if it is `expectedValue` now.
   * @returns the element as it was before, which is `expectedValue` if it was set
   */
  compareAndExchange(index: number, expectedValue: number, newValue: number): number {
    const found = this.get(index);
    this.compareAndSet(index, expectedValue, newValue);
    return found;
  }

  /** Adds `delta` to the element at `index`, and returns the sum. */
  addAndGet(index: number, delta: number): number {
    return (this.$values[index] = (this.get(index) + asInt(delta, "the delta")) | 0);
  }

  /** Adds `delta` to the element at `index`, and returns the element as it was before. */
  getAndAdd(index: number, delta: number): number {
    const previous = this.get(index);
    this.addAndGet(index, delta);
    return previous;
  }

  /** Adds one to the element at `index`, and returns the result. */
  incrementAndGet(index: number): number {
    return this.addAndGet(index, 1);
  }

  /** Adds one to the element at `index`, and returns the element as it was before. */
  getAndIncrement(index: number): number {
    return this.getAndAdd(index, 1);
  }

  /** Subtracts one from the element at `index`, and returns the result. */
  decrementAndGet(index: number): number {
    return this.addAndGet(index, -1);
  }

  /** Subtracts one from the element at `index`, and returns the element as it was before. */
  getAndDecrement(index: number): number {
    return this.getAndAdd(index, -1);
  }

  /** Replaces the element by `fn(value)`, and returns the old one. */
  getAndUpdate(index: number, fn: (value: number) => number): number {
    return update(elementOf(this, index), fn);
  }

  /** Replaces the element by `fn(value)`, and returns the new one. */
  updateAndGet(index: number, fn: (value: number) => number): number {
    this.getAndUpdate(index, fn);
    return this.get(index);
  }

  /** Replaces the element by `fn(value, x)`, and returns the old one. */
  getAndAccumulate(index: number, x: number, fn: (value: number, x: number) => number): number {
    return update(elementOf(this, index), fn, asInt(x, "the operand"));
  }

  /** Replaces the element by `fn(value, x)`, and returns the new one. */
  accumulateAndGet(index: number, x: number, fn: (value: number, x: number) => number): number {
    this.getAndAccumulate(index, x, fn);
    return this.get(index);
  }

  /** The elements, as in `[1, 2]`. */
  toString(): string {
    return `[${Array.from(this.$values, textOf).join(", ")}]`;
  }

  /** The elements in a new array, which the constructor reads back. */
  toJSON(): number[] {
    return Array.from(this.$values);
  }
}

export interface AtomicIntegerArray extends ArrayMemoryOrders<number> {}
