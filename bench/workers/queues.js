// Moving items from a worker to the main thread: through the shared queue's promises, or with postMessage.
import { MessageChannel } from "node:worker_threads";
import { Helper } from "./Helper.js";
import { KINDS, loadSharedWithSiblingsUsed } from "./shared.js";

const CAPACITY = 1024;

/** A number that depends on every item and on their order. */
const mix = (digest, item) => (Math.imul(digest, 31) + (typeof item === "string" ? item.charCodeAt(5) : item)) | 0;

/** Each library opens a channel to a helper, and gives a function that receives `count` items. */
export const libraries = {
  async SharedLinkedBlockingQueue() {
    const { SharedLinkedBlockingQueue } = await loadSharedWithSiblingsUsed();
    const helper = new Helper();
    async function open(kind, count) {
      const queue = new SharedLinkedBlockingQueue(CAPACITY);
      await helper.assign("put", { handle: queue.handle, kind, count });
      return async () => {
        let digest = 0;
        for (let i = 0; i < count; i++) digest = mix(digest, await queue.take());
        return digest;
      };
    }
    return { helper, open };
  },

  async postMessage() {
    const helper = new Helper();
    async function open(kind, count) {
      const { port1, port2 } = new MessageChannel();
      await helper.assign("post", { port: port2, kind, count }, [port2]);
      return () =>
        new Promise((resolve) => {
          let [digest, left] = [0, count];
          port1.removeAllListeners("message").on("message", (item) => {
            digest = mix(digest, item);
            if (--left === 0) resolve(digest);
          });
        });
    }
    return { helper, open };
  },
};

export function cases({ helper, open }, count) {
  const caseOf = (kind) => ({
    count,
    async: true,
    shared: () => open(kind, count),
    run: async (receive) => (await Promise.all([receive(), helper.run()]))[0],
    expected: KINDS[kind](count).reduce(mix, 0),
  });
  return Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, caseOf(kind)]));
}
