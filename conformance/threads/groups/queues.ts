// The objects of java/QueueScripts.java.
import type { BlockingQueue, TimeUnit } from "../../../src/index.js";
import type { Group } from "../format.js";

function withBulk<E>(queue: BlockingQueue<E>) {
  const bulk = {
    drain(most: number) {
      const target: E[] = [];
      queue.drainTo(target, most);
      return target;
    },
    addAll: (first: E, second: E) => queue.addAll([first, second]),
    retain: (element: E) => queue.retainAll([element]),
    removeByIterator() {
      const iterator = queue.iterator();
      iterator.next();
      iterator.remove();
    },
  };
  return { queue, bulk };
}

export default {
  recorder: "QueueScripts",
  committedScripts: 30,
  subjects: {
    LinkedBlockingQueue: ({ LinkedBlockingQueue }, capacity: number) => withBulk(new LinkedBlockingQueue(capacity)),

    LinkedBlockingDeque: ({ LinkedBlockingDeque }, capacity: number) => withBulk(new LinkedBlockingDeque(capacity)),

    ArrayBlockingQueue: ({ ArrayBlockingQueue }, capacity: number, fair: boolean) =>
      withBulk(new ArrayBlockingQueue(capacity, fair)),

    PriorityBlockingQueue: ({ PriorityBlockingQueue }) => withBulk(new PriorityBlockingQueue()),

    DelayQueue({ DelayQueue, TimeUnit: { HOURS } }, delays: number[]) {
      const alarms = delays.map((hours) => ({
        hours,
        getDelay: (unit: TimeUnit) => unit.convert(hours, HOURS),
        compareTo: (other: { hours: number }) => hours - other.hours,
      }));
      return { ...withBulk(new DelayQueue()), ...Object.fromEntries(alarms.map((alarm, i) => [`e${i}`, alarm])) };
    },

    SynchronousQueue: ({ SynchronousQueue }, fair: boolean) => withBulk(new SynchronousQueue(fair)),

    LinkedTransferQueue: ({ LinkedTransferQueue }) => withBulk(new LinkedTransferQueue()),
  },
} satisfies Group;
