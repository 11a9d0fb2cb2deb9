import { requireFunction } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { IllegalArgumentException } from "../../core/exceptions.js";
import { INSPECT } from "../../core/inspect.js";
import type { LongLike } from "../../core/long.js";
import { currentStrand } from "../../waiting/context.js";
import { host } from "../../waiting/host.js";
import { nextTurn } from "../../waiting/pacing.js";
import { askingStrand, mainStrand, Strand, warnOfLostThread } from "../../waiting/Strand.js";
import { sleep } from "../../waiting/Waiter.js";
import type { WaitOptions } from "../../waiting/WaitOptions.js";
import { warnOnce } from "../../waiting/warnings.js";
import { findMonitor } from "./impl/monitors.js";
import { requireRunnable } from "./impl/runnables.js";
import { ThreadBuilder, type ThreadSettings } from "./impl/ThreadBuilder.js";
import { requireHandler, requireName, requirePriority } from "./impl/threadChecks.js";
import { type MillisAndNanos, sleepTime, waitTime } from "./impl/timeouts.js";
import { Runnable } from "./Runnable.js";
import { IllegalThreadStateException } from "./threadExceptions.js";
import { ThreadState } from "./ThreadState.js";

const MAIN_ID = 1;
const MAIN_INTERRUPTED =
  "interrupt() on the main thread does nothing, because that thread stands for all code that runs in no thread. " +
  "Start the code with runInThread(), or pass { signal } to its waits.";

let lastId = MAIN_ID;
let unnamedThreads = 0;
let unnamedTasks = 0;
let defaultHandler: Thread.UncaughtExceptionHandler | null = null;
/** The strand that the next constructor call takes, in place of making one. */
let givenStrand: Strand | null = null;

/**
 * A Java thread: a task that runs across its `await`s, with a name, an interrupt flag and thread-locals of its own.
 * Threads take turns on the one JavaScript thread, and change over only at an `await`. A thread ends when its task has
 * returned, or its promise has settled. An exception that ends it goes to its handler, by default `console.error`, and
 * the process goes on.
 *
 * @example
 * ```ts
 * const queue = new LinkedBlockingQueue<string>();
 * let outcome = "";
 * const consumer = new Thread(async () => {
 *   try {
 *     outcome = await queue.take();
 *   } catch (e) {
 *     if (e instanceof InterruptedException) outcome = "interrupted";
 *   }
 * });
 * consumer.start();
 * consumer.interrupt();
 * await consumer.join();
 * outcome; // "interrupted"
 * ```
 * @group java.lang
 */
export class Thread {
  static {
    declareClass(this, "Thread");
  }

  /** The lowest priority. */
  static readonly MIN_PRIORITY = 1;
  /** The priority of the main thread. */
  static readonly NORM_PRIORITY = 5;
  /** The highest priority. */
  static readonly MAX_PRIORITY = 10;
  /** The states that `getState` returns. */
  static readonly State = ThreadState;

  /** @internal */
  readonly $strand: Strand;
  /** @internal */
  $virtual = false;
  /** @internal */
  private readonly $id: number;
  /** @internal */
  private $task: Runnable | null;
  /** @internal */
  private $name: string;
  /** @internal */
  private $priority: number;
  /** @internal */
  private $handler: Thread.UncaughtExceptionHandler | null = null;

  /** A thread with this name, for a subclass that overrides `run`. */
  constructor(name: string);
  /**
   * A thread that will run `task`. Its name is `Thread-0`, `Thread-1` and so on, unless one is given. It is a daemon if
   * the calling thread is one, and has that thread's priority and inheritable thread-locals.
   * @throws NullPointerException if `name` is null
   */
  constructor(task?: Runnable | null, name?: string);
  constructor(first?: Runnable | string | null, second?: string) {
    const given = givenStrand;
    givenStrand = null;
    const [task, name] = typeof first === "string" ? [null, first] : [first ?? null, second];
    if (task !== null) requireRunnable(task);
    const parent = currentStrand() ?? mainStrand();
    this.$task = task;
    this.$name = name === undefined ? `Thread-${unnamedThreads++}` : requireName(name);
    this.$id = given === mainStrand() ? MAIN_ID : ++lastId;
    this.$priority = (parent.thread as Thread | null)?.$priority ?? Thread.NORM_PRIORITY;
    this.$strand = given ?? new Strand().inherit();
    this.$strand.thread = this;
    if (!this.$strand.started) this.$strand.daemon = parent.daemon;
  }

  /** The running thread. All code that was not started as a thread gets the same one, which is named `main`. */
  static currentThread(): Thread {
    return threadOf(askingStrand());
  }

  /**
   * Whether the running thread has been interrupted. This clears its interrupt flag, which `isInterrupted` does not.
   */
  static interrupted(): boolean {
    return askingStrand().takeInterrupt();
  }

  /**
   * Waits for `millis` milliseconds.
   * @throws IllegalArgumentException if `millis` is negative
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * const sleeper = new Thread(() => Thread.sleep(60_000).catch(() => {}));
   * sleeper.start();
   * sleeper.interrupt(); // ends the sleep early
   * await sleeper.join();
   * sleeper.isAlive(); // false
   * ```
   */
  static sleep(millis: LongLike, options?: WaitOptions): Promise<void>;
  /**
   * Waits for `millis` milliseconds and `nanos` nanoseconds.
   * @throws IllegalArgumentException if `millis` is negative, or `nanos` is not from 0 to 999999
   * @throws InterruptedException if the thread is interrupted or the signal aborts first
   */
  static sleep(millis: LongLike, nanos: number, options?: WaitOptions): Promise<void>;
  static sleep(...args: MillisAndNanos): Promise<void> {
    const { millis, options } = sleepTime(...args);
    return sleep(millis, options);
  }

  /** Resolves after a turn of the event loop, in which other threads, timers and I/O can run. Await it. */
  static yield(): Promise<void> {
    return nextTurn();
  }

  /**
   * Whether the running thread is in a `synchronized` block on `monitor`.
   * @throws NullPointerException if `monitor` is null
   */
  static holdsLock(monitor: object): boolean {
    return findMonitor(monitor)?.lock.isHeldByCaller() ?? false;
  }

  /** A builder of threads like those that the constructor makes. */
  static ofPlatform(): Thread.Builder.OfPlatform {
    return new ThreadBuilder({ virtual: false, inherit: true }, build);
  }

  /** A builder of virtual threads. They differ only in being daemons of normal priority, with no name by default. */
  static ofVirtual(): Thread.Builder.OfVirtual {
    return new ThreadBuilder({ virtual: true, inherit: true, name: "", daemon: true, priority: 5 }, build);
  }

  /**
   * Starts a virtual thread that runs `task`.
   * @throws NullPointerException if `task` is null
   */
  static startVirtualThread(task: Runnable): Thread {
    return Thread.ofVirtual().start(task);
  }

  /** The handler for threads that have none of their own, or `null`. */
  static getDefaultUncaughtExceptionHandler(): Thread.UncaughtExceptionHandler | null {
    return defaultHandler;
  }

  /** Sets the handler for threads that have none of their own. `null` brings back `console.error`. */
  static setDefaultUncaughtExceptionHandler(handler: Thread.UncaughtExceptionHandler | null): void {
    defaultHandler = handler == null ? null : requireHandler(handler);
  }

  /** What the thread does: it runs the task given to the constructor. An override may be async. */
  run(): unknown {
    return this.$task === null ? undefined : Runnable.run(this.$task);
  }

  /**
   * Makes the thread call `run`, soon but never within this call.
   * @throws IllegalThreadStateException if it has been started before
   */
  start(): void {
    if (this.$strand.started) throw new IllegalThreadStateException(`${String(this)} has been started before`);
    void this.$strand.start(async () => {
      try {
        await this.run();
      } catch (error) {
        await report(this, error);
      }
      this.$task = null;
    });
  }

  /**
   * Waits until this thread has ended. It resolves at once if the thread has not been started.
   * @throws InterruptedException if the calling thread is interrupted or the signal aborts first
   * @example
   * ```ts
   * let total = 0;
   * const adder = new Thread(() => (total += 5));
   * adder.start();
   * await adder.join();
   * total; // 5
   * ```
   */
  join(options?: WaitOptions): Promise<void>;
  /**
   * Waits until this thread has ended, for at most `millis` milliseconds. 0 means no limit.
   * @throws IllegalArgumentException if `millis` is negative
   * @throws InterruptedException if the calling thread is interrupted or the signal aborts first
   */
  join(millis: LongLike, options?: WaitOptions): Promise<void>;
  /**
   * Waits until this thread has ended, for at most `millis` milliseconds and `nanos` nanoseconds.
   * @throws IllegalArgumentException if `millis` is negative, or `nanos` is not from 0 to 999999
   * @throws InterruptedException if the calling thread is interrupted or the signal aborts first
   */
  join(millis: LongLike, nanos: number, options?: WaitOptions): Promise<void>;
  join(...args: MillisAndNanos): Promise<void> {
    const { millis, options } = waitTime(...args);
    return this.$strand.join(millis, options);
  }

  /**
   * Interrupts this thread. If it is in a wait that can be interrupted, that wait rejects with `InterruptedException`.
   * Otherwise its interrupt flag is set, and its next such wait rejects. Either way {@link signal} aborts. Interrupting
   * the `main` thread has no effect, except for a warning the first time.
   */
  interrupt(): void {
    if (this.$strand === mainStrand()) return warnOnce(MAIN_INTERRUPTED);
    if (this.$strand.mayWaitUnseen) warnOfLostThread();
    this.$strand.interrupt();
  }

  /** Whether the interrupt flag is set. This does not clear it. */
  isInterrupted(): boolean {
    return this.$strand.interrupted;
  }

  /**
   * An `AbortSignal` for `fetch` and the like, which Java lacks. It aborts on `interrupt()`, with an
   * `InterruptedException` as its reason, and is a fresh one once the flag has been cleared.
   */
  get signal(): Thread.Signal {
    return this.$strand.signal as Thread.Signal;
  }

  /**
   * Runs synchronous code as this thread, and returns its result. Java has no such method.
   *
   * It is for hosts without an async context, such as browsers, where the library knows the running thread only up to
   * its first `await`. After that, write `thread.within(() => queue.take())`. If this thread is not alive, the code
   * runs outside any thread.
   * @throws NullPointerException if `action` is null
   */
  within<R>(action: () => R): R {
    requireFunction(action, "the action");
    return this.$strand.within(action);
  }

  /** Whether the thread has been started and has not ended. */
  isAlive(): boolean {
    return this.$strand.isAlive;
  }

  /** The state of the thread, such as `RUNNABLE` or `WAITING`. */
  getState(): Thread.State {
    const { started, ended, newestWait } = this.$strand;
    return ThreadState[ended ? "TERMINATED" : started ? (newestWait?.state ?? "RUNNABLE") : "NEW"];
  }

  /** The name of the thread. */
  getName(): string {
    return this.$name;
  }

  /**
   * Renames the thread.
   * @throws NullPointerException if `name` is null
   */
  setName(name: string): void {
    this.$name = requireName(name);
  }

  /** A positive number that no other thread has. */
  threadId(): number {
    return this.$id;
  }

  /** The older name of `threadId`. */
  getId(): number {
    return this.$id;
  }

  /**
   * Whether the thread is a daemon. The sleeps and time-outs of a daemon keep Node alive only while some thread that is
   * not a daemon is waiting.
   */
  isDaemon(): boolean {
    return this.$strand.daemon;
  }

  /**
   * Sets whether the thread is a daemon.
   * @throws IllegalThreadStateException if it is alive
   * @throws IllegalArgumentException if it is virtual and `on` is false
   */
  setDaemon(on: boolean): void {
    if (this.$virtual && !on) throw new IllegalArgumentException("a virtual thread is always a daemon");
    if (this.isAlive())
      throw new IllegalThreadStateException(`${String(this)} is running; call setDaemon before start`);
    this.$strand.daemon = Boolean(on);
  }

  /** Whether `ofVirtual` or `startVirtualThread` made the thread. */
  isVirtual(): boolean {
    return this.$virtual;
  }

  /** The priority of the thread. It is only stored, and has no effect on which thread runs. */
  getPriority(): number {
    return this.$priority;
  }

  /**
   * Sets the priority, unless the thread is virtual.
   * @throws IllegalArgumentException if `priority` is not from 1 to 10
   */
  setPriority(priority: number): void {
    requirePriority(priority);
    if (!this.$virtual) this.$priority = priority;
  }

  /** This thread's own handler, or `null`. */
  getUncaughtExceptionHandler(): Thread.UncaughtExceptionHandler | null {
    return this.$handler;
  }

  /**
   * Sets the handler of an exception that ends this thread. It is called in this thread. `null` brings back the default
   * handler.
   */
  setUncaughtExceptionHandler(handler: Thread.UncaughtExceptionHandler | null): void {
    this.$handler = handler == null ? null : requireHandler(handler);
  }

  /** A description such as `Thread[#2,worker,5,main]` or `VirtualThread[#3,worker]/waiting`. */
  toString(): string {
    const { $id: id, $name: name } = this;
    if (!this.$virtual) return `Thread[#${id},${name},${this.$priority},${this.$strand.ended ? "" : "main"}]`;
    return `VirtualThread[#${id}${name && `,${name}`}]/${this.getState().name().toLowerCase()}`;
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}

/**
 * The types that Java nests in `Thread`.
 * @group java.lang
 */
export declare namespace Thread {
  /** What a thread is doing. */
  type State = ThreadState;

  /** The host's `AbortSignal`, or as much of one as a wait needs if your project has no type of that name. */
  type Signal =
    typeof globalThis extends Record<"AbortSignal", Record<"prototype", infer S>>
      ? S
      : NonNullable<WaitOptions["signal"]>;

  /** What is told of an exception that ends a thread. It may be async. */
  type UncaughtExceptionHandler =
    | ((thread: Thread, error: unknown) => unknown)
    | {
        /** Runs in the thread that is ending. */
        uncaughtException(thread: Thread, error: unknown): unknown;
      };

  /**
   * Makes threads with the same settings.
   *
   * @throws NullPointerException if `name`, `handler` or `task` is null
   */
  interface Builder {
    /**
     * Sets the name of the threads. If `start` is given, each name is followed by a number, which counts up from
     * `start`.
     * @throws IllegalArgumentException if `start` is negative
     */
    name(name: string, start?: LongLike): this;
    /** Sets whether the threads take over inheritable thread-locals, as they do by default. */
    inheritInheritableThreadLocals(inherit: boolean): this;
    /** Sets the handler of an exception that ends one of the threads. */
    uncaughtExceptionHandler(handler: UncaughtExceptionHandler): this;
    /** A new thread that will run `task`. */
    unstarted(task: Runnable): Thread;
    /** A new thread that runs `task`, already started. */
    start(task: Runnable): Thread;
    /** A `ThreadFactory` with the settings as they are now. */
    factory(): {
      /** A new thread that will run `task`. */
      newThread(task: Runnable): Thread;
    };
  }

  /** The two kinds of builder. */
  namespace Builder {
    /** A builder of virtual threads. */
    type OfVirtual = Builder;

    /** A builder of platform threads. */
    interface OfPlatform extends Builder {
      /** Makes the threads daemons, unless `on` is false. */
      daemon(on?: boolean): this;
      /**
       * Gives the threads a priority.
       * @throws IllegalArgumentException if it is not from 1 to 10
       */
      priority(priority: number): this;
      /**
       * Has no effect: all threads share one stack.
       * @throws IllegalArgumentException if `bytes` is negative
       */
      stackSize(bytes: LongLike): this;
    }
  }
}

/** @internal The `Thread` of a strand. It is made now if the strand began without one. */
export function threadOf(strand: Strand): Thread {
  if (strand.thread !== null) return strand.thread as Thread;
  givenStrand = strand;
  return new Thread(null, strand === mainStrand() ? "main" : `Task-${unnamedTasks++}`);
}

function build(task: Runnable, name: string | undefined, settings: ThreadSettings): Thread {
  if (!settings.inherit) givenStrand = new Strand();
  const thread = new Thread(task, name);
  if (settings.daemon !== undefined) thread.setDaemon(settings.daemon);
  if (settings.priority !== undefined) thread.setPriority(settings.priority);
  thread.setUncaughtExceptionHandler(settings.handler ?? null);
  thread.$virtual = settings.virtual;
  return thread;
}

async function report(thread: Thread, error: unknown): Promise<void> {
  try {
    const handler = thread.getUncaughtExceptionHandler() ?? defaultHandler;
    if (handler === null) host.console.error("%s", `Exception in thread "${thread.getName()}"`, error);
    else await (typeof handler === "function" ? handler(thread, error) : handler.uncaughtException(thread, error));
  } catch (failure) {
    host.console.error("%s", `Exception in the uncaught-exception handler of thread "${thread.getName()}"`, failure);
  }
}
