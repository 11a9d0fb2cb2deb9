import type { Runnable } from "../../lang/Runnable.js";
import type { CompletableFuture } from "./CompletableFuture.js";
import type { ExecutorLike } from "./Executor.js";
import { havingMethods } from "../../../core/havingMethods.js";

/**
 * A step of an asynchronous computation, to which further steps can be attached. Each method returns a new stage for
 * the step that it attaches.
 *
 * - A method without `Async` in its name runs its function within the call that completes this stage, or at once if
 *   this stage is already complete. An `…Async` method hands its function to an executor.
 * - A function may be async. Its stage completes when the promise settles.
 * - If a function throws, its stage fails with a `CompletionException` whose cause is what was thrown. The stages that
 *   depend on a failed one fail in the same way, without running, until `handle` or `exceptionally` recovers.
 *
 * @throws NullPointerException if `other`, `fn`, `action` or `executor` is null
 * @group java.util.concurrent
 */
export interface CompletionStage<T> {
  /**
   * When this stage succeeds, calls `fn` with its result.
   * @returns a stage that completes with what `fn` returns
   * @example
   * ```ts
   * const word = CompletableFuture.completedFuture("stage");
   * await word.thenApply((text) => text.length).join(); // 5
   * ```
   */
  thenApply<U>(fn: (value: T) => U | PromiseLike<U>): CompletionStage<U>;
  /**
   * When this stage succeeds, has an executor call `fn` with its result. In all else it is like `thenApply`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  thenApplyAsync<U>(fn: (value: T) => U | PromiseLike<U>, executor?: ExecutorLike): CompletionStage<U>;

  /**
   * When this stage succeeds, calls `action` with its result.
   * @returns a stage that completes when `action` has finished
   * @example
   * ```ts
   * const seen: string[] = [];
   * await CompletableFuture.completedFuture("done")
   *   .thenAccept((text) => seen.push(text))
   *   .join();
   * seen; // ["done"]
   * ```
   */
  thenAccept(action: (value: T) => unknown): CompletionStage<void>;
  /**
   * When this stage succeeds, has an executor call `action` with its result. In all else it is like `thenAccept`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  thenAcceptAsync(action: (value: T) => unknown, executor?: ExecutorLike): CompletionStage<void>;

  /**
   * When this stage succeeds, runs `action`, which is not given the result.
   * @returns a stage that completes when `action` has finished
   */
  thenRun(action: Runnable): CompletionStage<void>;
  /**
   * When this stage succeeds, has an executor run `action`. In all else it is like `thenRun`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  thenRunAsync(action: Runnable, executor?: ExecutorLike): CompletionStage<void>;

  /**
   * When this stage succeeds, calls `fn` with its result to start another stage.
   * @returns a stage that completes as that other stage does
   * @example
   * ```ts
   * const nameOf = (id: number) =>
   *   CompletableFuture.supplyAsync(() => `user ${id}`);
   * await CompletableFuture.completedFuture(7).thenCompose(nameOf).join(); // "user 7"
   * ```
   */
  thenCompose<U>(fn: (value: T) => CompletionStage<U> | PromiseLike<CompletionStage<U>>): CompletionStage<U>;
  /**
   * When this stage succeeds, has an executor call `fn` with its result to start another stage. In all else it is like
   * `thenCompose`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  thenComposeAsync<U>(
    fn: (value: T) => CompletionStage<U> | PromiseLike<CompletionStage<U>>,
    executor?: ExecutorLike,
  ): CompletionStage<U>;

  /**
   * When this stage and `other` have both succeeded, calls `fn` with the two results. If one of them fails, the new
   * stage fails too, but only once both are complete.
   * @returns a stage that completes with what `fn` returns
   * @example
   * ```ts
   * const price = CompletableFuture.supplyAsync(() => 3);
   * const amount = CompletableFuture.supplyAsync(() => 4);
   * await price.thenCombine(amount, (each, count) => each * count).join(); // 12
   * ```
   */
  thenCombine<U, V>(other: CompletionStage<U>, fn: (value: T, otherValue: U) => V | PromiseLike<V>): CompletionStage<V>;
  /**
   * When this stage and `other` have both succeeded, has an executor call `fn` with the two results. In all else it is
   * like `thenCombine`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  thenCombineAsync<U, V>(
    other: CompletionStage<U>,
    fn: (value: T, otherValue: U) => V | PromiseLike<V>,
    executor?: ExecutorLike,
  ): CompletionStage<V>;

  /**
   * When this stage and `other` have both succeeded, calls `action` with the two results.
   * @returns a stage that completes when `action` has finished
   */
  thenAcceptBoth<U>(other: CompletionStage<U>, action: (value: T, otherValue: U) => unknown): CompletionStage<void>;
  /**
   * When this stage and `other` have both succeeded, has an executor call `action` with the two results. In all else it
   * is like `thenAcceptBoth`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  thenAcceptBothAsync<U>(
    other: CompletionStage<U>,
    action: (value: T, otherValue: U) => unknown,
    executor?: ExecutorLike,
  ): CompletionStage<void>;

  /**
   * When this stage and `other` have both succeeded, runs `action`, which is not given their results.
   * @returns a stage that completes when `action` has finished
   */
  runAfterBoth(other: CompletionStage<unknown>, action: Runnable): CompletionStage<void>;
  /**
   * When this stage and `other` have both succeeded, has an executor run `action`. In all else it is like
   * `runAfterBoth`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  runAfterBothAsync(other: CompletionStage<unknown>, action: Runnable, executor?: ExecutorLike): CompletionStage<void>;

  /**
   * Calls `fn` with the result of this stage or of `other`, whichever completes first. If that one has failed, the new
   * stage fails too.
   * @returns a stage that completes with what `fn` returns
   * @example
   * ```ts
   * const slow = new CompletableFuture<string>();
   * const fast = CompletableFuture.completedFuture("cache");
   * await slow.applyToEither(fast, (source) => `from ${source}`).join(); // "from cache"
   * ```
   */
  applyToEither<U>(other: CompletionStage<T>, fn: (value: T) => U | PromiseLike<U>): CompletionStage<U>;
  /**
   * Has an executor call `fn` with the result of this stage or of `other`, whichever completes first. In all else it is
   * like `applyToEither`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  applyToEitherAsync<U>(
    other: CompletionStage<T>,
    fn: (value: T) => U | PromiseLike<U>,
    executor?: ExecutorLike,
  ): CompletionStage<U>;

  /**
   * Calls `action` with the result of this stage or of `other`, whichever completes first. If that one has failed, the
   * new stage fails too.
   * @returns a stage that completes when `action` has finished
   */
  acceptEither(other: CompletionStage<T>, action: (value: T) => unknown): CompletionStage<void>;
  /**
   * Has an executor call `action` with the result of this stage or of `other`, whichever completes first. In all else
   * it is like `acceptEither`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  acceptEitherAsync(
    other: CompletionStage<T>,
    action: (value: T) => unknown,
    executor?: ExecutorLike,
  ): CompletionStage<void>;

  /**
   * Runs `action` when this stage or `other` completes, whichever is first. If that one has failed, the new stage fails
   * instead.
   * @returns a stage that completes when `action` has finished
   */
  runAfterEither(other: CompletionStage<unknown>, action: Runnable): CompletionStage<void>;
  /**
   * Has an executor run `action` when this stage or `other` completes, whichever is first. In all else it is like
   * `runAfterEither`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  runAfterEitherAsync(
    other: CompletionStage<unknown>,
    action: Runnable,
    executor?: ExecutorLike,
  ): CompletionStage<void>;

  /**
   * When this stage completes, whether it succeeds or fails, calls `fn` with the outcome.
   * @param fn - is given the result and `null`, or `null` and the exception
   * @returns a stage that completes with what `fn` returns
   * @example
   * ```ts
   * const failed = CompletableFuture.failedFuture<number>(new Error("offline"));
   * await failed
   *   .handle((value, error) => (error === null ? `got ${value}` : "no answer"))
   *   .join(); // "no answer"
   * ```
   */
  handle<U>(fn: (value: NoInfer<T> | null, error: unknown) => U | PromiseLike<U>): CompletionStage<U>;
  /**
   * When this stage succeeds or fails, has an executor call `fn` with the outcome. In all else it is like `handle`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  handleAsync<U>(
    fn: (value: NoInfer<T> | null, error: unknown) => U | PromiseLike<U>,
    executor?: ExecutorLike,
  ): CompletionStage<U>;

  /**
   * When this stage completes, whether it succeeds or fails, shows the outcome to `action` and passes it on. If
   * `action` throws, the new stage fails with that exception. But if this stage has failed too, its own exception is
   * passed on, with the other added to it as suppressed.
   * @param action - is given the result and `null`, or `null` and the exception
   * @returns a stage with the same outcome as this one
   * @example
   * ```ts
   * const log: string[] = [];
   * const answer = CompletableFuture.completedFuture(42);
   * await answer.whenComplete((value) => log.push(`got ${value}`)).join(); // 42
   * log; // ["got 42"]
   * ```
   */
  whenComplete(action: (value: NoInfer<T> | null, error: unknown) => unknown): CompletionStage<T>;
  /**
   * When this stage succeeds or fails, has an executor show the outcome to `action`. In all else it is like
   * `whenComplete`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  whenCompleteAsync(
    action: (value: NoInfer<T> | null, error: unknown) => unknown,
    executor?: ExecutorLike,
  ): CompletionStage<T>;

  /**
   * If this stage fails, calls `fn` with the exception to get a result in its place. An exception that comes from an
   * earlier stage is wrapped in a `CompletionException`.
   * @returns a stage that completes with this stage's result, or else with what `fn` returns
   * @example
   * ```ts
   * const failed = CompletableFuture.failedFuture<string>(new Error("offline"));
   * await failed.exceptionally(() => "default").join(); // "default"
   * ```
   */
  exceptionally<U = T>(fn: (error: unknown) => U | PromiseLike<U>): CompletionStage<T | U>;
  /**
   * If this stage fails, has an executor call `fn` with the exception to get a result in its place. In all else it is
   * like `exceptionally`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  exceptionallyAsync<U = T>(
    fn: (error: unknown) => U | PromiseLike<U>,
    executor?: ExecutorLike,
  ): CompletionStage<T | U>;

  /**
   * If this stage fails, calls `fn` with the exception to start another stage in its place.
   * @returns a stage that completes with this stage's result, or else as that other stage does
   * @example
   * ```ts
   * const primary = CompletableFuture.failedFuture<string>(new Error("offline"));
   * await primary
   *   .exceptionallyCompose(() => CompletableFuture.supplyAsync(() => "backup"))
   *   .join(); // "backup"
   * ```
   */
  exceptionallyCompose<U = T>(
    fn: (error: unknown) => CompletionStage<U> | PromiseLike<CompletionStage<U>>,
  ): CompletionStage<T | U>;
  /**
   * If this stage fails, has an executor call `fn` with the exception to start another stage in its place. In all else
   * it is like `exceptionallyCompose`.
   * @param executor - by default, one that starts a daemon thread for each task
   */
  exceptionallyComposeAsync<U = T>(
    fn: (error: unknown) => CompletionStage<U> | PromiseLike<CompletionStage<U>>,
    executor?: ExecutorLike,
  ): CompletionStage<T | U>;

  /** A future that completes as this stage does. A `CompletableFuture` returns itself. */
  toCompletableFuture(): CompletableFuture<T>;
}

/**
 * What `instanceof CompletionStage` tests against.
 * @group java.util.concurrent
 */
export const CompletionStage = /* @__PURE__ */ havingMethods<CompletionStage<unknown>>(
  "thenApply",
  "toCompletableFuture",
);
