// Lets the classes that workers share play the scripts that were recorded for their namesakes.
import type { SharedCountDownLatch, SharedLinkedBlockingQueue, SharedSemaphore } from "../../src/workers/index.js";
import type { Objects, Script, Subject } from "./format.js";

export type Workers = typeof import("../../src/workers/index.js");

/** The subjects that have a shared class, and the group of each. */
export const SHARED_NAMESAKES = { CountDownLatch: "locks", Semaphore: "locks", LinkedBlockingQueue: "queues" };

/** Ends the calls that a script has left waiting. Unlike those of the namesakes, they would keep Node alive. */
function releaseWaiters({ latch, semaphore, queue }: Objects): void {
  const enough = 100;
  (semaphore as SharedSemaphore | undefined)?.release(enough);
  for (let i = 0; i < enough; i++) {
    (latch as SharedCountDownLatch | undefined)?.countDown();
    (queue as SharedLinkedBlockingQueue<number> | undefined)?.poll();
    (queue as SharedLinkedBlockingQueue<number> | undefined)?.offer(i);
  }
}

/** The subject, made of the shared classes in the place of their namesakes. */
export function sharedSubject(subject: Subject, workers: Workers): Subject {
  const standIns = Object.keys(SHARED_NAMESAKES).map((name) => [name, workers[`Shared${name}` as keyof Workers]]);
  return (library, ...setUp) => {
    const objects = subject({ ...library, ...Object.fromEntries(standIns) }, ...setUp);
    return { ...objects, close: () => releaseWaiters(objects) };
  };
}

/** The shared semaphore has no fair mode, and does not tell who waits. All else is compared. */
export function scriptsForShared(subject: string, scripts: Script[]): Script[] {
  if (subject !== "Semaphore") return scripts;
  return scripts
    .filter(([[, isFair]]) => !isFair)
    .map(([setUp, watched, keepsOrder, steps]) => {
      const isKept = (i: number) => !/getQueueLength|hasQueuedThreads/.test(watched[i]);
      // The results are joined by spaces, and that of `toString` has some between its brackets.
      const keptOf = (state: string) => state.match(/\[.*?\]|\S+/g)!.filter((_, i) => isKept(i));
      return [
        setUp,
        watched.filter((_, i) => isKept(i)),
        keepsOrder,
        steps.map(([thread, call, finished, state]) => [thread, call, finished, keptOf(state).join(" ")]),
      ];
    });
}
