/*
 * The storage of the latch and of the semaphore: an `int`, and a bell for those who wait for it.
 *
 * Layout, from ROOT:   | COUNT | BELL |
 *
 * Locking: none, so a terminated worker holds nobody up.
 *
 * Linearization points: a change takes effect at its one successful exchange. A call that changes nothing takes effect
 * at the read of COUNT on which it decides so.
 */
import { MAX_INT } from "../../core/checks.js";
import { Region, ROOT, type SharedClass } from "../memory/Region.js";
import { Bell } from "../waiting/Bell.js";

const COUNT = ROOT;
const BELL = ROOT + 1;
const ROOT_WORDS = 2;

export const MIN_INT = -MAX_INT - 1;

export class SharedCount {
  /** Whoever makes a change that a waiter may care for rings this afterwards. */
  readonly bell: Bell;

  constructor(readonly region: Region) {
    this.bell = new Bell(region.ints, BELL);
  }

  static create(type: SharedClass, count: number): SharedCount {
    const region = Region.createFixed(type, ROOT_WORDS);
    Atomics.store(region.ints, COUNT, count);
    return new SharedCount(region);
  }

  get(): number {
    return Atomics.load(this.region.ints, COUNT);
  }

  /** Subtracts `amount` if the count is at least that, and says whether it was. */
  take(amount: number): boolean {
    return this.addWithin(-amount, 0);
  }

  /** Adds `change` if the sum is an `int` and at least `least`, and says whether it was. */
  addWithin(change: number, least: number): boolean {
    const { ints } = this.region;
    for (let count = Atomics.load(ints, COUNT); ;) {
      const sum = count + change;
      if (sum < least || sum > MAX_INT) return false;
      const found = Atomics.compareExchange(ints, COUNT, count, sum);
      if (found === count) return true;
      count = found;
    }
  }

  /** Makes the count zero, and returns what it was. */
  drain(): number {
    return Atomics.exchange(this.region.ints, COUNT, 0);
  }
}
