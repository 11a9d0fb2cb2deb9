/* The four rejection policies. Users reach them as `ThreadPoolExecutor.AbortPolicy` and so on. */
import { isPromise } from "../../../../../core/checks.js";
import { describe } from "../../../../../core/text.js";
import { Runnable } from "../../../../lang/Runnable.js";
import { RejectedExecutionException } from "../../executionExceptions.js";
import type { RejectedExecutionHandler } from "../../RejectedExecutionHandler.js";
import type { ThreadPoolExecutor } from "../../ThreadPoolExecutor.js";
import { runInBranch } from "./branches.js";
import { reportUncaught } from "./threads.js";

export class AbortPolicy implements RejectedExecutionHandler {
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void {
    const cause = executor.isShutdown() ? "has been shut down" : "is full";
    throw new RejectedExecutionException(`${describe(task)} was rejected, because the pool ${cause}: ${executor}`);
  }
}

export class CallerRunsPolicy implements RejectedExecutionHandler {
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void {
    if (executor.isShutdown()) return;
    const running = runInBranch(() => Runnable.run(task));
    if (isPromise(running)) reportUncaught(running);
  }
}

export class DiscardPolicy implements RejectedExecutionHandler {
  rejectedExecution(): void {}
}

export class DiscardOldestPolicy implements RejectedExecutionHandler {
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void {
    if (executor.isShutdown()) return;
    const oldest = executor.getQueue().poll();
    if (oldest !== null) executor.$crew.submissions.take(oldest);
    executor.execute(task);
  }
}

export function isStandardPolicy({ constructor }: RejectedExecutionHandler): boolean {
  return [AbortPolicy, CallerRunsPolicy, DiscardPolicy, DiscardOldestPolicy].some((policy) => policy === constructor);
}
