import type jsbi from "jsbi";
import {
  ArrayBlockingQueue,
  ArrayDeque,
  type BlockingDeque,
  type BlockingQueue,
  ConcurrentLinkedDeque,
  type Delayed,
  DelayQueue,
  type Deque,
  LinkedBlockingDeque,
  LinkedBlockingQueue,
  LinkedTransferQueue,
  PriorityBlockingQueue,
  PriorityQueue,
  type Queue,
  SynchronousQueue,
  TimeUnit,
  type TransferQueue,
} from "../../src/index.js";
import { expectType } from "./expectType.js";

declare function head<T>(queue: Queue<T>): T;
declare function top<T>(deque: Deque<T>): T;
declare function next<T>(queue: BlockingQueue<T>): T;
declare const timeout: jsbi.default;
declare const blockingDeque: BlockingDeque<string>;
declare const transferQueue: TransferQueue<string>;

// The element type is inferred through the timed overloads.
expectType<string>()(head(blockingDeque));
expectType<string>()(top(blockingDeque));
expectType<string>()(next(transferQueue));
expectType<string>()(head(new LinkedBlockingQueue(["a"])));
expectType<string>()(top(new LinkedBlockingDeque(["a"])));
expectType<string>()(head(new ArrayBlockingQueue(1, true, ["a"])));
expectType<string>()(next(new PriorityBlockingQueue(["a"])));
expectType<string>()(next(new SynchronousQueue<string>(true)));
expectType<string>()(head(new LinkedTransferQueue(["a"])));

expectType<boolean>()(transferQueue.tryTransfer("a"));
expectType<Promise<boolean>>()(transferQueue.tryTransfer("a", 1n, TimeUnit.SECONDS));
expectType<Promise<string | null>>()(blockingDeque.pollLast(timeout, TimeUnit.SECONDS));

class Job implements Delayed {
  constructor(readonly due: number) {}
  getDelay(unit: TimeUnit): number {
    return unit.convert(this.due - Date.now(), TimeUnit.MILLISECONDS);
  }
  compareTo(other: Delayed): number {
    return this.due - (other as Job).due;
  }
}
expectType<Promise<Job>>()(new DelayQueue([new Job(0)]).take());
// @ts-expect-error A string is not Delayed.
new DelayQueue<string>();

// A borrowed method can be overridden, and an optional argument passed on.
export class Stack extends ArrayDeque<number> {
  constructor(room?: number) {
    super(room);
  }
  override pop(): number {
    return super.pop() + 1;
  }
}
export class History extends ConcurrentLinkedDeque<string> {
  constructor(initial?: string[]) {
    super(initial);
  }
  override getLast(): string {
    return super.getLast().trim();
  }
}
export class Agenda extends PriorityQueue<number> {
  constructor(capacity?: number, initial?: number[]) {
    if (initial === undefined) super(capacity, (a, b) => b - a);
    else super(initial);
  }
}
