import { Chain } from "../storage/linked/Chain.js";
import { Links } from "../storage/linked/Links.js";
import { interruption, signalOf, Waiter } from "./Waiter.js";
import type { WaitOptions } from "./WaitOptions.js";

/** Calls that wait for the same thing, served in the order they came. One that gives up leaves the line in O(1). */
export class WaitingLine {
  private readonly turns = new Chain<() => void>(new Links());

  get isEmpty(): boolean {
    return this.turns.size === 0;
  }

  /**
   * Runs `act` now if `ready`, or else when its turn is served, and resolves with its result. After `millis` it
   * resolves with `timedOut` instead, and `act` never runs.
   */
  join<T>(ready: boolean, act: () => T, millis: number, timedOut: T, options: WaitOptions | undefined): Promise<T> {
    const signal = signalOf(options);
    if (signal?.aborted) return Promise.reject(interruption(signal));
    if (ready) return Promise.resolve(act());
    const { turns } = this;
    turns.add(() => waiter.serve(act()), false);
    const slot = turns.links.previous[0];
    const waiter: Waiter<T> = new Waiter(millis, timedOut, options, () => turns.remove(slot));
    return waiter.promise;
  }

  serveFirst(): void {
    this.turns.peek(true)?.();
  }
}
