import { requireFunction } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { textOfDouble } from "../../../../core/floatingText.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import { asDouble } from "../../../../core/primitives.js";
import { addNumberConversions, type NumberConversions } from "./impl/conversions.js";

/**
 * A `double` that tasks share, into which one function folds each value that they give it.
 *
 * @example
 * ```ts
 * const least = new DoubleAccumulator(Math.min, Infinity);
 * least.accumulate(2.5);
 * least.getThenReset(); // 2.5
 * least.toString(); // "Infinity"
 * ```
 * @group java.util.concurrent.atomic
 */
export class DoubleAccumulator {
  static {
    declareClass(this, "DoubleAccumulator");
    addNumberConversions(this, (accumulator) => accumulator.get());
    inspectFields(this, (accumulator) => ({ value: accumulator.$value }));
  }

  /** @internal */
  private readonly $fn: (value: number, x: number) => number;
  /** @internal */
  private readonly $identity: number;
  /** @internal */
  private $value: number;

  /**
   * An accumulator whose value starts as `identity`.
   * @param fn - combines the current value with one that is given to `accumulate`
   */
  constructor(fn: (value: number, x: number) => number, identity: number) {
    this.$fn = fn;
    this.$value = this.$identity = asDouble(identity, "the identity");
  }

  /**
   * Replaces the value by `fn(value, x)`.
   * @throws NullPointerException if the constructor was given null as `fn`
   */
  accumulate(x: number): void {
    const fn = this.$fn;
    requireFunction(fn, "the accumulator function");
    this.$value = asDouble(fn(this.$value, asDouble(x, "the operand")), "the function's result");
  }

  /** The value. */
  get(): number {
    return this.$value;
  }

  /** Sets the value back to the `identity` that the constructor was given. */
  reset(): void {
    this.$value = this.$identity;
  }

  /** Returns the value, and sets it back to the `identity` that the constructor was given. */
  getThenReset(): number {
    const value = this.$value;
    this.$value = this.$identity;
    return value;
  }

  /** The text of the value, as Java prints a `double`. */
  toString(): string {
    return textOfDouble(this.get());
  }

  /** The value, for `JSON.stringify`. */
  toJSON(): number {
    return this.get();
  }
}

export interface DoubleAccumulator extends NumberConversions {}
