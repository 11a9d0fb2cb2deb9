/* The `{ signal }` of a wait. All waits on one signal share one listener, which is there only while they are. */
import { failExpecting } from "../core/checks.js";
import { InterruptedException } from "../core/exceptions.js";
import type { WaitOptions } from "./WaitOptions.js";

export type Signal = NonNullable<WaitOptions["signal"]>;

/** The signal in a call's last argument, which is checked. */
export function signalOf(options: WaitOptions | undefined): Signal | undefined {
  if (options == null) return undefined;
  const { signal } = options;
  const wellFormed =
    signal == null
      ? typeof options === "object" && !("aborted" in options)
      : typeof signal.addEventListener === "function";
  if (!wellFormed) failExpecting("{ signal }", options);
  return signal ?? undefined;
}

export function abortion(signal: Signal): InterruptedException {
  return new InterruptedException("the wait was aborted by its signal", signal.reason);
}

/** The members that wait on each signal. When it aborts, `onAbort` gets them in the order they came. */
export class Subscriptions<M> {
  private readonly bySignal = new WeakMap<Signal, { members: Set<M>; listener: () => void }>();

  constructor(private readonly onAbort: (members: M[], signal: Signal) => void) {}

  add(signal: Signal, member: M): void {
    let subscription = this.bySignal.get(signal);
    if (subscription === undefined) {
      const members = new Set<M>();
      subscription = { members, listener: () => this.onAbort([...members], signal) };
      signal.addEventListener("abort", subscription.listener);
      this.bySignal.set(signal, subscription);
    }
    subscription.members.add(member);
  }

  remove(signal: Signal, member: M): void {
    const subscription = this.bySignal.get(signal);
    if (!subscription?.members.delete(member) || subscription.members.size > 0) return;
    this.bySignal.delete(signal);
    signal.removeEventListener("abort", subscription.listener);
  }
}
