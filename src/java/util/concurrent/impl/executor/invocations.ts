/* `invokeAll` and `invokeAny`. */
import { InterruptedException } from "../../../../../core/exceptions.js";
import { now } from "../../../../../waiting/clock.js";
import { NANOS_PER_MILLI } from "../../../../../waiting/durations.js";
import { resolved } from "../../../../../waiting/pacing.js";
import type { Signal } from "../../../../../waiting/signals.js";
import { pendingInterruption } from "../../../../../waiting/Waiter.js";
import { ArrayList } from "../../../ArrayList.js";
import { elementsOf } from "../../../impl/collection/inputs.js";
import type { List } from "../../../List.js";
import type { Callable } from "../../Callable.js";
import type { CompletionService } from "../../CompletionService.js";
import { CancellationException, ExecutionException } from "../../executionExceptions.js";
import type { Executor } from "../../Executor.js";
import type { Future } from "../../Future.js";
import type { RunnableFuture } from "../../RunnableFuture.js";
import { TimeoutException } from "../../TimeoutException.js";
import { TimeUnit } from "../../TimeUnit.js";
import { executionFailure } from "../future/outcomes.js";
import { limitsOf, type MaybeTimed } from "../maybeTimed.js";
import { requireCallable } from "./tasks.js";
import { rememberThread } from "./threads.js";

/** One time-out and signal for a series of waits, all made as the thread of the first. */
export class Deadline {
  private readonly time: number;
  private readonly options: { signal: Signal | undefined };
  private readonly asCaller = rememberThread();

  constructor(limits: MaybeTimed) {
    const { millis, signal } = limitsOf(limits);
    this.time = now() + millis;
    this.options = { signal };
  }

  get isOver(): boolean {
    return this.time < Infinity && this.time <= now();
  }

  /** Call it before a wait. It throws at once, so that tasks can be cancelled before their threads start. */
  checkInterruption(): void {
    const interruption = this.asCaller(() => pendingInterruption(this.options.signal));
    if (interruption !== null) throw interruption;
  }

  resultOf<T>(future: Future<T>): Promise<T> {
    const { time, options } = this;
    return this.asCaller(() =>
      time === Infinity ? future.get(options) : future.get(this.nanosLeft(), TimeUnit.NANOSECONDS, options),
    );
  }

  nextOf<T>(service: CompletionService<T>): Promise<Future<T> | null> {
    const { time, options } = this;
    return this.asCaller(() =>
      time === Infinity ? service.take(options) : service.poll(this.nanosLeft(), TimeUnit.NANOSECONDS, options),
    );
  }

  private nanosLeft(): number {
    return Math.max(0, Math.ceil((this.time - now()) * NANOS_PER_MILLI));
  }
}

export function callablesOf<T>(tasks: Iterable<Callable<T>>): Callable<T>[] {
  const callables = elementsOf(tasks);
  for (const task of callables) requireCallable(task);
  return callables;
}

export async function runAll<T>(
  executor: Executor,
  tasks: Callable<T>[],
  newTaskFor: (task: Callable<T>) => RunnableFuture<T>,
  deadline: Deadline,
): Promise<List<Future<T>>> {
  const futures = tasks.map(newTaskFor);
  try {
    for (const future of futures) if (!deadline.isOver) executor.execute(future);
    for (const future of futures) {
      if (future.isDone()) continue;
      deadline.checkInterruption();
      if (!(await becomesDone(future, deadline))) break;
    }
  } finally {
    for (const future of futures) if (!future.isDone()) future.cancel(true);
  }
  return resolved(new ArrayList<Future<T>>(futures));
}

async function becomesDone(future: Future<unknown>, deadline: Deadline): Promise<boolean> {
  try {
    await deadline.resultOf(future);
  } catch (error) {
    if (error instanceof TimeoutException) return false;
    if (!(error instanceof ExecutionException || error instanceof CancellationException)) throw error;
  }
  return true;
}

/** A task is submitted only if none is done yet, so an executor that runs them within the call stops at the first success. */
export async function runUntilOneSucceeds<T>(
  service: CompletionService<T>,
  tasks: Callable<T>[],
  deadline: Deadline,
): Promise<T> {
  const futures: Future<T>[] = [];
  let failure: unknown;
  try {
    for (let failed = 0; failed < tasks.length; failed++) {
      let next = service.poll();
      for (; next === null && futures.length < tasks.length; next = service.poll()) {
        futures.push(service.submit(tasks[futures.length]));
      }
      if (next === null) deadline.checkInterruption();
      next ??= await deadline.nextOf(service);
      if (next === null) throw new TimeoutException("the time ran out before any task had succeeded");
      try {
        return await deadline.resultOf(next);
      } catch (error) {
        if (error instanceof InterruptedException) throw error;
        failure = error;
      }
    }
    throw failure instanceof ExecutionException ? failure : executionFailure(failure);
  } finally {
    for (const future of futures) future.cancel(true);
  }
}
