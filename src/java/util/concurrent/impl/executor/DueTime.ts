import { now } from "../../../../../waiting/clock.js";
import { NANOS_PER_MILLI } from "../../../../../waiting/durations.js";
import { millisOf, type TimeUnit } from "../../TimeUnit.js";

/** About 146 years, where the JVM's scheduled pool also stops counting. */
const LONGEST_DELAY = 2 ** 62 / NANOS_PER_MILLI;

let scheduled = 0;

/** When something is to run next. Of two that are due together, the one that was first scheduled comes first. */
export class DueTime {
  private readonly sequence = scheduled++;
  private time = 0;

  constructor(delayMillis: number) {
    this.restart(delayMillis);
  }

  /** Makes it due that long from now. */
  restart(millis: number): void {
    this.time = now();
    this.advance(millis);
  }

  /** Makes it due that long after it last was. */
  advance(millis: number): void {
    this.time += Math.min(millis, LONGEST_DELAY);
  }

  delayIn(unit: TimeUnit): number {
    const nanos = Math.round((this.time - now()) * NANOS_PER_MILLI);
    return Math.trunc(nanos / Math.round(millisOf(1, unit) * NANOS_PER_MILLI)) + 0; // Turns -0 into 0.
  }

  compareTo(other: DueTime): number {
    return Math.sign(this.time - other.time || this.sequence - other.sequence);
  }
}
