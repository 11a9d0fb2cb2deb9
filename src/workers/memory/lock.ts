/*
 * A lock in one word of shared memory, which starts as 0. It is not reentrant, and keeps no order among its waiters.
 *
 *   | version: 28 bits | WRITING | STARVING | SLEEPERS | HELD |
 *
 * HELD keeps other holders out. WRITING, which only the holder sets, also keeps readers out. Unlocking after a write
 * carries that bit into the version. SLEEPERS asks the holder to wake those who wait; all are woken, because one that
 * has been terminated would swallow a single wake-up.
 *
 * A thread that unlocks and locks again is far quicker than one that must wake up, and would win every time. So a waiter
 * that has waited long sets STARVING, and whoever unlocks then stands back for a moment. Unlocking clears the bit, so a
 * waiter that has gone costs one such moment.
 *
 * A reader takes no lock. It calls `beginRead`, reads, and trusts nothing until `validate` says yes. What it reads
 * before then may be garbage, which must not make it throw, loop or write. Validation is a read-modify-write and not a
 * load: only that orders the reader's plain reads before the next writer's writes under JavaScript's memory model.
 *
 * A terminated worker may leave a lock held over half a write, so nobody takes a lock from its holder. Waiting ends with
 * an exception after the region's `lockTimeout`.
 */
import { IllegalStateException } from "../../core/exceptions.js";
import { park } from "./park.js";
import type { Region } from "./Region.js";

const HELD = 1;
const SLEEPERS = 2;
const STARVING = 4;
const WRITING = 8;
const VERSION = ~(HELD | SLEEPERS | STARVING | WRITING);

/** How often a waiter looks again before it sleeps. Most writes are over sooner than a thread can go to sleep. */
const SPINS = 200;
/** After how many milliseconds a waiter is starving, and for how many an unlocker stands back for it. */
const MOMENT = 1;

/** Takes the lock in order to write. */
export function lock(region: Region, at: number): void {
  if (!acquire(region, at, HELD | WRITING, region.lockTimeout)) failTimedOut(region);
}

/** As `lock`, but it waits `millis` and then gives false. */
export function lockOrGiveUp(region: Region, at: number, millis: number): boolean {
  return acquire(region, at, HELD | WRITING, millis);
}

/** Takes the lock, but lets readers go on. The holder must call `upgrade` before it writes. */
export function reserve(region: Region, at: number): void {
  if (!acquire(region, at, HELD, region.lockTimeout)) failTimedOut(region);
}

export function upgrade(region: Region, at: number): void {
  Atomics.or(region.ints, at, WRITING);
}

/** Takes the lock in order to write, if it is free and nothing has been written since `beginRead` gave `stamp`. */
export function tryLock(region: Region, at: number, stamp: number): boolean {
  return Atomics.compareExchange(region.ints, at, stamp, stamp | HELD | WRITING) === stamp;
}

/** Waits until nobody holds the lock. A loop around `tryLock` needs this, since `beginRead` does not wait for a reservation. */
export function awaitRelease(region: Region, at: number): void {
  if (awaitTurn(region, at, HELD, 0, region.lockTimeout) === null) failTimedOut(region);
}

export function unlock(region: Region, at: number): void {
  const { ints } = region;
  // Others change only SLEEPERS and STARVING while the lock is held, so a plain read is right about the rest.
  const word = ints[at];
  const released = ((word & VERSION) + 2 * (word & WRITING)) | 0;
  const last = Atomics.exchange(ints, at, released);
  if ((last & SLEEPERS) !== 0) wakeSleepers(ints, at, last, released);
}

function wakeSleepers(ints: Int32Array, at: number, last: number, released: number): void {
  Atomics.notify(ints, at);
  if ((last & STARVING) !== 0) park(ints, at, released, MOMENT);
}

/** Waits until no write is under way, and returns the stamp for `validate`. */
export function beginRead(region: Region, at: number): number {
  let word = Atomics.load(region.ints, at);
  if ((word & WRITING) !== 0) word = awaitTurn(region, at, WRITING, 0, region.lockTimeout) ?? failTimedOut(region);
  region.refresh();
  return word & VERSION;
}

/** Whether nothing has been written since `beginRead` gave `stamp`, so that all that was read in between is true. */
export function validate(region: Region, at: number, stamp: number): boolean {
  return (Atomics.or(region.ints, at, 0) & (VERSION | WRITING)) === stamp;
}

function acquire(region: Region, at: number, bits: number, millis: number): boolean {
  const { ints } = region;
  const free = ints[at] & VERSION;
  const isTaken = Atomics.compareExchange(ints, at, free, free | bits) === free;
  if (!isTaken && awaitTurn(region, at, HELD, bits, millis) === null) return false;
  region.refresh();
  return true;
}

/**
 * Waits until the bit `obstacle` is clear, and at that moment sets `bits`. Returns the word as it was then, or null if
 * the time ran out first.
 */
function awaitTurn(region: Region, at: number, obstacle: number, bits: number, millis: number): number | null {
  const { ints } = region;
  let left = millis;
  for (let spins = 0; ; spins++) {
    const word = Atomics.load(ints, at);
    if ((word & obstacle) === 0) {
      if (bits === 0 || Atomics.compareExchange(ints, at, word, word | bits) === word) return word;
    } else if (left <= 0) {
      return null;
    } else if (spins >= SPINS) {
      const marked = word | SLEEPERS | (millis - left > MOMENT ? STARVING : 0);
      if (Atomics.compareExchange(ints, at, word, marked) === word) left = park(ints, at, marked, left);
    }
  }
}

function failTimedOut({ type, lockTimeout }: Region): never {
  throw new IllegalStateException(
    `waited ${lockTimeout} ms (lockTimeout) for a lock of the ${type}: ` +
      "a worker was probably terminated while it held the lock, or is stuck in a function that runs under it",
  );
}
