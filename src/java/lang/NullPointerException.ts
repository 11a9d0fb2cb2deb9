import { declareClass } from "../../internal/kinds.js";
import { RuntimeException } from "./RuntimeException.js";

/**
 * `null` or `undefined` was given where a value is needed.
 * @group java.lang
 */
export class NullPointerException extends RuntimeException {
  static {
    declareClass(this, "NullPointerException");
  }
}
