import { declareClass } from "../../core/classes.js";
import { RuntimeException } from "../../core/exceptions.js";

/**
 * A {@link Stack} was asked for its top element, and has none.
 * @group java.util
 */
export class EmptyStackException extends RuntimeException {
  static {
    declareClass(this, "EmptyStackException");
  }
}
