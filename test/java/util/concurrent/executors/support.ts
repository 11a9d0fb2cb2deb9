import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import { Thread } from "../../../../../src/index.js";

/** Resolves when every thread has ended or waits. Two turns, because a wait may sit one out. */
export async function settle() {
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setImmediate(resolve));
}

/** What the promise rejects with. */
export function failureOf(promise) {
  return promise.then(
    (value) => expect.fail(`expected a rejection, but got ${value}`),
    (error) => error,
  );
}

export const failWith = (error) => () => {
  throw error;
};

/** For each test of the suite: fake timers, a list of uncaught exceptions, and the end of the pools passed to `own`. */
export function useScene() {
  let owned = [];
  const scene = {
    clock: null,
    uncaught: [],
    own(pool) {
      owned.push(pool);
      return pool;
    },
    /** Lets threads run, and then lets time pass. */
    async pass(millis) {
      await settle();
      await scene.clock.tickAsync(millis);
      await settle();
    },
  };
  beforeEach(() => {
    scene.clock = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout", "Date"], shouldClearNativeTimers: true });
    Thread.setDefaultUncaughtExceptionHandler((_, error) => scene.uncaught.push(error));
  });
  afterEach(async () => {
    for (const pool of owned) (pool.shutdownNow ?? pool.cancel).call(pool);
    await settle();
    scene.clock.uninstall();
    Thread.setDefaultUncaughtExceptionHandler(null);
    owned = [];
    scene.uncaught = [];
  });
  return scene;
}
