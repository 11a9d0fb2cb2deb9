import { declareClass } from "../../internal/kinds.js";
import { Throwable } from "./Throwable.js";

/**
 * The parent of every exception that a program is expected to catch.
 * @group java.lang
 */
export class Exception extends Throwable {
  static {
    declareClass(this, "Exception");
  }
}
