import { TimeUnit } from "../../src/index.js";

/** An element of a `DelayQueue`, as a Java port writes one. */
export class Alarm {
  readonly due;

  constructor(
    readonly name,
    millis,
  ) {
    this.due = Date.now() + millis;
  }

  getDelay(unit) {
    return unit.convert(this.due - Date.now(), TimeUnit.MILLISECONDS);
  }

  compareTo(other) {
    return this.due - other.due;
  }

  toString() {
    return String(this.name);
  }
}

/** One of each kind of blocking queue. A bounded one holds two elements. */
export function blockingQueues(library) {
  return {
    LinkedBlockingQueue: () => new library.LinkedBlockingQueue(2),
    LinkedBlockingDeque: () => new library.LinkedBlockingDeque(2),
    ArrayBlockingQueue: () => new library.ArrayBlockingQueue(2),
    PriorityBlockingQueue: () => new library.PriorityBlockingQueue(),
    DelayQueue: () => new library.DelayQueue(),
    SynchronousQueue: () => new library.SynchronousQueue(),
    "SynchronousQueue, fair": () => new library.SynchronousQueue(true),
    LinkedTransferQueue: () => new library.LinkedTransferQueue(),
  };
}
