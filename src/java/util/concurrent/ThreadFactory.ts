import type { Runnable } from "../../lang/Runnable.js";
import type { Thread } from "../../lang/Thread.js";

/**
 * Makes the threads of an executor.
 * @group java.util.concurrent
 */
export interface ThreadFactory {
  /** A thread that will run `task` and has not been started, or `null` to decline. */
  newThread(task: Runnable): Thread | null;
}

/**
 * A {@link ThreadFactory}, or its one method as a function.
 * @group java.util.concurrent
 */
export type ThreadFactoryLike = ThreadFactory | ((task: Runnable) => Thread | null);
