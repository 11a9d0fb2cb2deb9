import { declareClass } from "../../internal/kinds.js";
import { RuntimeException } from "./RuntimeException.js";

/**
 * A value has no natural order, or none in common with the value it was compared to.
 * @group java.lang
 */
export class ClassCastException extends RuntimeException {
  static {
    declareClass(this, "ClassCastException");
  }
}
