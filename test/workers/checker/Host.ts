/* The event loop and the globals of one simulated worker. Nothing in them depends on real time. */
import { IN_BUILT_IN, invoke, runtime } from "./runtime.js";

/** What a host needs of the scheduler. */
export interface World {
  clock: number;
  /** In the order in which they went to sleep. */
  sleepers: Sleeper[];
  clockWasRead(host: Host): void;
}

/** One `Atomics.wait` or `waitAsync`, or with no address one timer. */
export interface Sleeper {
  host: Host;
  address: number | null;
  deadline: number;
  wake(reason: "ok" | "timed-out"): void;
}

/** What a thread yields when it has nothing to do until it is woken. */
export const ASLEEP = -1;

const addressOf = (view, index) => view.byteOffset + index * view.BYTES_PER_ELEMENT;

/** A promise whose callbacks run in a simulated thread, where they can pause. */
function promiseClass(jobs) {
  return class SimulatedPromise {
    outcome = null;
    reactions = [];

    constructor(executor) {
      executor?.(
        (value) => this.resolve(value),
        (error) => this.settle({ error }),
      );
    }

    static resolve = (value) => new SimulatedPromise((resolve) => resolve(value));
    static reject = (error) => new SimulatedPromise((_, reject) => reject(error));

    resolve(value) {
      if (!(value instanceof SimulatedPromise)) this.settle({ value });
      else value.react(() => this.settle(value.outcome));
    }

    settle(outcome) {
      this.outcome ??= outcome;
      jobs.push(...this.reactions.splice(0));
    }

    react(job) {
      (this.outcome === null ? this.reactions : jobs).push(job);
    }

    then(onValue, onError) {
      const next = new SimulatedPromise();
      this.react({ next, source: this, onValue, onError });
      return next;
    }
  };
}

function* runReaction({ next, source: { outcome }, onValue, onError }) {
  const callback = "error" in outcome ? onError : onValue;
  if (callback === undefined) return next.settle(outcome);
  try {
    next.resolve(yield* invoke(callback, outcome.error ?? outcome.value));
  } catch (error) {
    // Nobody listens, so on a real host this would be an unhandled rejection.
    if (next.reactions.length === 0) throw error;
    next.settle({ error });
  }
}

export class Host {
  /** Whether it can run, as far as sleep goes. */
  isAwake = true;
  /** Whether it is inside `Atomics.wait`, which only a lock uses. */
  isBlocked = false;
  readonly globals;
  private readonly jobs = [];

  /** @param isPage whether it is a page's main thread, which may not block */
  constructor(
    private readonly world: World,
    isPage = false,
  ) {
    const now = () => {
      world.clockWasRead(this);
      return world.clock;
    };
    const globals = {
      Atomics: this.atomics(isPage),
      Promise: promiseClass(this.jobs),
      performance: { now },
      setTimeout: (callback, millis) => this.sleep(null, millis, () => this.post(callback)),
      clearTimeout: (timer) => void (world.sleepers = world.sleepers.filter((each) => each !== timer)),
      setImmediate: (callback) => ({ _destroyed: false, posted: this.post(callback) }),
      SharedArrayBuffer,
    };
    this.globals = { ...globals, globalThis: globals };
  }

  private post(job): void {
    this.jobs.push(job);
    if (!this.isBlocked) this.isAwake = true;
  }

  private sleep(address: number | null, millis = Infinity, wake: Sleeper["wake"]): Sleeper {
    // The library takes a timer that lacks `_destroyed` for a test's fake.
    const sleeper = { host: this, address, deadline: this.world.clock + millis, wake, _destroyed: false };
    this.world.sleepers.push(sleeper);
    return sleeper;
  }

  private atomics(isPage: boolean) {
    const { world } = this;
    const mustSleep = (view, index, expected) => {
      if (isPage) throw new TypeError("Atomics.wait cannot be called in this context");
      return view[index] === expected;
    };
    /** With no scheduler running, nobody could wake it. */
    const wait = (view, index, expected, millis) => {
      if (!mustSleep(view, index, expected)) return "not-equal";
      if (!(millis < Infinity)) throw new Error("Atomics.wait would never return");
      world.clock += millis;
      return "timed-out";
    };
    wait.$twin = function* (view, index, expected, millis) {
      if (!isPage && runtime.$dueAtAtomic()) yield IN_BUILT_IN;
      if (!mustSleep(view, index, expected)) return "not-equal";
      return millis <= 0 ? "timed-out" : yield* this.block(addressOf(view, index), millis);
    }.bind(this);

    const waitAsync = (view, index, expected, millis) => {
      if (view[index] !== expected) return { async: false, value: "not-equal" };
      const value = new this.globals.Promise();
      this.sleep(addressOf(view, index), millis, (reason) => this.post(() => value.resolve(reason)));
      return { async: true, value };
    };

    const notify = (view, index, count = Infinity) => {
      if (world.sleepers.length === 0) return 0;
      const woken = world.sleepers.filter(({ address }) => address === addressOf(view, index)).slice(0, count);
      world.sleepers = world.sleepers.filter((sleeper) => !woken.includes(sleeper));
      for (const sleeper of woken) sleeper.wake("ok");
      return woken.length;
    };

    const real = Object.fromEntries(Object.getOwnPropertyNames(Atomics).map((name) => [name, Atomics[name]]));
    return { ...real, wait, waitAsync, notify };
  }

  private *block(address: number, millis: number) {
    let outcome;
    this.sleep(address, millis, (reason) => ([outcome, this.isAwake, this.isBlocked] = [reason, true, false]));
    [this.isAwake, this.isBlocked] = [false, true];
    yield ASLEEP;
    return outcome;
  }

  /** Runs the event loop until nothing is left to do. */
  *runJobs() {
    while (this.jobs.length > 0) {
      const job = this.jobs.shift();
      yield* typeof job === "function" ? invoke(job) : runReaction(job);
    }
  }

  /** What `await` does. */
  *outcomeOf(promise) {
    for (yield* this.runJobs(); promise.outcome === null; yield* this.runJobs()) {
      this.isAwake = false;
      yield ASLEEP;
    }
    if ("error" in promise.outcome) throw promise.outcome.error;
    return promise.outcome.value;
  }
}
