/*
 * Who is running. The host's async context carries a scope across every `await`. Node's makes every promise in the
 * process dearer, so it is on only while some thread needs it. A host that has none knows the scope up to the first
 * `await`. Code in no scope, or in that of a thread which has ended, is "outside code".
 */
import { now } from "./clock.js";
import { host } from "./host.js";
import { nextTurn } from "./pacing.js";
import type { Strand } from "./Strand.js";

/** A thread, or a `withLock` or `synchronized` block within one. */
export interface Scope {
  readonly strand: Strand;
  /** The scope in which a block was started. */
  readonly parent: Scope | null;
  readonly ended: boolean;
}

interface Carrier {
  readonly followsAwait: boolean;
  get(): Scope | null | undefined;
  run<R>(scope: Scope | null, action: () => R): R;
  switchOff?(): void;
  capture?(): Context;
}

/** All of the host's async context at one moment, the user's own `AsyncLocalStorage` values included. */
export interface Context {
  runInAsyncScope<R>(action: () => R): R;
}

const LEAST_MILLIS_OFF = 1;

let carrier: Carrier | undefined;
/** How many strands are in use. */
let users = 0;
let switchedOffAt = -Infinity;
let switchingOff = false;

function findCarrier(): Carrier {
  const { AsyncContext } = host;
  if (AsyncContext?.Variable) {
    const variable = new AsyncContext.Variable<Scope | null>();
    return {
      followsAwait: true,
      get: () => variable.get(),
      run: (scope, action) => variable.run(scope, action),
      capture() {
        const snapshot = new AsyncContext.Snapshot();
        return { runInAsyncScope: (action) => snapshot.run(action) };
      },
    };
  }
  const hooks = host.process?.getBuiltinModule?.("node:async_hooks");
  if (hooks) {
    const storage = new hooks.AsyncLocalStorage<Scope | null>();
    return {
      followsAwait: true,
      get: () => storage.getStore(),
      run: (scope, action) => storage.run(scope, action),
      switchOff: () => storage.disable(),
      capture: () => new hooks.AsyncResource("java-util-concurrent"),
    };
  }
  let current: Scope | null = null;
  return {
    followsAwait: false,
    get: () => current,
    run(scope, action) {
      const outer = current;
      current = scope;
      try {
        return action();
      } finally {
        current = outer;
      }
    },
  };
}

function theCarrier(): Carrier {
  return (carrier ??= findCarrier());
}

/** Whether this host knows the thread after an `await`. */
export function followsAwait(): boolean {
  return theCarrier().followsAwait;
}

/** Whether code that seems to be outside code may really be a thread that this host has lost track of. */
export function mayBeLostThread(): boolean {
  return users > 0 && !followsAwait();
}

export function countUser(change: 1 | -1): void {
  users += change;
  if (users === 0 && !switchingOff && carrier?.switchOff) switchOff();
}

/** Switching costs more than a short block does, so a loop of them leaves the context on until the event loop turns. */
function switchOff(): void {
  const time = now();
  if (time - switchedOffAt >= LEAST_MILLIS_OFF) {
    switchedOffAt = time;
    return carrier?.switchOff?.();
  }
  switchingOff = true;
  void nextTurn().then(() => {
    switchingOff = false;
    if (users === 0) carrier?.switchOff?.();
  });
}

/** The running scope, or null for outside code. */
export function currentScope(): Scope | null {
  if (users === 0) return null;
  const scope = carrier?.get();
  return scope != null && scope.strand.uses > 0 ? scope : null;
}

/** The running thread, or null for outside code. */
export function currentStrand(): Strand | null {
  return currentScope()?.strand ?? null;
}

/** Runs `action`, and whatever it awaits, in `scope`; or as outside code, for null. */
export function runInScope<R>(scope: Scope | null, action: () => R): R {
  return users === 0 ? action() : theCarrier().run(scope, action);
}

/** The caller's async context, for `runInContext`. It is null on a host that has none. */
export function captureContext(): Context | null {
  return theCarrier().capture?.() ?? null;
}

/** Runs `action` in the running thread, but with all other async context as it was captured. */
export function runInContext<R>(context: Context | null, action: () => R): R {
  if (context === null) return action();
  const scope = currentScope();
  return context.runInAsyncScope(() => runInScope(scope, action));
}
