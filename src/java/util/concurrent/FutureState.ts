import { declareClass } from "../../../core/classes.js";
import { Enum } from "../../lang/Enum.js";

/**
 * How far a future has come. Java calls it `Future.State`, and so can you.
 *
 * @example
 * ```ts
 * CompletableFuture.completedFuture(1).state() === Future.State.SUCCESS; // true
 * ```
 * @group java.util.concurrent
 */
export class FutureState extends Enum {
  static {
    declareClass(this, "State");
  }

  /** It is not done. */
  static readonly RUNNING = new FutureState("RUNNING");
  /** It has a result. */
  static readonly SUCCESS = new FutureState("SUCCESS");
  /** It has an exception. */
  static readonly FAILED = new FutureState("FAILED");
  /** It was cancelled. */
  static readonly CANCELLED = new FutureState("CANCELLED");
}
