// Two workers take lines from one queue, and count their words into one map, in parallel. A port of Main.java.
import { Worker } from "node:worker_threads";
import { Comparator, JavaMap } from "java-util-concurrent";
import {
  SharedAtomicLong,
  SharedConcurrentHashMap,
  SharedCountDownLatch,
  SharedLinkedBlockingQueue,
} from "java-util-concurrent/workers";

const WORKERS = 2;
const END = "";
const TEXT = [
  "the queue hands each line to one worker",
  "each worker counts the words of the line",
  "the map holds the count of each word",
];

const lines = new SharedLinkedBlockingQueue<string>(100);
const counts = new SharedConcurrentHashMap<string, number>();
const letters = new SharedAtomicLong();
const done = new SharedCountDownLatch(WORKERS);

// A worker cannot capture variables as a Java lambda does, so it is sent their handles.
const workerData = { lines: lines.handle, counts: counts.handle, letters: letters.handle, done: done.handle, END };
for (let i = 0; i < WORKERS; i++) new Worker(new URL("counter.js", import.meta.url), { workerData, execArgv: [] });

for (let i = 0; i < 30_000; i++) await lines.put(TEXT[i % TEXT.length]);
for (let i = 0; i < WORKERS; i++) await lines.put(END);
await done.await();

console.log(counts.size() + " different words, " + letters + " letters");
counts
  .entrySet()
  .stream()
  .sorted(
    JavaMap.Entry.comparingByValue<string, number>(Comparator.reverseOrder()).thenComparing(
      JavaMap.Entry.comparingByKey(),
    ),
  )
  .limit(5)
  .forEach((entry) => console.log(entry.getValue() + " " + entry.getKey()));
