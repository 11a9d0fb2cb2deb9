import { declareClass } from "../../internal/kinds.js";
import { RuntimeException } from "./RuntimeException.js";

/**
 * An index lies outside the list.
 * @group java.lang
 */
export class IndexOutOfBoundsException extends RuntimeException {
  static {
    declareClass(this, "IndexOutOfBoundsException");
  }
}
