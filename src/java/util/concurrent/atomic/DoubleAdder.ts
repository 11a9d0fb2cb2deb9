import { declareClass } from "../../../../core/classes.js";
import { textOfDouble } from "../../../../core/floatingText.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import { asDouble } from "../../../../core/primitives.js";
import { addNumberConversions, type NumberConversions } from "./impl/conversions.js";

/**
 * A `double` sum that tasks share. It starts at zero.
 *
 * @example
 * ```ts
 * const total = new DoubleAdder();
 * total.add(1.5);
 * total.add(0.5);
 * total.toString(); // "2.0"
 * ```
 * @group java.util.concurrent.atomic
 */
export class DoubleAdder {
  static {
    declareClass(this, "DoubleAdder");
    addNumberConversions(this, (adder) => adder.sum());
    inspectFields(this, (adder) => ({ sum: adder.$sum }));
  }

  /** @internal */
  private $sum = 0;

  /**
   * Adds `x`.
   * @throws IllegalArgumentException if `x` is not a number
   */
  add(x: number): void {
    this.$sum += asDouble(x, "the addend");
  }

  /** The sum so far. */
  sum(): number {
    return this.$sum;
  }

  /** Sets the sum to zero. */
  reset(): void {
    this.$sum = 0;
  }

  /** Returns the sum, and sets it to zero. */
  sumThenReset(): number {
    const sum = this.$sum;
    this.$sum = 0;
    return sum;
  }

  /** The text of the sum, as Java prints a `double`. */
  toString(): string {
    return textOfDouble(this.sum());
  }

  /** The sum, for `JSON.stringify`. */
  toJSON(): number {
    return this.sum();
  }
}

export interface DoubleAdder extends NumberConversions {}
