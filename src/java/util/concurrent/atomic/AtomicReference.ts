import { declareClass } from "../../../../core/classes.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import { isSame, orNull } from "../../../../core/sameness.js";
import { textOf } from "../../../../core/text.js";
import { addMemoryOrders, type MemoryOrders } from "./impl/memoryOrders.js";
import { update } from "./impl/updates.js";

/**
 * A value of any type that tasks share. It compares as `===` does, except that `NaN` matches `NaN`; it never calls
 * `equals`. If it can hold null, say so in its type argument.
 *
 * @throws NullPointerException if `fn` is null
 * @example
 * ```ts
 * const owner = new AtomicReference<string | null>();
 * owner.compareAndSet(null, "ann"); // true
 * owner.compareAndExchange(null, "bob"); // "ann"
 * ```
 * @group java.util.concurrent.atomic
 */
export class AtomicReference<V> {
  static {
    declareClass(this, "AtomicReference");
    addMemoryOrders(this);
    inspectFields(this, (atomic) => ({ value: atomic.$value }));
  }

  /** @internal */
  private $value: V;

  /** Starts with `initialValue`, or else with null. */
  constructor(initialValue?: V) {
    this.$value = orNull(initialValue);
  }

  /** The current value. */
  get(): V {
    return this.$value;
  }

  /** Sets the value. */
  set(newValue: V): void {
    this.$value = orNull(newValue);
  }

  /** Sets the value, and returns the old one. */
  getAndSet(newValue: V): V {
    const previous = this.get();
    this.set(newValue);
    return previous;
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns whether it was set
   */
  compareAndSet(expectedValue: V | null, newValue: V): boolean {
    if (!isSame(this.$value, expectedValue)) return false;
    this.$value = orNull(newValue);
    return true;
  }

  /**
   * Sets the value to `newValue` if it is `expectedValue` now.
   * @returns the value as it was before, which is `expectedValue` if it was set
   */
  compareAndExchange(expectedValue: V | null, newValue: V): V {
    const found = this.get();
    this.compareAndSet(expectedValue, newValue);
    return found;
  }

  /** Replaces the value by `fn(value)`, and returns the old one. */
  getAndUpdate(fn: (value: V) => V): V {
    return update(this, fn);
  }

  /** Replaces the value by `fn(value)`, and returns the new one. */
  updateAndGet(fn: (value: V) => V): V {
    this.getAndUpdate(fn);
    return this.get();
  }

  /** Replaces the value by `fn(value, x)`, and returns the old one. */
  getAndAccumulate(x: V, fn: (value: V, x: V) => V): V {
    return update(this, fn, orNull(x));
  }

  /** Replaces the value by `fn(value, x)`, and returns the new one. */
  accumulateAndGet(x: V, fn: (value: V, x: V) => V): V {
    this.getAndAccumulate(x, fn);
    return this.get();
  }

  /** The text of the value. */
  toString(): string {
    return textOf(this.$value);
  }

  /** The value, for `JSON.stringify`. */
  toJSON(): unknown {
    const value = this.$value as { toJSON?: unknown } | null;
    return typeof value?.toJSON === "function" ? value.toJSON() : value;
  }
}

export interface AtomicReference<V> extends MemoryOrders<V, V, V | null> {}
