import { declareClass } from "../../../../core/classes.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import { asBoolean } from "../../../../core/primitives.js";
import { addMemoryOrders, type MemoryOrders } from "./impl/memoryOrders.js";

/**
 * A `boolean` that tasks share. A value of another type throws `IllegalArgumentException`, and null
 * `NullPointerException`.
 *
 * @example
 * ```ts
 * const closed = new AtomicBoolean();
 * closed.compareAndSet(false, true); // true
 * closed.compareAndSet(false, true); // false
 * ```
 * @group java.util.concurrent.atomic
 */
export class AtomicBoolean {
  static {
    declareClass(this, "AtomicBoolean");
    addMemoryOrders(this);
    inspectFields(this, (atomic) => ({ value: atomic.$value }));
  }

  /** @internal */
  private $value: boolean;

  /** Starts with `initialValue`, or else with false. */
  constructor(initialValue: boolean = false) {
    this.$value = asBoolean(initialValue, "the initial value");
  }

  /** The current value. */
  get(): boolean {
    return this.$value;
  }

  /** Sets the value. */
  set(newValue: boolean): void {
    this.$value = asBoolean(newValue, "the new value");
  }

  /** Sets the value, and returns the old one. */
  getAndSet(newValue: boolean): boolean {
    const previous = this.get();
    this.set(newValue);
    return previous;
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns whether it was set
   */
  compareAndSet(expectedValue: boolean, newValue: boolean): boolean {
    const next = asBoolean(newValue, "the new value");
    if (this.$value !== asBoolean(expectedValue, "the expected value")) return false;
    this.$value = next;
    return true;
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns the value as it was before, which is `expectedValue` if it was set
   */
  compareAndExchange(expectedValue: boolean, newValue: boolean): boolean {
    const found = this.get();
    this.compareAndSet(expectedValue, newValue);
    return found;
  }

  /** The text of the value. */
  toString(): string {
    return String(this.$value);
  }

  /** The value, for `JSON.stringify`. */
  toJSON(): boolean {
    return this.$value;
  }
}

export interface AtomicBoolean extends MemoryOrders<boolean> {}
