import { failExpecting, isPromise, requireFunction, requireNonNull } from "../../../core/checks.js";
import { declareClass } from "../../../core/classes.js";
import { UnsupportedOperationException } from "../../../core/exceptions.js";
import { INSPECT } from "../../../core/inspect.js";
import type { LongLike } from "../../../core/long.js";
import { runInScope } from "../../../waiting/context.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import { requireRunnable } from "../../lang/impl/runnables.js";
import type { Runnable } from "../../lang/Runnable.js";
import { isIterable } from "../impl/collection/inputs.js";
import type { CompletionStage } from "./CompletionStage.js";
import { CancellationException } from "./executionExceptions.js";
import type { Executor, ExecutorLike } from "./Executor.js";
import type { Future } from "./Future.js";
import { FutureState } from "./FutureState.js";
import { toExecutor } from "./impl/executor/parts.js";
import { DEFAULT_EXECUTOR, delayedBy, runLater } from "./impl/future/asyncSupport.js";
import { awaitOutcome, awaitOutcomeUninterruptibly } from "./impl/future/awaitOutcome.js";
import { Cell, Failure } from "./impl/future/Cell.js";
import { BothStage, EitherStage, followAll, followAny } from "./impl/future/joints.js";
import {
  cancellation,
  completionFailure,
  readForGet,
  readForJoin,
  requireState,
  stateOf,
  textOfThrown,
  unwrapped,
} from "./impl/future/outcomes.js";
import { follow, futureOf, Rule, Stage, type StageFunction, type Venue, venueOn } from "./impl/future/Stage.js";
import type { MaybeTimed } from "./impl/maybeTimed.js";
import { objectText } from "./impl/objectText.js";
import { TimeoutException } from "./TimeoutException.js";
import { millisOf, type TimeUnit } from "./TimeUnit.js";

/**
 * A future that any code can complete, and to which further steps can be attached as to any {@link CompletionStage}. It
 * cannot be awaited directly: write `await future.join()`. `CompletableFuture.from(promise)` turns a promise into a
 * future.
 *
 * - **Order:** stages run in the JVM's order. Those attached to the future that a call completes run newest first.
 *   Those attached to later stages run oldest first.
 * - **Threads:** the default executor starts a daemon thread for each task.
 * - **Failures:** a failure that no code reads is not reported anywhere. Any thrown value can be a cause.
 * - **Costs:** adding and running a stage are O(1), and a chain of any length uses no stack.
 *
 * @example
 * ```ts
 * const price = CompletableFuture.supplyAsync(async () => 40);
 * const tax = CompletableFuture.supplyAsync(() => 2).orTimeout(5, TimeUnit.SECONDS);
 * const text = price.thenCombine(tax, (a, b) => a + b).thenApply((sum) => `${sum} EUR`);
 * await text.exceptionally(() => "unknown").join(); // "42 EUR"
 * ```
 * @group java.util.concurrent
 */
export class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
  static {
    declareClass(this, "CompletableFuture");
  }

  /** @internal */
  readonly $cell = new Cell();

  /**
   * Has an executor call `supplier`.
   * @param executor - by default, one that starts a daemon thread for each task
   * @returns a future that completes with what `supplier` returns, or fails with what it throws
   * @throws NullPointerException if `supplier` or `executor` is null
   * @throws RejectedExecutionException if the executor does not take the task
   * @example
   * ```ts
   * const answer = CompletableFuture.supplyAsync(async () => {
   *   await Thread.sleep(1);
   *   return 42;
   * });
   * await answer.join(); // 42
   * ```
   */
  static supplyAsync<U>(supplier: () => U | PromiseLike<U>, executor?: ExecutorLike): CompletableFuture<U> {
    return new CompletableFuture<U>().completeAsync(supplier, executor);
  }

  /**
   * Has an executor run `task`.
   * @param executor - by default, one that starts a daemon thread for each task
   * @returns a future that completes when `task` has finished, or fails with what it throws
   * @throws NullPointerException if `task` or `executor` is null
   * @throws RejectedExecutionException if the executor does not take the task
   */
  static runAsync(task: Runnable, executor?: ExecutorLike): CompletableFuture<void> {
    return launch(new CompletableFuture<void>(), Rule.Run, functionOf(task), executor);
  }

  /** A future that is already complete, with `value` as its result. */
  static completedFuture<U>(value: U): CompletableFuture<U> {
    return settled(new CompletableFuture<U>(), value);
  }

  /** A stage that is already complete, with `value` as its result. It offers only the methods of `CompletionStage`. */
  static completedStage<U>(value: U): CompletionStage<U> {
    return settled(new MinimalStage<U>(), value);
  }

  /**
   * A future that has failed with `error`.
   * @throws NullPointerException if `error` is null
   */
  static failedFuture<U = never>(error: unknown): CompletableFuture<U> {
    return settled(new CompletableFuture<U>(), failureOf(error));
  }

  /**
   * A stage that has failed with `error`, and offers only the methods of `CompletionStage`.
   * @throws NullPointerException if `error` is null
   */
  static failedStage<U = never>(error: unknown): CompletionStage<U> {
    return settled(new MinimalStage<U>(), failureOf(error));
  }

  /**
   * Turns a promise into a future, which gets its result or its exception when the promise settles. Java has no such
   * method.
   * @throws NullPointerException if `promise` is null
   * @throws IllegalArgumentException if `promise` is not a promise
   * @example
   * ```ts
   * const future = CompletableFuture.from(Promise.resolve(20));
   * await future.thenApply((n) => n + 1).join(); // 21
   * ```
   */
  static from<U>(promise: PromiseLike<U>): CompletableFuture<U> {
    if (!isPromise(requireNonNull(promise, "the promise"))) failExpecting("a promise", promise);
    const future = new CompletableFuture<U>();
    // The thread of this call has gone on to other work by then, so the stages run as outside code.
    void Promise.resolve(promise).then(
      (value) => runInScope(null, () => future.complete(value)),
      (error) => runInScope(null, () => future.completeExceptionally(error ?? completionFailure(error))),
    );
    return future;
  }

  /**
   * A future that completes when all the futures of an array or a collection have. If any have failed, it fails with
   * the exception of the first of those in the list.
   * @throws NullPointerException if one of the futures is null
   */
  static allOf(futures: Iterable<CompletableFuture<unknown>>): CompletableFuture<void>;
  /**
   * A future that completes when all the given futures have. It has no result: read theirs. If any have failed, it
   * fails with the exception of the first of those in the list.
   * @throws NullPointerException if one of the futures is null
   * @example
   * ```ts
   * const parts = [1, 2, 3].map((n) => CompletableFuture.supplyAsync(() => n * n));
   * await CompletableFuture.allOf(...parts).join();
   * parts.map((part) => part.resultNow()); // [1, 4, 9]
   * ```
   */
  static allOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<void>;
  static allOf(...args: unknown[]): CompletableFuture<void> {
    const sources = futuresIn(args).map((future) => future.$cell);
    const all = new CompletableFuture<void>();
    if (sources.length === 0) all.$cell.settle(null);
    else followAll(sources, all.$cell);
    return all;
  }

  /**
   * A future with the result or the exception of whichever future of an array or a collection completes first. The
   * others are not cancelled.
   * @throws NullPointerException if one of the futures is null
   */
  static anyOf<U>(futures: Iterable<CompletableFuture<U>>): CompletableFuture<U>;
  /**
   * A future with the result or the exception of whichever of the given futures completes first. The others are not
   * cancelled, and keep no reference to the new future.
   * @throws NullPointerException if one of the futures is null
   * @example
   * ```ts
   * const never = new CompletableFuture<string>();
   * await CompletableFuture.anyOf(
   *   never,
   *   CompletableFuture.completedFuture("first"),
   * ).join(); // "first"
   * ```
   */
  static anyOf<U extends unknown[]>(
    ...futures: { [I in keyof U]: CompletableFuture<U[I]> }
  ): CompletableFuture<U[number]>;
  static anyOf(...args: unknown[]): CompletableFuture<unknown> {
    const futures = futuresIn(args);
    if (futures.length === 1) return following(futures[0], futures[0].newIncompleteFuture());
    const any = new CompletableFuture();
    const sources = futures.map((future) => future.$cell);
    followAny(sources, any.$cell);
    return any;
  }

  /**
   * An executor that waits for `delay`, and then passes each task on to `executor`.
   * @param executor - by default, one that starts a daemon thread for each task
   * @throws NullPointerException if `unit` or `executor` is null
   */
  static delayedExecutor(delay: LongLike, unit: TimeUnit, executor: ExecutorLike = DEFAULT_EXECUTOR): Executor {
    return delayedBy(millisOf(delay, unit), toExecutor(executor));
  }

  get(options?: WaitOptions): Promise<T>;
  get(timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<T>;
  get(...args: MaybeTimed): Promise<T> {
    return awaitOutcome(this.$cell, readForGet<T>, args);
  }

  /**
   * Waits until the future is complete, and resolves with its result. Unlike `get`, it cannot be interrupted.
   * @throws CompletionException if the future has failed; what was thrown is the cause
   * @throws CancellationException if the future was cancelled
   */
  join(): Promise<T> {
    return awaitOutcomeUninterruptibly(this.$cell, readForJoin<T>);
  }

  /**
   * The result, or `valueIfAbsent` if the future is not complete. It never waits.
   * @throws CompletionException if it has failed; what was thrown is the cause
   * @throws CancellationException if it was cancelled
   */
  getNow<U = T>(valueIfAbsent: U): T | U {
    return this.$cell.isDone ? readForJoin<T>(this.$cell.outcome) : ((valueIfAbsent ?? null) as U);
  }

  resultNow(): T {
    requireState(stateOfCell(this.$cell), FutureState.SUCCESS);
    return this.$cell.outcome as T;
  }

  exceptionNow(): unknown {
    requireState(stateOfCell(this.$cell), FutureState.FAILED);
    return unwrapped((this.$cell.outcome as Failure).error);
  }

  state(): Future.State {
    return stateOfCell(this.$cell);
  }

  isDone(): boolean {
    return this.$cell.isDone;
  }

  isCancelled(): boolean {
    return isCancellation(this.$cell.outcome);
  }

  /** Whether it has failed or was cancelled. */
  isCompletedExceptionally(): boolean {
    return this.$cell.outcome instanceof Failure;
  }

  /**
   * Completes the future with `value`, unless it is already complete. A future of `void` also takes `null`.
   * @returns whether this call completed it
   * @example
   * ```ts
   * const reply = new CompletableFuture<string>();
   * const loud = reply.thenApply((text) => text.toUpperCase());
   * reply.complete("yes"); // true
   * reply.complete("no"); // false
   * await loud.join(); // "YES"
   * ```
   */
  complete(value: T | (T extends void ? null : never)): boolean {
    return completeCell(this.$cell, value);
  }

  /**
   * Makes the future fail with `error`, unless it is already complete.
   * @returns whether this call completed it
   * @throws NullPointerException if `error` is null
   */
  completeExceptionally(error: unknown): boolean {
    return completeCell(this.$cell, failureOf(error));
  }

  /**
   * Makes the future fail with a `CancellationException`, unless it is already complete. The stages that depend on it
   * fail too, but do not count as cancelled.
   * @param mayInterruptIfRunning - has no effect: nothing is interrupted
   * @returns whether the future is now cancelled
   */
  cancel(_mayInterruptIfRunning: boolean): boolean {
    const cell = this.$cell;
    return completeCell(cell, cell.isDone ? null : new Failure(cancellation())) || this.isCancelled();
  }

  /**
   * Has an executor call `supplier`, and complete this future with what it returns.
   * @param executor - by default, one that starts a daemon thread for each task
   * @returns this future
   * @throws NullPointerException if `supplier` or `executor` is null
   * @throws RejectedExecutionException if the executor does not take the task
   */
  completeAsync(supplier: () => T | PromiseLike<T>, executor?: ExecutorLike): CompletableFuture<T> {
    requireFunction(supplier, "the supplier");
    return launch(this, Rule.Apply, () => supplier(), executor);
  }

  /**
   * Makes this future fail with a `TimeoutException` if it is not complete within `timeout`.
   * @returns this future
   * @throws NullPointerException if `unit` is null
   * @example
   * ```ts
   * const reply = new CompletableFuture<string>().orTimeout(
   *   5,
   *   TimeUnit.MILLISECONDS,
   * );
   * await reply.handle((_, error) => error instanceof TimeoutException).join(); // true
   * ```
   */
  orTimeout(timeout: LongLike, unit: TimeUnit): CompletableFuture<T> {
    const millis = millisOf(timeout, unit);
    const expire = (): boolean => this.completeExceptionally(new TimeoutException(`not done within ${millis} ms`));
    setDeadline(this, millis, expire);
    return this;
  }

  /**
   * Completes this future with `value` if it is not complete within `timeout`.
   * @returns this future
   * @throws NullPointerException if `unit` is null
   * @example
   * ```ts
   * const reply = new CompletableFuture<string>().completeOnTimeout(
   *   "no reply",
   *   5,
   *   TimeUnit.MILLISECONDS,
   * );
   * await reply.join(); // "no reply"
   * ```
   */
  completeOnTimeout(
    value: T | (T extends void ? null : never),
    timeout: LongLike,
    unit: TimeUnit,
  ): CompletableFuture<T> {
    setDeadline(this, millisOf(timeout, unit), () => this.complete(value));
    return this;
  }

  /** Sets the result, even if the future is done. Stages that have run do not run again. */
  obtrudeValue(value: T): void {
    obtrude(this.$cell, value ?? null);
  }

  /**
   * Makes the future fail, even if it is done. Stages that have run do not run again.
   * @throws NullPointerException if `error` is null
   */
  obtrudeException(error: unknown): void {
    obtrude(this.$cell, failureOf(error));
  }

  thenApply<U>(fn: (value: T) => U | PromiseLike<U>): CompletableFuture<U> {
    return after(this, Rule.Apply, fn, null);
  }

  thenApplyAsync<U>(fn: (value: T) => U | PromiseLike<U>, executor?: ExecutorLike): CompletableFuture<U> {
    return after(this, Rule.Apply, fn, venueOf(this, executor));
  }

  thenAccept(action: (value: T) => unknown): CompletableFuture<void> {
    return after(this, Rule.Accept, action, null);
  }

  thenAcceptAsync(action: (value: T) => unknown, executor?: ExecutorLike): CompletableFuture<void> {
    return after(this, Rule.Accept, action, venueOf(this, executor));
  }

  thenRun(action: Runnable): CompletableFuture<void> {
    return after(this, Rule.Run, functionOf(action), null);
  }

  thenRunAsync(action: Runnable, executor?: ExecutorLike): CompletableFuture<void> {
    return after(this, Rule.Run, functionOf(action), venueOf(this, executor));
  }

  thenCompose<U>(fn: (value: T) => CompletionStage<U> | PromiseLike<CompletionStage<U>>): CompletableFuture<U> {
    return after(this, Rule.Compose, fn, null);
  }

  thenComposeAsync<U>(
    fn: (value: T) => CompletionStage<U> | PromiseLike<CompletionStage<U>>,
    executor?: ExecutorLike,
  ): CompletableFuture<U> {
    return after(this, Rule.Compose, fn, venueOf(this, executor));
  }

  thenCombine<U, V>(
    other: CompletionStage<U>,
    fn: (value: T, otherValue: U) => V | PromiseLike<V>,
  ): CompletableFuture<V> {
    return afterBoth(this, other, Rule.Apply, fn, null);
  }

  thenCombineAsync<U, V>(
    other: CompletionStage<U>,
    fn: (value: T, otherValue: U) => V | PromiseLike<V>,
    executor?: ExecutorLike,
  ): CompletableFuture<V> {
    return afterBoth(this, other, Rule.Apply, fn, venueOf(this, executor));
  }

  thenAcceptBoth<U>(other: CompletionStage<U>, action: (value: T, otherValue: U) => unknown): CompletableFuture<void> {
    return afterBoth(this, other, Rule.Accept, action, null);
  }

  thenAcceptBothAsync<U>(
    other: CompletionStage<U>,
    action: (value: T, otherValue: U) => unknown,
    executor?: ExecutorLike,
  ): CompletableFuture<void> {
    return afterBoth(this, other, Rule.Accept, action, venueOf(this, executor));
  }

  runAfterBoth(other: CompletionStage<unknown>, action: Runnable): CompletableFuture<void> {
    return afterBoth(this, other, Rule.Run, functionOf(action), null);
  }

  runAfterBothAsync(
    other: CompletionStage<unknown>,
    action: Runnable,
    executor?: ExecutorLike,
  ): CompletableFuture<void> {
    return afterBoth(this, other, Rule.Run, functionOf(action), venueOf(this, executor));
  }

  applyToEither<U>(other: CompletionStage<T>, fn: (value: T) => U | PromiseLike<U>): CompletableFuture<U> {
    return afterEither(this, other, Rule.Apply, fn, null);
  }

  applyToEitherAsync<U>(
    other: CompletionStage<T>,
    fn: (value: T) => U | PromiseLike<U>,
    executor?: ExecutorLike,
  ): CompletableFuture<U> {
    return afterEither(this, other, Rule.Apply, fn, venueOf(this, executor));
  }

  acceptEither(other: CompletionStage<T>, action: (value: T) => unknown): CompletableFuture<void> {
    return afterEither(this, other, Rule.Accept, action, null);
  }

  acceptEitherAsync(
    other: CompletionStage<T>,
    action: (value: T) => unknown,
    executor?: ExecutorLike,
  ): CompletableFuture<void> {
    return afterEither(this, other, Rule.Accept, action, venueOf(this, executor));
  }

  runAfterEither(other: CompletionStage<unknown>, action: Runnable): CompletableFuture<void> {
    return afterEither(this, other, Rule.Run, functionOf(action), null);
  }

  runAfterEitherAsync(
    other: CompletionStage<unknown>,
    action: Runnable,
    executor?: ExecutorLike,
  ): CompletableFuture<void> {
    return afterEither(this, other, Rule.Run, functionOf(action), venueOf(this, executor));
  }

  handle<U>(fn: (value: NoInfer<T> | null, error: unknown) => U | PromiseLike<U>): CompletableFuture<U> {
    return after(this, Rule.Handle, fn, null);
  }

  handleAsync<U>(
    fn: (value: NoInfer<T> | null, error: unknown) => U | PromiseLike<U>,
    executor?: ExecutorLike,
  ): CompletableFuture<U> {
    return after(this, Rule.Handle, fn, venueOf(this, executor));
  }

  whenComplete(action: (value: NoInfer<T> | null, error: unknown) => unknown): CompletableFuture<T> {
    return after(this, Rule.Observe, action, null);
  }

  whenCompleteAsync(
    action: (value: NoInfer<T> | null, error: unknown) => unknown,
    executor?: ExecutorLike,
  ): CompletableFuture<T> {
    return after(this, Rule.Observe, action, venueOf(this, executor));
  }

  exceptionally<U = T>(fn: (error: unknown) => U | PromiseLike<U>): CompletableFuture<T | U> {
    return after(this, Rule.Recover, fn, null);
  }

  exceptionallyAsync<U = T>(
    fn: (error: unknown) => U | PromiseLike<U>,
    executor?: ExecutorLike,
  ): CompletableFuture<T | U> {
    return after(this, Rule.Recover, fn, venueOf(this, executor));
  }

  exceptionallyCompose<U = T>(
    fn: (error: unknown) => CompletionStage<U> | PromiseLike<CompletionStage<U>>,
  ): CompletableFuture<T | U> {
    return after(this, Rule.RecoverCompose, fn, null);
  }

  exceptionallyComposeAsync<U = T>(
    fn: (error: unknown) => CompletionStage<U> | PromiseLike<CompletionStage<U>>,
    executor?: ExecutorLike,
  ): CompletableFuture<T | U> {
    return after(this, Rule.RecoverCompose, fn, venueOf(this, executor));
  }

  toCompletableFuture(): CompletableFuture<T> {
    return this;
  }

  /** A new future that completes as this one does. Completing or cancelling the copy does not affect this one. */
  copy(): CompletableFuture<T> {
    return following(this, this.newIncompleteFuture<T>());
  }

  /**
   * A stage that completes as this future does, for callers that must not complete it. Every method that
   * `CompletionStage` lacks throws `UnsupportedOperationException` on it.
   */
  minimalCompletionStage(): CompletionStage<T> {
    return following(this, new MinimalStage<T>());
  }

  /** Makes the future that methods such as `thenApply` return. Override it to have them return your own subclass. */
  newIncompleteFuture<U>(): CompletableFuture<U> {
    return new CompletableFuture<U>();
  }

  /** The executor of the `…Async` methods when they are given none. It starts a daemon thread for each task. */
  defaultExecutor(): Executor {
    return DEFAULT_EXECUTOR;
  }

  /** How many stages and calls are waiting for this future. It takes O(n). */
  getNumberOfDependents(): number {
    return this.$cell.countDependents();
  }

  /**
   * A description that ends in `[Not completed]`, `[Not completed, 2 dependents]`, `[Completed normally]` or
   * `[Completed exceptionally: …]`.
   */
  toString(): string {
    return objectText(this, CompletableFuture, "CompletableFuture", statusOf(this.$cell));
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}

const BEYOND_A_STAGE = [
  "get",
  "getNow",
  "join",
  "resultNow",
  "exceptionNow",
  "state",
  "isDone",
  "isCancelled",
  "isCompletedExceptionally",
  "complete",
  "completeExceptionally",
  "completeAsync",
  "cancel",
  "orTimeout",
  "completeOnTimeout",
  "obtrudeValue",
  "obtrudeException",
  "getNumberOfDependents",
] satisfies (keyof CompletableFuture<unknown>)[];

/** A stage that its holder can neither read nor complete. It is here because it and its parent need each other. */
class MinimalStage<T> extends CompletableFuture<T> {
  static {
    declareClass(this, "MinimalStage");
    for (const name of BEYOND_A_STAGE) {
      this.prototype[name] = () => {
        throw new UnsupportedOperationException(`a minimal stage has no ${name}; call toCompletableFuture() first`);
      };
    }
  }

  override newIncompleteFuture<U>(): CompletableFuture<U> {
    return new MinimalStage<U>();
  }

  override toCompletableFuture(): CompletableFuture<T> {
    return following(this, new CompletableFuture<T>());
  }
}

type AnyFuture = CompletableFuture<unknown>;

function after<U>(source: AnyFuture, rule: Rule, fn: unknown, venue: Venue | null): CompletableFuture<U> {
  const checked = stageFunction(fn);
  const future = source.newIncompleteFuture<U>();
  new Stage(source.$cell, future.$cell, rule, checked, venue).start();
  return future;
}

function afterBoth<U>(
  first: AnyFuture,
  other: unknown,
  rule: Rule,
  fn: unknown,
  venue: Venue | null,
): CompletableFuture<U> {
  const checked = stageFunction(fn);
  const second = futureOf(other, "the other stage");
  const future = first.newIncompleteFuture<U>();
  new BothStage(first.$cell, second.$cell, future.$cell, rule, checked, venue).start();
  return future;
}

function afterEither<U>(
  first: AnyFuture,
  other: unknown,
  rule: Rule,
  fn: unknown,
  venue: Venue | null,
): CompletableFuture<U> {
  const checked = stageFunction(fn);
  const second = futureOf(other, "the other stage");
  if (first.$cell.isDone || second.$cell.isDone) return after(first.$cell.isDone ? first : second, rule, fn, venue);
  const future = first.newIncompleteFuture<U>();
  new EitherStage(first.$cell, second.$cell, future.$cell, rule, checked, venue).start();
  return future;
}

/** Starts a first stage. Unlike that of a later one, its executor's refusal goes to the caller. */
function launch<U>(
  future: CompletableFuture<U>,
  rule: Rule,
  fn: StageFunction,
  executor: ExecutorLike | undefined,
): CompletableFuture<U> {
  const venue = venueOf(future, executor);
  const start = new Cell();
  start.settle(null);
  venue.executor.execute(new Stage(start, future.$cell, rule, fn, venue).asTask());
  return future;
}

/** Calls `expire` unless the future is done within the time. If it is, the timer goes at once. */
function setDeadline(future: AnyFuture, millis: number, expire: () => void): void {
  if (!future.$cell.isDone) future.whenComplete(runLater(millis, () => future.isDone() || expire()));
}

function venueOf(future: AnyFuture, executor: ExecutorLike | undefined): Venue {
  return venueOn(toExecutor(executor === undefined ? future.defaultExecutor() : executor));
}

function stageFunction(fn: unknown): StageFunction {
  requireFunction(fn, "the stage's function");
  return fn as StageFunction;
}

function functionOf(task: Runnable): StageFunction {
  requireRunnable(task);
  // A bound function, unlike an arrow, still shows whether the method is async.
  return typeof task === "function" ? task : task.run.bind(task);
}

/** The arguments of `allOf` and `anyOf`, in either form. */
function futuresIn(args: unknown[]): AnyFuture[] {
  const items = args.length === 1 && isIterable(args[0]) ? [...args[0]] : args;
  return items.map((item) => (item instanceof CompletableFuture ? item : futureOf(item, "each future")));
}

function following<U>(source: AnyFuture, target: CompletableFuture<U>): CompletableFuture<U> {
  follow(source.$cell, target.$cell);
  return target;
}

function settled<U>(future: CompletableFuture<U>, outcome: unknown): CompletableFuture<U> {
  future.$cell.settle(outcome);
  return future;
}

function completeCell(cell: Cell, outcome: unknown): boolean {
  const first = cell.settle(outcome);
  cell.runDependents();
  return first;
}

function obtrude(cell: Cell, outcome: unknown): void {
  if (!cell.settle(outcome)) cell.outcome = outcome;
  cell.runDependents();
}

function failureOf(error: unknown): Failure {
  return new Failure(requireNonNull(error, "the exception"));
}

function isCancellation(outcome: unknown): boolean {
  return outcome instanceof Failure && outcome.error instanceof CancellationException;
}

function stateOfCell({ outcome }: Cell): FutureState {
  return stateOf(outcome, isCancellation(outcome));
}

function statusOf(cell: Cell): string {
  const { outcome } = cell;
  if (outcome instanceof Failure) return `Completed exceptionally: ${textOfThrown(outcome.error)}`;
  if (cell.isDone) return "Completed normally";
  const dependents = cell.countDependents();
  return dependents === 0 ? "Not completed" : `Not completed, ${dependents} dependents`;
}
