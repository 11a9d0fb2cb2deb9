import { checkIndex } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { ArrayIndexOutOfBoundsException } from "../../../../core/exceptions.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import { asInt } from "../../../../core/primitives.js";
import { isSame, orNull } from "../../../../core/sameness.js";
import { requireArray } from "../../impl/arrays/arguments.js";

/**
 * A value and an `int` stamp that change together. Values are compared as in an {@link AtomicReference}.
 *
 * @example
 * ```ts
 * const top = new AtomicStampedReference("a", 0);
 * top.compareAndSet("a", "b", 0, 1); // true
 * top.getStamp(); // 1
 * ```
 * @group java.util.concurrent.atomic
 */
export class AtomicStampedReference<V> {
  static {
    declareClass(this, "AtomicStampedReference");
    inspectFields(this, (atomic) => ({ reference: atomic.$reference, stamp: atomic.$stamp }));
  }

  /** @internal */
  private $reference: V;
  /** @internal */
  private $stamp: number;

  /** Starts with this value and this stamp. */
  constructor(initialReference: V, initialStamp: number) {
    this.$reference = orNull(initialReference);
    this.$stamp = asInt(initialStamp, "the initial stamp");
  }

  /** The value. */
  getReference(): V {
    return this.$reference;
  }

  /** The stamp. */
  getStamp(): number {
    return this.$stamp;
  }

  /**
   * Returns the value, and writes the stamp to `stampHolder[0]`.
   * @throws ArrayIndexOutOfBoundsException if `stampHolder` is empty
   */
  get(stampHolder: number[] | Int32Array): V {
    checkIndex(0, requireArray(stampHolder).length, ArrayIndexOutOfBoundsException);
    stampHolder[0] = this.$stamp;
    return this.$reference;
  }

  /** Replaces the value and the stamp. */
  set(newReference: V, newStamp: number): void {
    this.$stamp = asInt(newStamp, "the new stamp");
    this.$reference = orNull(newReference);
  }

  /** Replaces the value and the stamp if both are as expected, and returns whether they were. */
  compareAndSet(expectedReference: V | null, newReference: V, expectedStamp: number, newStamp: number): boolean {
    const stamp = asInt(newStamp, "the new stamp");
    if (this.$stamp !== asInt(expectedStamp, "the expected stamp") || !isSame(this.$reference, expectedReference))
      return false;
    this.$reference = orNull(newReference);
    this.$stamp = stamp;
    return true;
  }

  /** The same as `compareAndSet`. Unlike on the JVM, it never fails when both are as expected. */
  weakCompareAndSet(expectedReference: V | null, newReference: V, expectedStamp: number, newStamp: number): boolean {
    return this.compareAndSet(expectedReference, newReference, expectedStamp, newStamp);
  }

  /** Replaces the stamp if the value is `expectedReference`, and returns whether it was. */
  attemptStamp(expectedReference: V | null, newStamp: number): boolean {
    const stamp = asInt(newStamp, "the new stamp");
    if (!isSame(this.$reference, expectedReference)) return false;
    this.$stamp = stamp;
    return true;
  }
}
