import { declareClass } from "../../internal/kinds.js";
import { Exception } from "./Exception.js";

/**
 * A wait was cancelled through its signal. The signal's reason is the cause.
 * @group java.lang
 */
export class InterruptedException extends Exception {
  static {
    declareClass(this, "InterruptedException");
  }
}
