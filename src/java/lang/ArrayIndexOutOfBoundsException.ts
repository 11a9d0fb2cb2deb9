import { declareClass } from "../../internal/kinds.js";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.js";

/**
 * An index lies outside a list for which the JVM reports an array's bounds, such as a copy-on-write list.
 * @group java.lang
 */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static {
    declareClass(this, "ArrayIndexOutOfBoundsException");
  }
}
