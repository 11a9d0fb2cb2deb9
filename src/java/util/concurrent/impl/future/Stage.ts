/* The dependents that complete one `CompletableFuture` from the outcome of others. */
import { failExpecting, isPromise, requireNonNull } from "../../../../../core/checks.js";
import { Throwable } from "../../../../../core/Throwable.js";
import { captureContext, type Context, runInContext, runInScope } from "../../../../../waiting/context.js";
import type { CompletableFuture } from "../../CompletableFuture.js";
import type { CompletionStage } from "../../CompletionStage.js";
import type { Executor } from "../../Executor.js";
import { runInBranch } from "../executor/branches.js";
import { rememberThread } from "../executor/threads.js";
import { Cell, Dependent, Failure } from "./Cell.js";
import { completionFailure, relayed } from "./outcomes.js";

/** When a stage calls its function, and what it makes of the result. Without a call, it passes on its source's outcome. */
export const enum Rule {
  /** On success. The result is the stage's. */
  Apply,
  /** On success. The result is dropped. */
  Accept,
  /** On success, with no arguments. The result is dropped. */
  Run,
  /** On success. The result is a stage to follow. */
  Compose,
  /** Always. The result is the stage's. */
  Handle,
  /** Always. The source's outcome is the stage's. */
  Observe,
  /** On failure. The result is the stage's. */
  Recover,
  /** On failure. The result is a stage to follow. */
  RecoverCompose,
}

export type StageFunction = (...args: unknown[]) => unknown;

/** Where an `…Async` stage runs, and the async context of the call that added it. */
export interface Venue {
  readonly executor: Executor;
  readonly context: Context | null;
}

export function venueOn(executor: Executor): Venue {
  return { executor, context: captureContext() };
}

/** The future behind any `CompletionStage`. */
export function futureOf(stage: unknown, name: string): CompletableFuture<unknown> {
  const candidate = requireNonNull(stage, name) as Partial<CompletionStage<unknown>>;
  const future = candidate.toCompletableFuture?.();
  if (future?.$cell instanceof Cell) return future;
  const hint = isPromise(stage) ? "; CompletableFuture.from(promise) makes one of a promise" : "";
  failExpecting(`a CompletionStage as ${name}`, stage, hint);
}

/** Passes its source's outcome on. */
export class Relay extends Dependent {
  constructor(
    source: Cell,
    private readonly target: Cell,
  ) {
    super(source);
  }

  fire(): Cell | null {
    if (!this.target.isDone) this.target.settle(relayed(this.source.outcome));
    return this.target;
  }
}

/** Gives `target` the outcome of `source`, now or when there is one. */
export function follow(source: Cell, target: Cell): void {
  const relay = new Relay(source, target);
  if (source.isDone) relay.fire();
  else source.add(relay);
}

/** A function of one source. */
export class Stage extends Dependent {
  constructor(
    source: Cell,
    protected readonly target: Cell,
    private readonly rule: Rule,
    protected readonly fn: StageFunction,
    protected readonly venue: Venue | null,
  ) {
    super(source);
  }

  /** Fires now if it can, or else waits. */
  start(): void {
    if (this.source.isDone) this.fire();
    else this.source.add(this);
  }

  fire(): Cell | null {
    const { target } = this;
    if (target.outcome !== undefined) return target;
    const input = this.input();
    if (this.venue === null) this.computeHere(input);
    else if (this.needsExecutor(input)) return this.handOver(this.venue.executor);
    else target.settle(relayed(input));
    return target.outcome === undefined ? null : target;
  }

  /** The task that the executor gets. An async function holds its thread until the promise settles. */
  asTask(): { run(): Promise<void> | undefined } {
    return { run: () => runInContext(this.venue!.context, () => this.computeInExecutor()) };
  }

  /** The outcome that the stage acts on. */
  protected input(): unknown {
    return this.source.outcome;
  }

  /**
   * Whether a task goes to the executor. As on the JVM, some stages send one although it will not call their function.
   */
  protected needsExecutor(input: unknown): boolean {
    return this.rule === Rule.Recover || this.callsFunction(input);
  }

  protected callWithValue(value: unknown): unknown {
    const { fn } = this;
    return fn(value);
  }

  /** Runs what is left of the sources' dependents. An executor's thread does so on the JVM, which shows in the order. */
  protected helpSources(): void {
    this.source.runDependents();
  }

  private callsFunction(input: unknown): boolean {
    const { rule } = this;
    if (rule === Rule.Handle || rule === Rule.Observe) return true;
    return input instanceof Failure === (rule === Rule.Recover || rule === Rule.RecoverCompose);
  }

  private handOver(executor: Executor): Cell | null {
    try {
      executor.execute(this.asTask());
      return null;
    } catch (error) {
      this.target.settle(new Failure(completionFailure(error)));
      return this.target;
    }
  }

  private computeHere(input: unknown): void {
    const pending = this.compute(input, isAsyncFunction(this.fn));
    // The thread that began the function has gone on to other work, so what follows runs as outside code.
    if (pending !== null) void this.finishLater(pending, input, (finish) => runInScope(null, finish));
  }

  private computeInExecutor(): Promise<void> | undefined {
    const input = this.input();
    const pending = this.target.isDone ? null : this.compute(input, false);
    if (pending !== null) return this.finishLater(pending, input, rememberThread());
    this.helpSources();
    if (this.target.isDone) this.target.runDependents();
  }

  /** Applies the rule. Returns the function's promise, if it gave one and the rest has to wait for that. */
  private compute(input: unknown, inBranch: boolean): PromiseLike<unknown> | null {
    if (!this.callsFunction(input)) {
      this.target.settle(relayed(input));
      return null;
    }
    try {
      const result = inBranch ? this.callInBranch(input) : this.call(input);
      if (isPromise(result)) return result;
      this.succeed(result, input);
    } catch (error) {
      this.fail(error, input);
    }
    return null;
  }

  private callInBranch(input: unknown): unknown {
    return runInBranch(() => this.call(input));
  }

  private call(input: unknown): unknown {
    const { rule, fn } = this;
    if (rule === Rule.Handle || rule === Rule.Observe) {
      return input instanceof Failure ? fn(null, input.error) : fn(input, null);
    }
    if (input instanceof Failure) return fn(input.error);
    return rule === Rule.Run ? fn() : this.callWithValue(input);
  }

  private finishLater(pending: PromiseLike<unknown>, input: unknown, run: (finish: () => void) => void): Promise<void> {
    const finishBy = (method: (value: unknown, input: unknown) => void) => (value: unknown) =>
      run(() => {
        try {
          method.call(this, value, input);
        } catch (error) {
          this.fail(error, input);
        }
        if (this.target.isDone) this.target.runDependents();
      });
    return Promise.resolve(pending).then(finishBy(this.succeed), finishBy(this.fail));
  }

  private succeed(result: unknown, input: unknown): void {
    switch (this.rule) {
      case Rule.Accept:
      case Rule.Run:
        return void this.target.settle(null);
      case Rule.Observe:
        return void this.target.settle(relayed(input));
      case Rule.Compose:
      case Rule.RecoverCompose:
        return follow(futureOf(result, "the function's result").$cell, this.target);
      default:
        this.target.settle(result);
    }
  }

  /** An observer's exception gives way to that of its source. */
  private fail(error: unknown, input: unknown): void {
    if (this.rule === Rule.Observe && input instanceof Failure) {
      if (input.error instanceof Throwable && error != null && error !== input.error) input.error.addSuppressed(error);
      error = input.error;
    }
    this.target.settle(new Failure(completionFailure(error)));
  }
}

function isAsyncFunction(fn: StageFunction & { [Symbol.toStringTag]?: string }): boolean {
  return fn[Symbol.toStringTag] === "AsyncFunction";
}
