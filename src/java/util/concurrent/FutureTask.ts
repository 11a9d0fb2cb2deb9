import { isPromise } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { INSPECT } from "../../../core/inspect.js";
import type { LongLike } from "../../../core/long.js";
import { describe } from "../../../core/text.js";
import { currentStrand } from "../../../waiting/context.js";
import type { Strand } from "../../../waiting/Strand.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { Runnable } from "../../lang/Runnable.js";
import { Callable } from "./Callable.js";
import type { Future } from "./Future.js";
import { FutureState } from "./FutureState.js";
import { callableFor } from "./impl/executor/tasks.js";
import { interruptStrand } from "./impl/executor/threads.js";
import { awaitOutcome } from "./impl/future/awaitOutcome.js";
import { Cell, Failure } from "./impl/future/Cell.js";
import { cancellation, executionFailure, requireState, stateOf, textOfThrown } from "./impl/future/outcomes.js";
import type { MaybeTimed } from "./impl/maybeTimed.js";
import { objectText } from "./impl/objectText.js";
import type { RunnableFuture } from "./RunnableFuture.js";
import type { TimeUnit } from "./TimeUnit.js";

const CANCELLED = /* @__PURE__ */ Symbol("cancelled");

/**
 * A task together with its future. It runs at most once, and lets go of the task when it is done.
 *
 * @example
 * ```ts
 * const answer = new FutureTask(async () => 6 * 7);
 * new Thread(answer).start();
 * await answer.get(); // 42
 * ```
 * @group java.util.concurrent
 */
export class FutureTask<V> implements RunnableFuture<V> {
  static {
    declareClass(this, "FutureTask");
  }

  /** @internal */
  private readonly $cell = new Cell();
  /** @internal Null once it is done. */
  private $callable: Callable<V> | null;
  /** @internal */
  private $running = false;
  /** @internal The thread that runs it; null also for outside code. */
  private $runner: Strand | null = null;

  /**
   * A future of what `callable` returns.
   * @throws NullPointerException if `callable` is null
   */
  constructor(callable: Callable<V>);
  /**
   * A future that completes with `result` once `task` has run. `task` may be a `Callable` too, so that an override of
   * `newTaskFor` can pass on both of its arguments.
   * @throws NullPointerException if `task` is null
   */
  constructor(task: Runnable | Callable<NoInfer<V>>, result: V | undefined);
  constructor(task: Runnable | Callable<V>, result?: V) {
    this.$callable = callableFor(task, result);
  }

  run(): unknown {
    return this.$attempt(this.set);
  }

  get(options?: WaitOptions): Promise<V>;
  get(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<V>;
  get(...args: MaybeTimed): Promise<V> {
    return awaitOutcome(this.$cell, readOutcome<V>, args);
  }

  cancel(mayInterruptIfRunning: boolean): boolean {
    if (!this.$cell.settle(CANCELLED)) return false;
    try {
      if (mayInterruptIfRunning && this.$runner !== null) interruptStrand(this.$runner);
    } finally {
      this.$announce();
    }
    return true;
  }

  isCancelled(): boolean {
    return this.$cell.outcome === CANCELLED;
  }

  isDone(): boolean {
    return this.$cell.isDone;
  }

  state(): Future.State {
    return stateOf(this.$cell.outcome, this.$cell.outcome === CANCELLED);
  }

  resultNow(): V {
    requireState(this.state(), FutureState.SUCCESS);
    return this.$cell.outcome as V;
  }

  exceptionNow(): unknown {
    requireState(this.state(), FutureState.FAILED);
    return (this.$cell.outcome as Failure).error ?? null;
  }

  /**
   * A description that ends in `[Not completed, task = …]`, `[Completed normally]`, `[Completed exceptionally: …]` or
   * `[Cancelled]`.
   */
  toString(): string {
    return objectText(this, FutureTask, "FutureTask", statusOf(this.$cell.outcome, this.$callable));
  }

  /**
   * A hook for subclasses, which does nothing by default. It is called once, within the call that gives the future its
   * result or its exception, or cancels it.
   */
  protected done(): void {}

  /** Gives the future its result, unless it is done. `run` calls it. */
  protected set(value: V): void {
    if (this.$cell.settle(value)) this.$announce();
  }

  /** Makes the future fail with `error` as the cause, unless it is done. `run` calls it. */
  protected setException(error: unknown): void {
    if (this.$cell.settle(new Failure(error))) this.$announce();
  }

  /**
   * Runs the task without keeping its result, so that it can run again.
   * @returns whether it can run again, which it cannot after an exception or a cancellation; for an async task, a
   *   promise of that
   */
  protected runAndReset(): boolean | Promise<boolean> {
    let returned = false;
    const running = this.$attempt(() => (returned = true));
    const canRunAgain = (): boolean => returned && !this.$cell.isDone;
    return running === undefined ? canRunAgain() : running.then(canRunAgain);
  }

  /** @internal Calls the task, and passes on its result or its exception. Returns a promise only if the task does. */
  private $attempt(onResult: (this: this, value: V) => void): Promise<void> | undefined {
    if (this.$cell.isDone || this.$running) return undefined;
    this.$running = true;
    this.$runner = currentStrand();
    let result: V | PromiseLike<V>;
    try {
      result = Callable.call(this.$callable!);
    } catch (error) {
      return void this.$finish(this.setException, error);
    }
    if (!isPromise(result)) return void this.$finish(onResult, (result ?? null) as V);
    return Promise.resolve(result).then(
      (value) => this.$finish(onResult, (value ?? null) as V),
      (error) => this.$finish(this.setException, error),
    );
  }

  /** @internal */
  private $finish<T>(method: (this: this, argument: T) => void, argument: T): void {
    try {
      // After an await, a host with no async context has to be told the thread again.
      if (this.$runner === null) method.call(this, argument);
      else this.$runner.within(() => method.call(this, argument));
    } finally {
      this.$running = false;
      this.$runner = null;
    }
  }

  /** @internal */
  private $announce(): void {
    this.$callable = null;
    this.$cell.runDependents();
    this.done();
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}

function readOutcome<V>(outcome: unknown): V {
  if (outcome === CANCELLED) throw cancellation();
  if (outcome instanceof Failure) throw executionFailure(outcome.error);
  return outcome as V;
}

function statusOf(outcome: unknown, task: unknown): string {
  if (outcome === undefined) return `Not completed, task = ${describe(task)}`;
  if (outcome === CANCELLED) return "Cancelled";
  return outcome instanceof Failure ? `Completed exceptionally: ${textOfThrown(outcome.error)}` : "Completed normally";
}
