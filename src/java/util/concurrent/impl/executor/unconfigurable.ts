/* Wrappers that show only an interface's methods, so that a pool behind one cannot be resized. */
import { failExpecting, requireNonNull } from "../../../../../core/checks.js";
import type { ExecutorService } from "../../ExecutorService.js";
import type { ScheduledExecutorService } from "../../ScheduledExecutorService.js";

type Method = (...args: unknown[]) => unknown;

/** Each method is a key, so the compiler checks that none is missing. */
type MethodsOf<T> = Record<keyof T, true>;

function serviceMethods(): MethodsOf<ExecutorService> {
  return {
    execute: true,
    submit: true,
    invokeAll: true,
    invokeAny: true,
    shutdown: true,
    shutdownNow: true,
    isShutdown: true,
    isTerminated: true,
    awaitTermination: true,
    close: true,
  };
}

function showingOnly<T extends object>(service: T, methods: MethodsOf<T>, interfaceName: string): T {
  const target = requireNonNull(service, "the executor") as Record<string, Method>;
  const wrapper: Record<string, Method> = {};
  for (const name of Object.keys(methods)) {
    if (typeof target[name] !== "function") failExpecting(interfaceName, service);
    wrapper[name] = (...args) => target[name](...args);
  }
  return wrapper as T;
}

export function unconfigurable(service: ExecutorService): ExecutorService {
  return showingOnly(service, serviceMethods(), "an ExecutorService");
}

export function unconfigurableScheduled(service: ScheduledExecutorService): ScheduledExecutorService {
  const scheduling = { schedule: true, scheduleAtFixedRate: true, scheduleWithFixedDelay: true } as const;
  return showingOnly(service, { ...serviceMethods(), ...scheduling }, "a ScheduledExecutorService");
}
