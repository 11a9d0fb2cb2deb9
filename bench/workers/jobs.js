// The worker's side of Helper.js. A job is prepared from its settings, and gives the function that is timed.
import { parentPort } from "node:worker_threads";
import { shuffled } from "../keys.js";
import { KINDS, loadSharedWithSiblingsUsed } from "./shared.js";

const shared = await loadSharedWithSiblingsUsed();

/** All the keys, in an order that differs from thread to thread. */
function keysFor({ kind, count, thread }) {
  const keys = shuffled(KINDS[kind](count));
  return thread === 0 ? keys : shuffled(keys);
}

const jobs = {
  get({ className, handle, passes, ...settings }) {
    const map = shared[className].attach(handle);
    const keys = keysFor(settings);
    return () => {
      let found = 0;
      for (let pass = 0; pass < passes; pass++) for (const key of keys) if (map.get(key) !== null) found++;
      return found;
    };
  },

  merge({ className, handle, passes, ...settings }) {
    const map = shared[className].attach(handle);
    const keys = keysFor(settings);
    const sum = (a, b) => a + b;
    return () => {
      let found = 0;
      for (let pass = 0; pass < passes; pass++) for (const key of keys) if (map.merge(key, 1, sum) > 1) found++;
      return found;
    };
  },

  put({ handle, kind, count }) {
    const queue = shared.SharedLinkedBlockingQueue.attach(handle);
    const items = KINDS[kind](count);
    return async () => {
      for (let i = 0; i < count; i++) await queue.put(items[i]);
    };
  },

  post({ port, kind, count }) {
    const items = KINDS[kind](count);
    return () => {
      for (let i = 0; i < count; i++) port.postMessage(items[i]);
    };
  },
};

let work;
parentPort.on("message", async (message) => {
  if (message !== "run") work = jobs[message.job](message.settings);
  parentPort.postMessage(message === "run" ? await work() : "ready");
});
