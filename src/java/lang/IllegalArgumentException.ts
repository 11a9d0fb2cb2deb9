import { declareClass } from "../../internal/kinds.js";
import { RuntimeException } from "./RuntimeException.js";

/**
 * An argument has a value, or a type, that the method cannot accept.
 * @group java.lang
 */
export class IllegalArgumentException extends RuntimeException {
  static {
    declareClass(this, "IllegalArgumentException");
  }
}
