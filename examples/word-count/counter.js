// What each worker of main.ts runs. It is JavaScript, so that a worker starts without a TypeScript loader.
import { workerData } from "node:worker_threads";
import { Integer } from "java-util-concurrent";
import {
  SharedAtomicLong,
  SharedConcurrentHashMap,
  SharedCountDownLatch,
  SharedLinkedBlockingQueue,
} from "java-util-concurrent/workers";

const lines = SharedLinkedBlockingQueue.attach(workerData.lines);
const counts = SharedConcurrentHashMap.attach(workerData.counts);
const letters = SharedAtomicLong.attach(workerData.letters);
const done = SharedCountDownLatch.attach(workerData.done);

try {
  for (let line = await lines.take(); line !== workerData.END; line = await lines.take()) {
    for (const word of line.split(" ")) {
      counts.merge(word, 1, Integer.sum);
      letters.addAndGet(word.length);
    }
  }
} finally {
  done.countDown();
}
