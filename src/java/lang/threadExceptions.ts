import { declareClass } from "../../core/classes.js";
import { IllegalArgumentException, RuntimeException } from "../../core/exceptions.js";

/**
 * A thread released, waited on or signalled a lock or monitor that it does not hold.
 * @group java.lang
 */
export class IllegalMonitorStateException extends RuntimeException {
  static {
    declareClass(this, "IllegalMonitorStateException");
  }
}

/**
 * A thread was started twice, or made a daemon while it was running.
 * @group java.lang
 */
export class IllegalThreadStateException extends IllegalArgumentException {
  static {
    declareClass(this, "IllegalThreadStateException");
  }
}
