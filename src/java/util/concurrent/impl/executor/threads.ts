/* What the executors need of threads. */
import { failExpecting } from "../../../../../core/checks.js";
import { currentStrand } from "../../../../../waiting/context.js";
import { mainStrand, type Strand } from "../../../../../waiting/Strand.js";
import type { Runnable } from "../../../../lang/Runnable.js";
import { Thread, threadOf } from "../../../../lang/Thread.js";
import type { ThreadFactory } from "../../ThreadFactory.js";

let pools = 0;

/** Makes threads called `pool-1-thread-1` and so on, which are no daemons. */
export function defaultThreadFactory(): { newThread(task: Runnable): Thread } {
  return Thread.ofPlatform().name(`pool-${++pools}-thread-`, 1).daemon(false).priority(Thread.NORM_PRIORITY).factory();
}

/** The factory's thread for `task`, or null if it declines. */
export function threadFrom(factory: ThreadFactory, task: Runnable): Thread | null {
  const thread = factory.newThread(task);
  if (thread === null || thread instanceof Thread) return thread;
  const hint = "; a function passed as a rejection handler must declare both of its parameters";
  failExpecting("the thread factory to return a Thread", thread, thread === undefined ? hint : "");
}

/** Interrupts through the `Thread`, whose class may override that, unless the strand has none of its own. */
export function interruptStrand(strand: Strand): void {
  const thread = strand.thread as Thread | null;
  if (thread?.$strand === strand) thread.interrupt();
  else strand.interrupt();
}

/** Runs synchronous code as the thread that called `rememberThread`. */
export type AsCaller = <R>(action: () => R) => R;

/** For a method that goes on after an `await`, where a host with no async context has lost its thread. */
export function rememberThread(): AsCaller {
  const strand = currentStrand();
  return (action) => (strand === null ? action() : strand.within(action));
}

/** Has the running thread's handler hear of it, if a promise that nobody can wait for rejects. */
export function reportUncaught(promise: PromiseLike<unknown>): void {
  const caller = threadOf(currentStrand() ?? mainStrand());
  promise.then(undefined, (error) => {
    const reporter = new Thread(() => Promise.reject(error), caller.getName());
    reporter.setUncaughtExceptionHandler(caller.getUncaughtExceptionHandler());
    reporter.start();
  });
}
