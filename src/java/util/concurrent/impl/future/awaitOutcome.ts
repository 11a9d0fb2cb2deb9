import type { InterruptedException } from "../../../../../core/exceptions.js";
import { rejected, resolved } from "../../../../../waiting/pacing.js";
import { OnInterrupt, refusal } from "../../../../../waiting/Waiter.js";
import { limitsOf, type MaybeTimed } from "../maybeTimed.js";
import { TimingOut } from "../TimingOut.js";
import { type Cell, Dependent } from "./Cell.js";

/** Gives the result for an outcome, or throws the exception. */
type Read<T> = (outcome: unknown) => T;

/** A call of `get` or `join` that has to wait. It stands among the cell's dependents until it ends. */
class Reader<T> extends TimingOut<T> {
  private readonly wakeUp: WakeUp;

  constructor(
    private readonly cell: Cell,
    private readonly read: Read<T>,
  ) {
    super("a future");
    cell.add((this.wakeUp = new WakeUp(cell, this)));
  }

  override takeTurn(): void {
    if (!this.isWaiting) return;
    try {
      this.serve(this.read(this.cell.outcome));
    } catch (error) {
      this.fail(error);
    }
  }

  override gaveUp(interruption: InterruptedException | null): void {
    this.cell.withdraw(this.wakeUp);
    super.gaveUp(interruption);
  }
}

class WakeUp extends Dependent {
  constructor(
    source: Cell,
    private readonly reader: Reader<unknown>,
  ) {
    super(source);
  }

  fire(): null {
    this.reader.takeTurn();
    return null;
  }
}

function readNow<T>(cell: Cell, read: Read<T>): Promise<T> {
  try {
    return resolved(read(cell.outcome));
  } catch (error) {
    return rejected(error);
  }
}

/** `get`. As on the JVM, only a call that has to wait can be interrupted. */
export function awaitOutcome<T>(cell: Cell, read: Read<T>, args: MaybeTimed): Promise<T> {
  const { millis, signal } = limitsOf(args);
  if (cell.isDone) return readNow(cell, read);
  return refusal(signal) ?? new Reader(cell, read).wait(null, millis, signal);
}

/** `join`, which keeps the interrupt flag and goes on waiting. */
export function awaitOutcomeUninterruptibly<T>(cell: Cell, read: Read<T>): Promise<T> {
  return cell.isDone ? readNow(cell, read) : new Reader(cell, read).wait(null, Infinity, undefined, OnInterrupt.Ignore);
}
