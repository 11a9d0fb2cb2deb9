import { declareClass } from "../../internal/kinds.js";
import { RuntimeException } from "./RuntimeException.js";

/**
 * The call is not allowed at this point, such as `remove()` on an iterator before `next()`.
 * @group java.lang
 */
export class IllegalStateException extends RuntimeException {
  static {
    declareClass(this, "IllegalStateException");
  }
}
