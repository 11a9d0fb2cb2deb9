import { declareClass } from "../../../core/classes.js";
import { Exception } from "../../../core/exceptions.js";

/**
 * The time ran out in a wait whose result has no way to say so.
 * @group java.util.concurrent
 */
export class TimeoutException extends Exception {
  static {
    declareClass(this, "TimeoutException");
  }
}
