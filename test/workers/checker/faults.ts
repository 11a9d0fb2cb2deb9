/* Faults to plant in the source, of the kinds that the checker is there to find. Each must make some schedule fail. */
import type { Patch } from "./Library.js";

const inFile =
  (file: string) =>
  (from: string | RegExp, to = ""): Patch => ({ file, from, to });

const [lock, heap, region] = ["lock", "heap", "Region"].map((name) => inFile(`memory/${name}.ts`));
const table = inFile("storage/hash/SegmentedTable.ts");
const [removal, place, leaves] = ["removal", "Place", "leaves"].map((name) => inFile(`storage/tree/${name}.ts`));
const cursor = inFile("storage/tree/SharedTreeCursor.ts");
const [cells, chain, count] = ["CellArray", "RecordChain", "SharedCount"].map((name) => inFile(`storage/${name}.ts`));
const [bell, line] = ["Bell", "SharedLine"].map((name) => inFile(`waiting/${name}.ts`));
const [int, long] = ["SharedAtomicInteger.ts", "SharedAtomicLong.ts"].map(inFile);

const READ_THEN_WRITE = "((view, at, value) => [view[at], (view[at] = value)][0])(";

/** By the class whose schedules must find them. `npm test` plants the first of each, so that one is quick to find. */
export const FAULTS: Record<string, Record<string, Patch>> = {
  SharedConcurrentHashMap: {
    "get does not validate": table("validate(region, segment, stamp) ? value", "true ? value"),
    "compute writes without keeping readers out": table("upgrade(region, segment);"),
    "a block is freed without the heap's lock": heap(
      /(?<=^function free\d*\(region, address\) {$)/m,
      "if (address !== 0) release(region, address); return;",
    ),
    "a reader keeps its views after growth": lock(/(?<=^function beginRead[^}]*)region\.refresh\(\);/m),
    "unlocking wakes nobody": lock(/Atomics\.notify\(ints, at\)/, "0"),
    "a waiter that times out takes the lock all the same": lock(
      /(?<=^function lock\d*\(region, at\) {[^}]*)failTimedOut\(region\)/m,
      "region.refresh()",
    ),
  },
  SharedConcurrentSkipListMap: {
    "a search trusts the branches": place("covers(region, leaf, count, ~index, key))", "true)"),
    "a search stays in a leaf that has been merged away": place("if (count === RETIRED) continue;"),
    "a cursor does not validate its step": cursor("if (!isCurrent(region, first)) return false;"),
    "a merge does not lock the sibling": removal("sibling === place.origin?.leaf", "true"),
  },
  SharedConcurrentSkipListSet: {
    "a split does not check that the leaf is still full": leaves("region.ints[leaf + COUNT] === CAPACITY", "true"),
    "a step across two leaves validates only the second": place("validate(region, origin.leaf, origin.stamp)", "true"),
    "a poll across two leaves does not mind that the first has changed": removal(
      "origin.stamp",
      "region.ints[origin.leaf] & ~15",
    ),
    "a step back trusts the link": place("down && ints[leaf + NEXT] !== origin.leaf", "false"),
  },
  SharedCopyOnWriteArrayList: {
    "a read does not validate": cells("if (validate(region, CONTENTS, stamp))"),
    "writers do not take turns": cells(/if \(this\.depth === 0\) lock\d*\(this\.region, TURN\);/),
    "growth is not announced": region(/Atomics\.store\(this\.ints, [^;]*;/),
  },
  SharedLinkedBlockingQueue: {
    "an element is published before it is written": chain(
      /(ints\[at\] = puts;)/,
      "Atomics.store(ints, PUTS, puts); $1",
    ),
    "size reads its two counts once": chain("if (Atomics.load(ints, TAKES) === takes)"),
    "a consumer keeps its views after growth": chain(/(?<=ints\[PUTS_SEEN\] = puts;\s+)region\.refresh\(\);/),
    "a waiter does not look again after it has begun to listen": line(
      "!this.serveFirst() && this.sleep(heard)",
      "this.sleep(heard)",
    ),
  },
  SharedSemaphore: {
    "a change is stored without comparing": count(
      "Atomics.compareExchange(ints, COUNT, count, sum)",
      "(Atomics.store(ints, COUNT, sum), count)",
    ),
    "nobody looks again for a change whose writer was stopped": line("if (!fake) this.lookAgainIn(LOOK_AGAIN_MILLIS);"),
  },
  SharedCountDownLatch: {
    "the bell wakes one sleeper only": bell(
      "Atomics.notify(this.words, this.index)",
      "Atomics.notify(this.words, this.index, 1)",
    ),
  },
  SharedAtomicInteger: { "getAndSet reads and then writes": int("Atomics.exchange(", READ_THEN_WRITE) },
  SharedAtomicLong: { "getAndSet reads and then writes": long("Atomics.exchange(", READ_THEN_WRITE) },
};
