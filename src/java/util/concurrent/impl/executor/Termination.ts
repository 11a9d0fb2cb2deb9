import { resolved } from "../../../../../waiting/pacing.js";
import { signalOf } from "../../../../../waiting/signals.js";
import { WaitingLine } from "../../../../../waiting/WaitingLine.js";
import type { WaitOptions } from "../../../../../waiting/WaitOptions.js";

/** The end of an executor, and the calls that wait for it. */
export class Termination {
  reached = false;
  private readonly line = new WaitingLine();

  reach(): void {
    this.reached = true;
    this.line.serveAll();
  }

  /** `awaitTermination`. As on the JVM, it cannot be interrupted once the end is reached. */
  await(millis: number, options: WaitOptions | undefined): Promise<boolean> {
    signalOf(options);
    if (this.reached) return resolved(true);
    return this.line.join(false, () => true, millis, false, options);
  }
}
