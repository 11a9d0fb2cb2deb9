import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { FutureState } from "./FutureState.js";
import { havingMethods } from "../../../core/havingMethods.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * The result of a task, which may not be there yet. It is not a thenable: write `await future.get()`. A failure that
 * nobody reads is silent. A result of `undefined` comes out as `null`.
 * @group java.util.concurrent
 */
export interface Future<V> {
  /**
   * Resolves with the result, once there is one.
   * @throws ExecutionException if the task failed; what it threw is the cause
   * @throws CancellationException if the future was cancelled
   * @throws InterruptedException if it has to wait, and the thread is interrupted or the signal aborts
   */
  get(options?: WaitOptions): Promise<V>;
  /**
   * Resolves with the result, if there is one within the time.
   * @throws TimeoutException if there is none; the task goes on
   * @throws ExecutionException if the task failed; what it threw is the cause
   * @throws CancellationException if the future was cancelled
   * @throws InterruptedException if it has to wait, and the thread is interrupted or the signal aborts
   */
  get(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<V>;
  /**
   * Cancels the future unless it is done, and says whether it did. A task that has not started never will. One that
   * has goes on, and keeps its thread, until it returns; `mayInterruptIfRunning` interrupts it.
   */
  cancel(mayInterruptIfRunning: boolean): boolean;
  /** Whether it was cancelled. */
  isCancelled(): boolean;
  /** Whether it has a result, has failed or was cancelled. */
  isDone(): boolean;
  /** How far it has come. */
  state(): Future.State;
  /**
   * The result, with no waiting.
   * @throws IllegalStateException unless the state is `SUCCESS`
   */
  resultNow(): V;
  /**
   * What the task threw, with no waiting.
   * @throws IllegalStateException unless the state is `FAILED`
   */
  exceptionNow(): unknown;
}

/**
 * The run-time side of {@link Future:interface | Future}.
 * @group java.util.concurrent
 */
export const Future: {
  /** The states that `state` returns. */
  readonly State: typeof FutureState;
  /** Makes `x instanceof Future` work. */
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
