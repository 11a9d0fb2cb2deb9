import { requireFunction } from "../../core/checks.js";
import { currentStrand } from "../../waiting/context.js";
import { Strand } from "../../waiting/Strand.js";

/**
 * Runs `task` as a new thread, and resolves with its result or rejects with its exception. Java has no such function:
 * it is how a ported `main`, a test or a request handler starts, so that it can re-enter locks, be interrupted and have
 * thread-locals of its own. The task does not start within the call.
 *
 * @example
 * ```ts
 * const user = new ThreadLocal<string>();
 * const handle = (name: string) =>
 *   runInThread(async () => {
 *     user.set(name);
 *     await Thread.sleep(1);
 *     return user.get();
 *   });
 * await Promise.all([handle("a"), handle("b")]); // ["a", "b"]
 * ```
 * @throws NullPointerException if `task` is null
 * @group java.lang
 */
export function runInThread<R>(task: () => R | PromiseLike<R>): Promise<R> {
  requireFunction(task, "the task");
  const strand = new Strand().inherit();
  strand.daemon = currentStrand()?.daemon ?? false;
  return strand.start(task);
}
