/* The threads and timers behind `CompletableFuture`. As on the JVM they are daemons: they hold Node only while somebody waits. */
import { captureContext, runInContext, runInScope } from "../../../../../waiting/context.js";
import { KeepAlive, startTimer } from "../../../../../waiting/timer.js";
import { requireRunnable } from "../../../../lang/impl/runnables.js";
import { Thread } from "../../../../lang/Thread.js";
import type { Executor } from "../../Executor.js";

let threadsStarted = 0;

export const DEFAULT_EXECUTOR: Executor = {
  execute(task) {
    requireRunnable(task);
    const thread = new Thread(task, `async-${++threadsStarted}`);
    thread.setDaemon(true);
    thread.start();
  },
};

/** Runs `action` after a time, as outside code, and returns what cancels it. An exception is dropped, as on the JVM. */
export function runLater(millis: number, action: () => void): () => void {
  const context = captureContext();
  const run = (): void => {
    try {
      runInScope(null, () => runInContext(context, action));
    } catch {
      // Thrown from a timer, it would end the process.
    }
  };
  return startTimer(millis, run, KeepAlive.WhileAwaited);
}

export function delayedBy(millis: number, executor: Executor): Executor {
  return {
    execute(task) {
      requireRunnable(task);
      runLater(millis, () => executor.execute(task));
    },
  };
}
