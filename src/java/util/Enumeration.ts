import type { Candidate } from "../../core/kinds.js";
import type { Iterator } from "./Iterator.js";

/**
 * The forerunner of {@link Iterator}. It works in `for…of`.
 * @group java.util
 */
export interface Enumeration<E> extends Iterable<E> {
  /** Whether `nextElement()` has an element to give. */
  hasMoreElements(): boolean;
  /**
   * The next element.
   * @throws NoSuchElementException if there is none
   */
  nextElement(): E;
  /** The elements that are left, as an iterator without `remove`. */
  asIterator(): Iterator<E>;
}

/**
 * The run-time side of {@link Enumeration}.
 * @group java.util
 */
export const Enumeration: {
  /** True for any object that has `nextElement`. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is Enumeration<E>;
} = {
  [Symbol.hasInstance]: (value): value is never =>
    typeof (value as Enumeration<unknown> | null)?.nextElement === "function",
};
