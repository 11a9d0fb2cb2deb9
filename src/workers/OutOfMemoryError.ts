import { declareClass } from "../core/classes.js";
import { Throwable } from "../core/Throwable.js";

/**
 * A write does not fit in a shared collection's `maxBytes`, or the host has no more memory to give. The write has
 * changed nothing, and the collection stays usable. As in Java, this is a `Throwable` but not an `Exception`.
 * @group java.lang
 */
export class OutOfMemoryError extends Throwable {
  static {
    declareClass(this, "OutOfMemoryError");
  }
}
