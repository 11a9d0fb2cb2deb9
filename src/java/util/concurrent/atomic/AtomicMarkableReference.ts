import { checkIndex } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { ArrayIndexOutOfBoundsException } from "../../../../core/exceptions.js";
import { inspectFields } from "../../../../core/inspectFields.js";
import { asBoolean } from "../../../../core/primitives.js";
import { isSame, orNull } from "../../../../core/sameness.js";
import { requireArray } from "../../impl/arrays/arguments.js";

/**
 * A value and a `boolean` mark that change together. Values are compared as in an {@link AtomicReference}.
 *
 * @example
 * ```ts
 * const next = new AtomicMarkableReference("a", false);
 * next.attemptMark("a", true); // true
 * next.compareAndSet("a", "b", false, false); // false
 * ```
 * @group java.util.concurrent.atomic
 */
export class AtomicMarkableReference<V> {
  static {
    declareClass(this, "AtomicMarkableReference");
    inspectFields(this, (atomic) => ({ reference: atomic.$reference, mark: atomic.$mark }));
  }

  /** @internal */
  private $reference: V;
  /** @internal */
  private $mark: boolean;

  /** Starts with this value and this mark. */
  constructor(initialReference: V, initialMark: boolean) {
    this.$reference = orNull(initialReference);
    this.$mark = asBoolean(initialMark, "the initial mark");
  }

  /** The value. */
  getReference(): V {
    return this.$reference;
  }

  /** The mark. */
  isMarked(): boolean {
    return this.$mark;
  }

  /**
   * Returns the value, and writes the mark to `markHolder[0]`.
   * @throws ArrayIndexOutOfBoundsException if `markHolder` is empty
   */
  get(markHolder: boolean[]): V {
    checkIndex(0, requireArray(markHolder).length, ArrayIndexOutOfBoundsException);
    markHolder[0] = this.$mark;
    return this.$reference;
  }

  /** Replaces the value and the mark. */
  set(newReference: V, newMark: boolean): void {
    this.$mark = asBoolean(newMark, "the new mark");
    this.$reference = orNull(newReference);
  }

  /** Replaces the value and the mark if both are as expected, and returns whether they were. */
  compareAndSet(expectedReference: V | null, newReference: V, expectedMark: boolean, newMark: boolean): boolean {
    const mark = asBoolean(newMark, "the new mark");
    if (this.$mark !== asBoolean(expectedMark, "the expected mark") || !isSame(this.$reference, expectedReference))
      return false;
    this.$reference = orNull(newReference);
    this.$mark = mark;
    return true;
  }

  /** The same as `compareAndSet`. Unlike on the JVM, it never fails when both are as expected. */
  weakCompareAndSet(expectedReference: V | null, newReference: V, expectedMark: boolean, newMark: boolean): boolean {
    return this.compareAndSet(expectedReference, newReference, expectedMark, newMark);
  }

  /** Replaces the mark if the value is `expectedReference`, and returns whether it was. */
  attemptMark(expectedReference: V | null, newMark: boolean): boolean {
    const mark = asBoolean(newMark, "the new mark");
    if (!isSame(this.$reference, expectedReference)) return false;
    this.$mark = mark;
    return true;
  }
}
