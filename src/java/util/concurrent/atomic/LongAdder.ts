import { declareClass } from "../../../../core/classes.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import type { LongLike } from "../../../../core/long.js";
import { asLong } from "../../../../core/primitives.js";
import { addNumberConversions, type NumberConversions } from "./impl/conversions.js";

/**
 * A `long` sum that tasks share. It starts at zero, and wraps around at 64 bits.
 *
 * @example
 * ```ts
 * const counts = new ConcurrentHashMap<string, LongAdder>();
 * for (const word of ["a", "b", "a"]) counts.computeIfAbsent(word, () => new LongAdder()).increment();
 * counts.get("a")!.sum(); // 2n
 * ```
 * @group java.util.concurrent.atomic
 */
export class LongAdder {
  static {
    declareClass(this, "LongAdder");
    addNumberConversions(this, (adder) => adder.sum());
    inspectFields(this, (adder) => ({ sum: adder.$sum }));
  }

  /** @internal */
  private $sum = 0n;

  /**
   * Adds `x`.
   * @throws IllegalArgumentException if `x` is not an integer
   */
  add(x: LongLike): void {
    this.$sum = BigInt.asIntN(64, this.$sum + asLong(x, "the addend"));
  }

  /** Adds one. */
  increment(): void {
    this.add(1n);
  }

  /** Subtracts one. */
  decrement(): void {
    this.add(-1n);
  }

  /** The sum so far. */
  sum(): bigint {
    return this.$sum;
  }

  /** Sets the sum to zero. */
  reset(): void {
    this.$sum = 0n;
  }

  /** Returns the sum, and sets it to zero. */
  sumThenReset(): bigint {
    const sum = this.$sum;
    this.$sum = 0n;
    return sum;
  }

  /** The text of the sum. */
  toString(): string {
    return String(this.sum());
  }

  /** The sum, for `JSON.stringify`. */
  toJSON(): bigint {
    return this.sum();
  }
}

export interface LongAdder extends NumberConversions {}
