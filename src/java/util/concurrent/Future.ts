import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { FutureState } from "./FutureState.js";
import { havingMethods } from "../../../core/havingMethods.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * The result of a task, which may not be there yet. It cannot be awaited directly: write `await future.get()`. A
 * failure that no code reads is not reported anywhere. A result of `undefined` comes out as `null`.
 *
 * @throws NullPointerException if `unit` is null
 * @group java.util.concurrent
 */
export interface Future<V> {
  /**
   * Waits until the task has finished, and resolves with its result.
   * @throws ExecutionException if the task failed; what it threw is the cause
   * @throws CancellationException if the future was cancelled
   * @throws InterruptedException if it has to wait, and the thread is interrupted or the signal aborts
   * @example
   * ```ts
   * const pool = Executors.newSingleThreadExecutor();
   * const future = pool.submit(() => 6 * 7);
   * await future.get(); // 42
   * await pool.close();
   * ```
   */
  get(options?: WaitOptions): Promise<V>;
  /**
   * Waits up to `timeout` until the task has finished, and resolves with its result.
   * @throws TimeoutException if the time runs out first; the task goes on
   * @throws ExecutionException if the task failed; what it threw is the cause
   * @throws CancellationException if the future was cancelled
   * @throws InterruptedException if it has to wait, and the thread is interrupted or the signal aborts
   * @example
   * ```ts
   * const never = new CompletableFuture<string>();
   * await never.get(5, TimeUnit.MILLISECONDS).catch((error) => error.name); // "TimeoutException"
   * ```
   */
  get(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<V>;
  /**
   * Cancels the future, unless it is already done. A task that has not started will never run. A task that has started
   * goes on, and keeps its thread, until it returns.
   * @param mayInterruptIfRunning - whether to interrupt the thread of a task that has started
   * @returns whether this call cancelled the future
   */
  cancel(mayInterruptIfRunning: boolean): boolean;
  /** Whether the future was cancelled before it had a result. */
  isCancelled(): boolean;
  /** Whether the future has a result, has failed or was cancelled. */
  isDone(): boolean;
  /** Whether the task is still running, has succeeded, has failed or was cancelled. */
  state(): Future.State;
  /**
   * The result of a task that has succeeded. It never waits.
   * @throws IllegalStateException unless the state is `SUCCESS`
   */
  resultNow(): V;
  /**
   * The exception of a task that has failed. It never waits.
   * @throws IllegalStateException unless the state is `FAILED`
   */
  exceptionNow(): unknown;
}

/**
 * The run-time side of {@link Future}.
 * @group java.util.concurrent
 */
export const Future: {
  /** The states that `state` returns. */
  readonly State: typeof FutureState;
  /** True for any object that has `get`, `cancel` and `isDone`. */
  [Symbol.hasInstance](value: unknown): value is Future<unknown>;
} = /* @__PURE__ */ Object.assign(/* @__PURE__ */ havingMethods<Future<unknown>>("get", "cancel", "isDone"), {
  State: FutureState,
});

/**
 * The type that Java nests in `Future`.
 * @group java.util.concurrent
 */
export declare namespace Future {
  /** How far a future has come. */
  type State = FutureState;
}
