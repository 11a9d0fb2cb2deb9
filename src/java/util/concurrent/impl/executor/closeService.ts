import { InterruptedException } from "../../../../../core/exceptions.js";
import { currentStrand } from "../../../../../waiting/context.js";
import { countForegroundWait } from "../../../../../waiting/keepAlive.js";
import type { Signal } from "../../../../../waiting/signals.js";
import { whileIdle } from "../../../../../waiting/Waiter.js";
import type { ExecutorService } from "../../ExecutorService.js";
import { TimeUnit } from "../../TimeUnit.js";
import { rememberThread } from "./threads.js";

/** `close`, through the service's own methods. */
export async function closeService(service: ExecutorService, signal: Signal | undefined): Promise<void> {
  if (service.isTerminated()) return;
  service.shutdown();
  const strand = currentStrand();
  const asCaller = rememberThread();
  let stopped = false;
  let interrupted = false;
  // To its caller `close` is a wait with no time-out, so the timer of each day's wait must not keep Node alive. It is
  // still counted as a foreground wait, so that a daemon's timer can.
  const waitADay = (): Promise<boolean> =>
    whileIdle(() => service.awaitTermination(1, TimeUnit.DAYS, stopped ? undefined : { signal }));
  const foreground = !strand?.daemon;
  if (foreground) countForegroundWait(1);
  try {
    for (let terminated = false; !terminated;) {
      try {
        terminated = await asCaller(waitADay);
      } catch (error) {
        if (!(error instanceof InterruptedException)) throw error;
        // The exception has a cause if the signal aborted, and none if the thread was interrupted.
        interrupted ||= error.getCause() === null;
        if (!stopped) asCaller(() => service.shutdownNow());
        stopped = true;
      }
    }
  } finally {
    if (foreground) countForegroundWait(-1);
  }
  if (interrupted) strand?.interrupt();
}
