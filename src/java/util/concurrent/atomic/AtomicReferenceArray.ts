import { checkIndex } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { ArrayIndexOutOfBoundsException } from "../../../../core/exceptions.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import { isSame, orNull } from "../../../../core/sameness.js";
import { textOf } from "../../../../core/text.js";
import { requireArray, requireLength } from "../../impl/arrays/arguments.js";
import { addMemoryOrders, type ArrayMemoryOrders } from "./impl/memoryOrders.js";
import { elementOf, update } from "./impl/updates.js";

/**
 * An array of values that tasks share. Each element acts as an {@link AtomicReference}.
 *
 * @throws NullPointerException if `fn` is null
 * @throws ArrayIndexOutOfBoundsException if `index` is negative, or is the length or more
 * @example
 * ```ts
 * const seats = new AtomicReferenceArray<string | null>(2);
 * seats.compareAndSet(0, null, "ann"); // true
 * seats.toString(); // "[ann, null]"
 * ```
 * @group java.util.concurrent.atomic
 */
export class AtomicReferenceArray<V> {
  static {
    declareClass(this, "AtomicReferenceArray");
    addMemoryOrders(this);
    inspectFields(this, (array) => ({ values: array.toJSON() }));
  }

  /** @internal */
  private readonly $values: V[];

  /**
   * An array of `length` nulls.
   * @throws NegativeArraySizeException if `length` is negative
   */
  constructor(length: number);
  /**
   * A copy of a plain or typed array.
   * @throws NullPointerException if `array` is null
   */
  constructor(array: ArrayLike<V>);
  constructor(source: number | ArrayLike<V>) {
    this.$values = Array.from<V | undefined, V>(
      typeof source === "number" ? { length: requireLength(source) } : requireArray(source),
      orNull,
    );
  }

  /** How many elements there are. That never changes. */
  length(): number {
    return this.$values.length;
  }

  /** The element at `index`. */
  get(index: number): V {
    checkIndex(index, this.$values.length, ArrayIndexOutOfBoundsException);
    return this.$values[index];
  }

  /** Sets the element at `index`. */
  set(index: number, newValue: V): void {
    checkIndex(index, this.$values.length, ArrayIndexOutOfBoundsException);
    this.$values[index] = orNull(newValue);
  }

  /** Sets the element at `index`, and returns the old one. */
  getAndSet(index: number, newValue: V): V {
    const previous = this.get(index);
    this.set(index, newValue);
    return previous;
  }

  /**
   * Sets the element at `index` to `newValue` if it is `expectedValue` now.
   * @returns whether it was set
   */
  compareAndSet(index: number, expectedValue: V | null, newValue: V): boolean {
    if (!isSame(this.get(index), expectedValue)) return false;
    this.$values[index] = orNull(newValue);
    return true;
  }

  /**
   * Sets the element at `index` to `newValue` if it is `expectedValue` now.
   * @returns the element as it was before, which is `expectedValue` if it was set
   */
  compareAndExchange(index: number, expectedValue: V | null, newValue: V): V {
    const found = this.get(index);
    this.compareAndSet(index, expectedValue, newValue);
    return found;
  }

  /** Replaces the element by `fn(value)`, and returns the old one. */
  getAndUpdate(index: number, fn: (value: V) => V): V {
    return update(elementOf(this, index), fn);
  }

  /** Replaces the element by `fn(value)`, and returns the new one. */
  updateAndGet(index: number, fn: (value: V) => V): V {
    this.getAndUpdate(index, fn);
    return this.get(index);
  }

  /** Replaces the element by `fn(value, x)`, and returns the old one. */
  getAndAccumulate(index: number, x: V, fn: (value: V, x: V) => V): V {
    return update(elementOf(this, index), fn, orNull(x));
  }

  /** Replaces the element by `fn(value, x)`, and returns the new one. */
  accumulateAndGet(index: number, x: V, fn: (value: V, x: V) => V): V {
    this.getAndAccumulate(index, x, fn);
    return this.get(index);
  }

  /** The elements, as in `[1, 2]`. */
  toString(): string {
    return `[${Array.from(this.$values, textOf).join(", ")}]`;
  }

  /** The elements in a new array, which the constructor reads back. */
  toJSON(): V[] {
    return Array.from(this.$values);
  }
}

export interface AtomicReferenceArray<V> extends ArrayMemoryOrders<V, V, V | null> {}
