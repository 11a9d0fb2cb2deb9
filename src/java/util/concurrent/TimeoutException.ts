import { declareClass } from "../../../core/classes.js";
import { Exception } from "../../../core/exceptions.js";

/**
 * The time ran out in a wait that has no result, such as false or `null`, to report that with.
 * @group java.util.concurrent
 */
export class TimeoutException extends Exception {
  static {
    declareClass(this, "TimeoutException");
  }
}
