import type { Runnable } from "../../lang/Runnable.js";
import type { CompletableFuture } from "./CompletableFuture.js";
import type { ExecutorLike } from "./Executor.js";
import { havingMethods } from "../../../core/havingMethods.js";

/**
 * A step of a computation, to which further steps can be added. Each method returns the new stage.
 *
 * - A method without `Async` runs its function within the call that completes this stage, or at once if that is done.
 * - A function may be async. Its stage is then done when the promise settles.
 * - A stage whose function throws, or whose source has failed, fails with a `CompletionException`. Its cause is what was
 *   thrown in the first place.
 * - Each method throws `NullPointerException` at once if its function, its other stage or its executor is null.
 * @group java.util.concurrent
 */
export interface CompletionStage<T> {
  /** A stage of what `fn` makes of this stage's result. */
  thenApply<U>(fn: (value: T) => U | PromiseLike<U>): CompletionStage<U>;
  /** As `thenApply`, but run by `executor`, or else by the default executor. */
  thenApplyAsync<U>(fn: (value: T) => U | PromiseLike<U>, executor?: ExecutorLike): CompletionStage<U>;

  /** A stage that is done once `action` has been given this stage's result. */
  thenAccept(action: (value: T) => unknown): CompletionStage<void>;
  /** As `thenAccept`, but run by `executor`, or else by the default executor. */
  thenAcceptAsync(action: (value: T) => unknown, executor?: ExecutorLike): CompletionStage<void>;

  /** A stage that is done once this one has succeeded and `action` has run. */
  thenRun(action: Runnable): CompletionStage<void>;
  /** As `thenRun`, but run by `executor`, or else by the default executor. */
  thenRunAsync(action: Runnable, executor?: ExecutorLike): CompletionStage<void>;

  /** A stage that follows the stage which `fn` makes of this one's result. */
  thenCompose<U>(fn: (value: T) => CompletionStage<U> | PromiseLike<CompletionStage<U>>): CompletionStage<U>;
  /** As `thenCompose`, but run by `executor`, or else by the default executor. */
  thenComposeAsync<U>(
    fn: (value: T) => CompletionStage<U> | PromiseLike<CompletionStage<U>>,
    executor?: ExecutorLike,
  ): CompletionStage<U>;

  /** A stage of what `fn` makes of both results. It waits for both stages, even if one has failed. */
  thenCombine<U, V>(other: CompletionStage<U>, fn: (value: T, otherValue: U) => V | PromiseLike<V>): CompletionStage<V>;
  /** As `thenCombine`, but run by `executor`, or else by the default executor. */
  thenCombineAsync<U, V>(
    other: CompletionStage<U>,
    fn: (value: T, otherValue: U) => V | PromiseLike<V>,
    executor?: ExecutorLike,
  ): CompletionStage<V>;

  /** A stage that is done once `action` has been given both results. */
  thenAcceptBoth<U>(other: CompletionStage<U>, action: (value: T, otherValue: U) => unknown): CompletionStage<void>;
  /** As `thenAcceptBoth`, but run by `executor`, or else by the default executor. */
  thenAcceptBothAsync<U>(
    other: CompletionStage<U>,
    action: (value: T, otherValue: U) => unknown,
    executor?: ExecutorLike,
  ): CompletionStage<void>;

  /** A stage that is done once both have succeeded and `action` has run. */
  runAfterBoth(other: CompletionStage<unknown>, action: Runnable): CompletionStage<void>;
  /** As `runAfterBoth`, but run by `executor`, or else by the default executor. */
  runAfterBothAsync(other: CompletionStage<unknown>, action: Runnable, executor?: ExecutorLike): CompletionStage<void>;

  /**
   * A stage of what `fn` makes of the result of whichever stage is done first. If that one fails, so does the new one.
   */
  applyToEither<U>(other: CompletionStage<T>, fn: (value: T) => U | PromiseLike<U>): CompletionStage<U>;
  /** As `applyToEither`, but run by `executor`, or else by the default executor. */
  applyToEitherAsync<U>(
    other: CompletionStage<T>,
    fn: (value: T) => U | PromiseLike<U>,
    executor?: ExecutorLike,
  ): CompletionStage<U>;

  /** A stage that is done once `action` has been given the result of whichever stage is done first. */
  acceptEither(other: CompletionStage<T>, action: (value: T) => unknown): CompletionStage<void>;
  /** As `acceptEither`, but run by `executor`, or else by the default executor. */
  acceptEitherAsync(
    other: CompletionStage<T>,
    action: (value: T) => unknown,
    executor?: ExecutorLike,
  ): CompletionStage<void>;

  /** A stage that is done once the first of the two has succeeded and `action` has run. */
  runAfterEither(other: CompletionStage<unknown>, action: Runnable): CompletionStage<void>;
  /** As `runAfterEither`, but run by `executor`, or else by the default executor. */
  runAfterEitherAsync(
    other: CompletionStage<unknown>,
    action: Runnable,
    executor?: ExecutorLike,
  ): CompletionStage<void>;

  /** A stage of what `fn` makes of this stage's result and `null`, or of `null` and its exception. */
  handle<U>(fn: (value: NoInfer<T> | null, error: unknown) => U | PromiseLike<U>): CompletionStage<U>;
  /** As `handle`, but run by `executor`, or else by the default executor. */
  handleAsync<U>(
    fn: (value: NoInfer<T> | null, error: unknown) => U | PromiseLike<U>,
    executor?: ExecutorLike,
  ): CompletionStage<U>;

  /**
   * A stage with this one's outcome, once `action` has seen it as `handle` would. If `action` throws, the new stage fails
   * with that; but if this one has failed too, its exception wins and suppresses the other.
   */
  whenComplete(action: (value: NoInfer<T> | null, error: unknown) => unknown): CompletionStage<T>;
  /** As `whenComplete`, but run by `executor`, or else by the default executor. */
  whenCompleteAsync(
    action: (value: NoInfer<T> | null, error: unknown) => unknown,
    executor?: ExecutorLike,
  ): CompletionStage<T>;

  /** A stage with this one's result, or else with what `fn` makes of its exception. */
  exceptionally<U = T>(fn: (error: unknown) => U | PromiseLike<U>): CompletionStage<T | U>;
  /** As `exceptionally`, but run by `executor`, or else by the default executor. */
  exceptionallyAsync<U = T>(
    fn: (error: unknown) => U | PromiseLike<U>,
    executor?: ExecutorLike,
  ): CompletionStage<T | U>;

  /** A stage with this one's result, or else one that follows the stage which `fn` makes of its exception. */
  exceptionallyCompose<U = T>(
    fn: (error: unknown) => CompletionStage<U> | PromiseLike<CompletionStage<U>>,
  ): CompletionStage<T | U>;
  /** As `exceptionallyCompose`, but run by `executor`, or else by the default executor. */
  exceptionallyComposeAsync<U = T>(
    fn: (error: unknown) => CompletionStage<U> | PromiseLike<CompletionStage<U>>,
    executor?: ExecutorLike,
  ): CompletionStage<T | U>;

  /** A future that has this stage's outcome. A `CompletableFuture` returns itself. */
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
