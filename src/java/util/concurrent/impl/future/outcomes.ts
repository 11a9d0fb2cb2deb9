/* How an outcome is passed on and read: which exception wraps which. */
import { isError } from "../../../../../core/builtIns.js";
import { IllegalStateException } from "../../../../../core/exceptions.js";
import { describe } from "../../../../../core/text.js";
import { CancellationException, CompletionException, ExecutionException } from "../../executionExceptions.js";
import { FutureState } from "../../FutureState.js";
import { Failure } from "./Cell.js";

/** The text of anything that was thrown. It never throws itself. */
export function textOfThrown(error: unknown): string {
  try {
    if (isError(error) || typeof error === "string") return String(error);
  } catch {
    // Its own toString has failed.
  }
  return describe(error);
}

export function executionFailure(cause: unknown): ExecutionException {
  return new ExecutionException(textOfThrown(cause), cause);
}

/** What a stage fails with, when its function or its source has failed with `error`. */
export function completionFailure(error: unknown): CompletionException {
  return error instanceof CompletionException ? error : new CompletionException(textOfThrown(error), error);
}

/** A source's outcome, as that of a stage which passes it on. */
export function relayed(outcome: unknown): unknown {
  return outcome instanceof Failure ? new Failure(completionFailure(outcome.error)) : outcome;
}

/** What was thrown in the first place. */
export function unwrapped(error: unknown): unknown {
  return error instanceof CompletionException ? (error.getCause() ?? error) : error;
}

/** Returns the result of a completable future, or throws its failure as `wrap` has it. */
function resultOrThrow<T>(outcome: unknown, wrap: (error: unknown) => unknown): T {
  if (!(outcome instanceof Failure)) return outcome as T;
  const { error } = outcome;
  throw error instanceof CancellationException ? cancellation(error) : wrap(error);
}

export function readForGet<T>(outcome: unknown): T {
  return resultOrThrow(outcome, (error) => executionFailure(unwrapped(error)));
}

export function readForJoin<T>(outcome: unknown): T {
  return resultOrThrow(outcome, completionFailure);
}

export function cancellation(cause?: unknown): CancellationException {
  return new CancellationException("the future was cancelled", cause);
}

export function stateOf(outcome: unknown, cancelled: boolean): FutureState {
  if (outcome === undefined) return FutureState.RUNNING;
  if (cancelled) return FutureState.CANCELLED;
  return outcome instanceof Failure ? FutureState.FAILED : FutureState.SUCCESS;
}

/** The check of `resultNow` and `exceptionNow`. */
export function requireState(state: FutureState, wanted: FutureState): void {
  if (state === wanted) return;
  const missing = wanted === FutureState.SUCCESS ? "result" : "exception";
  throw new IllegalStateException(`the future has no ${missing}: its state is ${state.name()}`);
}
