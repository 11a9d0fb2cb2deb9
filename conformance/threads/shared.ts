// Lets the classes that workers share play the scripts that were recorded for their namesakes.
import type { Library, Script } from "./format.js";

export type Workers = typeof import("../../src/workers/index.js");

/** The subjects that have a shared class, and the group of each. */
export const SHARED_NAMESAKES = { CountDownLatch: "locks", Semaphore: "locks", LinkedBlockingQueue: "queues" };

/** The library, with each of those classes in the place of its namesake. */
export function withShared(library: Library, workers: Workers): Library {
  const standIns = Object.keys(SHARED_NAMESAKES).map((name) => [name, workers[`Shared${name}` as keyof Workers]]);
  return { ...library, ...Object.fromEntries(standIns) };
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
