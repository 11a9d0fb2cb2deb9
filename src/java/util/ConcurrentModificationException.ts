import { declareClass } from "../../internal/kinds.js";
import { RuntimeException } from "../lang/RuntimeException.js";

/**
 * A collection was changed under an iterator, view or running method that cannot follow the change.
 * @group java.util
 */
export class ConcurrentModificationException extends RuntimeException {
  static {
    declareClass(this, "ConcurrentModificationException");
  }
}
