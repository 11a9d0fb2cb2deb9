import { declareClass } from "../../../core/classes.js";
import { Exception, IllegalStateException, RuntimeException } from "../../../core/exceptions.js";

/**
 * What `get` rejects with when the task has failed. The cause is what the task threw.
 * @group java.util.concurrent
 */
export class ExecutionException extends Exception {
  static {
    declareClass(this, "ExecutionException");
  }
}

/**
 * How a failure reaches `join`, and the stages that depend on the failed one. The cause is what was thrown.
 * @group java.util.concurrent
 */
export class CompletionException extends RuntimeException {
  static {
    declareClass(this, "CompletionException");
  }
}

/**
 * There is no result, because the future was cancelled.
 * @group java.util.concurrent
 */
export class CancellationException extends IllegalStateException {
  static {
    declareClass(this, "CancellationException");
  }
}

/**
 * An executor did not take a task, because it is full or has been shut down.
 * @group java.util.concurrent
 */
export class RejectedExecutionException extends RuntimeException {
  static {
    declareClass(this, "RejectedExecutionException");
  }
}
