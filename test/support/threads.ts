import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import { Thread } from "../../src/index.js";

export const PENDING = "pending";

const { setImmediate } = globalThis;

/** Lets every thread run until it waits. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** What a promise has come to once all threads wait: its result, the name of its exception, or `PENDING`. */
export function outcomeOf(promise) {
  return Promise.race([promise.catch((error) => error.name), settle().then(() => PENDING)]);
}

export async function expectOutcomes(promises, expected) {
  expect(await Promise.all(promises.map(outcomeOf))).to.eql(expected);
}

/** Starts a thread, and gives it a `result`: a promise of what the task returns, or of the name of its exception. */
export function spawn(task) {
  let thread;
  const result = new Promise((resolve) => {
    thread = new Thread(() => (async () => task())().then(resolve, (error) => resolve(error.name)));
  });
  thread.start();
  return Object.assign(thread, { result });
}

/** A promise, and the function `open` that resolves it. */
export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

/** Gives each test of the enclosing `describe` the fake timers that Jest and Vitest use. */
export function useFakeTimers() {
  let clock;
  beforeEach(() => {
    clock = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout", "Date"], shouldClearNativeTimers: true });
  });
  afterEach(() => clock.uninstall());
  return {
    count: () => clock.countTimers(),
    /** Lets threads reach their waits, moves the time on, and lets them run again. */
    async tick(millis) {
      await settle();
      clock.tick(millis);
      await settle();
    },
  };
}
