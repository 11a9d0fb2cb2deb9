import { requireAtLeast, requireNonNull } from "../../../core/checks.js";
import { type LongLike, longAsNumber } from "../../../core/long.js";
import type { Runnable } from "../Runnable.js";
import type { Thread } from "../Thread.js";
import { requireRunnable } from "./runnables.js";
import { requireHandler, requireName, requirePriority } from "./threadChecks.js";

/** What a builder has been told. */
export interface ThreadSettings {
  virtual: boolean;
  inherit: boolean;
  name?: string;
  /** The number to put after `name` for the next thread. */
  counter?: number;
  daemon?: boolean;
  priority?: number;
  handler?: Thread.UncaughtExceptionHandler;
}

/** `create` is passed in because `Thread` imports this file. */
export class ThreadBuilder implements Thread.Builder.OfPlatform {
  constructor(
    private readonly settings: ThreadSettings,
    private readonly create: (task: Runnable, name: string | undefined, settings: ThreadSettings) => Thread,
  ) {}

  name(name: string, start?: LongLike): this {
    requireName(name);
    this.settings.counter = start === undefined ? undefined : requireAtLeast(longAsNumber(start), 0, "start");
    this.settings.name = name;
    return this;
  }

  inheritInheritableThreadLocals(inherit: boolean): this {
    this.settings.inherit = inherit;
    return this;
  }

  uncaughtExceptionHandler(handler: Thread.UncaughtExceptionHandler): this {
    this.settings.handler = requireHandler(requireNonNull(handler, "the handler"));
    return this;
  }

  daemon(on = true): this {
    this.settings.daemon = on;
    return this;
  }

  priority(priority: number): this {
    this.settings.priority = requirePriority(priority);
    return this;
  }

  stackSize(bytes: LongLike): this {
    requireAtLeast(longAsNumber(bytes), 0, "the stack size");
    return this;
  }

  unstarted(task: Runnable): Thread {
    requireRunnable(task);
    const { settings } = this;
    const name = settings.counter === undefined ? settings.name : `${settings.name}${settings.counter++}`;
    return this.create(task, name, settings);
  }

  start(task: Runnable): Thread {
    const thread = this.unstarted(task);
    thread.start();
    return thread;
  }

  factory(): { newThread(task: Runnable): Thread } {
    const copy = new ThreadBuilder({ ...this.settings }, this.create);
    return { newThread: (task) => copy.unstarted(task) };
  }
}
