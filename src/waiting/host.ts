/*
 * What we use of the host. No library of types describes all hosts, so each global is declared here, and each is looked
 * up when it is used, because a test may replace it with a fake at any time.
 */

/** A number in a browser; an object in Node and under most fakes. */
export type TimerHandle = number | { ref?(): void; unref?(): void };

interface Port {
  onmessage: (() => void) | null;
  postMessage(message: null): void;
  close(): void;
}

interface NodeAsyncHooks {
  AsyncLocalStorage: new <T>() => { run<R>(value: T, action: () => R): R; getStore(): T | undefined; disable(): void };
  AsyncResource: new (type: string) => { runInAsyncScope<R>(action: () => R): R };
}

interface Host {
  /** Sinon's fake, which Jest and Vitest use, carries its clock. */
  setTimeout: ((callback: () => void, millis: number) => TimerHandle) & {
    clock?: { now: number; performance?: { now(): number } };
  };
  clearTimeout(handle: TimerHandle): void;
  setImmediate?(callback: () => void): TimerHandle;
  MessageChannel?: new () => { port1: Port; port2: Port };
  performance?: { now(): number };
  /** The fake of `node:test` says that it is one. */
  Date: { now(): number; isMock?: boolean };
  AbortController: new () => { readonly signal: unknown; abort(reason: unknown): void };
  AsyncContext?: {
    Variable: new <T>() => { run<R>(value: T, action: () => R): R; get(): T | undefined };
    Snapshot: new () => { run<R>(action: () => R): R };
  };
  process?: { getBuiltinModule?(name: "node:async_hooks"): NodeAsyncHooks | undefined };
  console: { warn(message: string): void; error(...parts: unknown[]): void };
}

export const host = globalThis as unknown as Host;

/** Node's own handles have this field, also behind a wrapper or a spy. Those of the fakes do not. */
export function isFakeHandle(handle: TimerHandle): boolean {
  return typeof handle === "object" && !("_destroyed" in handle);
}
