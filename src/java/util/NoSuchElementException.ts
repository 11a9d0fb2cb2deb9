import { declareClass } from "../../internal/kinds.js";
import { RuntimeException } from "../lang/RuntimeException.js";

/**
 * An element was asked of an empty collection or an exhausted iterator.
 * @group java.util
 */
export class NoSuchElementException extends RuntimeException {
  static {
    declareClass(this, "NoSuchElementException");
  }
}
