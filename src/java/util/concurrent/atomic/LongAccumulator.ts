import { requireFunction } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import type { LongLike } from "../../../../core/long.js";
import { asLong } from "../../../../core/primitives.js";
import { addNumberConversions, type NumberConversions } from "./impl/conversions.js";

/**
 * A `long` that tasks share, into which one function folds each value that they give it.
 *
 * @example
 * ```ts
 * const longest = new LongAccumulator(Long.max, 0);
 * longest.accumulate(7);
 * longest.accumulate(3);
 * longest.get(); // 7n
 * ```
 * @group java.util.concurrent.atomic
 */
export class LongAccumulator {
  static {
    declareClass(this, "LongAccumulator");
    addNumberConversions(this, (accumulator) => accumulator.get());
    inspectFields(this, (accumulator) => ({ value: accumulator.$value }));
  }

  /** @internal */
  private readonly $fn: (value: bigint, x: bigint) => LongLike;
  /** @internal */
  private readonly $identity: bigint;
  /** @internal */
  private $value: bigint;

  /**
   * An accumulator whose value starts as `identity`.
   * @param fn - combines the current value with one that is given to `accumulate`
   */
  constructor(fn: (value: bigint, x: bigint) => LongLike, identity: LongLike) {
    this.$fn = fn;
    this.$value = this.$identity = asLong(identity, "the identity");
  }

  /**
   * Replaces the value by `fn(value, x)`.
   * @throws NullPointerException if the constructor was given null as `fn`
   */
  accumulate(x: LongLike): void {
    const fn = this.$fn;
    requireFunction(fn, "the accumulator function");
    this.$value = asLong(fn(this.$value, asLong(x, "the operand")), "the function's result");
  }

  /** The value. */
  get(): bigint {
    return this.$value;
  }

  /** Sets the value back to the `identity` that the constructor was given. */
  reset(): void {
    this.$value = this.$identity;
  }

  /** Returns the value, and sets it back to the `identity` that the constructor was given. */
  getThenReset(): bigint {
    const value = this.$value;
    this.$value = this.$identity;
    return value;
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

export interface LongAccumulator extends NumberConversions {}
