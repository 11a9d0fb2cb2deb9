import type { InterruptedException } from "../../../../core/exceptions.js";
import { Waiter } from "../../../../waiting/Waiter.js";
import { TimeoutException } from "../TimeoutException.js";

/** A waiter that fails with `TimeoutException` when its time is up. */
export class TimingOut<T> extends Waiter<T> {
  /** @param awaited what did not come in time, for the message */
  constructor(private readonly awaited: string) {
    // The result for a time-out is never used.
    super(undefined as T);
  }

  override gaveUp(interruption: InterruptedException | null): void {
    this.fail(interruption ?? new TimeoutException(`the time ran out while waiting for ${this.awaited}`));
  }
}
