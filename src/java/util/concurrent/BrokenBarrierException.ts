import { declareClass } from "../../../core/classes.js";
import { Exception } from "../../../core/exceptions.js";

/**
 * A {@link CyclicBarrier} will not open, because a party gave up waiting, its action failed, or it was reset.
 * @group java.util.concurrent
 */
export class BrokenBarrierException extends Exception {
  static {
    declareClass(this, "BrokenBarrierException");
  }
}
