import { declareClass } from "../../internal/kinds.js";
import { RuntimeException } from "./RuntimeException.js";

/**
 * The collection, view or iterator does not allow this kind of change.
 * @group java.lang
 */
export class UnsupportedOperationException extends RuntimeException {
  static {
    declareClass(this, "UnsupportedOperationException");
  }
}
