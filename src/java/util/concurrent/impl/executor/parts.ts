/* Checks the parts that an executor is built from. A function that stands for a Java lambda is wrapped in an object. */
import { failExpecting, requireNonNull } from "../../../../../core/checks.js";
import type { BlockingQueue } from "../../BlockingQueue.js";
import type { Executor, ExecutorLike } from "../../Executor.js";
import type { RejectedExecutionHandler, RejectedExecutionHandlerLike } from "../../RejectedExecutionHandler.js";
import type { ThreadFactory, ThreadFactoryLike } from "../../ThreadFactory.js";

function requireMethod<T extends object>(value: T, method: keyof T & string, name: string): T {
  if (typeof requireNonNull(value, name)[method] === "function") return value;
  failExpecting(`a function or an object with ${method}() as ${name}`, value);
}

export function toExecutor(executor: ExecutorLike): Executor {
  return typeof executor === "function" ? { execute: executor } : requireMethod(executor, "execute", "the executor");
}

export function toThreadFactory(factory: ThreadFactoryLike): ThreadFactory {
  if (typeof factory === "function") return { newThread: factory };
  return requireMethod(factory, "newThread", "the thread factory");
}

export function toHandler(handler: RejectedExecutionHandlerLike): RejectedExecutionHandler {
  if (typeof handler === "function") return { rejectedExecution: handler };
  return requireMethod(handler, "rejectedExecution", "the handler");
}

/** Tells the two apart where a constructor takes either. Of functions, only a factory has exactly one parameter. */
export function isHandler(value: unknown): value is RejectedExecutionHandlerLike {
  if (typeof value === "function") return value.length !== 1;
  return typeof (value as Partial<RejectedExecutionHandler> | null | undefined)?.rejectedExecution === "function";
}

export function requireBlockingQueue<E>(queue: BlockingQueue<E>): BlockingQueue<E> {
  return typeof requireNonNull(queue, "the queue").take === "function"
    ? queue
    : failExpecting("a BlockingQueue", queue);
}
