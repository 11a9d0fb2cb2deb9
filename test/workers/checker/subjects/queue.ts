/* The blocking queue. Its model is its capacity and an array. */
import type { Subject } from "../explore.js";
import { same } from "../history.js";
import { resize } from "../Library.js";
import { collection, MEMORY_EVENTS, operations, reading, SMALL_MEMORY, times, valuesOf } from "./common.js";
import { WAIT_MILLIS } from "./synchronizers.js";

const indexOf = (elements, e) => elements.findIndex((each) => same(each, e));
const isFull = ({ capacity, elements }) => elements.length === capacity;
const holding = ({ capacity }, elements) => ({ capacity, elements });

const offer = (state, e): [boolean, unknown] =>
  isFull(state) ? [false, state] : [true, holding(state, [...state.elements, e])];
const poll = (state): [unknown, unknown] =>
  state.elements.length === 0 ? [null, state] : [state.elements[0], holding(state, state.elements.slice(1))];

/** It is in the order of insertion, has nothing that was never there, and has all that was there throughout. */
function explainsTraversal(states, seen): boolean {
  const ever = [...new Set(states.flatMap(({ elements }) => elements))];
  const positions = seen.map((e) => indexOf(ever, e));
  const stayed = states[0].elements.filter((e) => states.at(-1).elements.includes(e));
  return positions.every((at, i) => at > (positions[i - 1] ?? -1)) && stayed.every((e) => indexOf(seen, e) >= 0);
}

const on = operations({
  offer: { run: (queue, e) => queue.offer(e), model: offer },
  offerWithin: {
    run: (queue, e, millis, { TimeUnit }) => queue.offer(e, millis, TimeUnit.MILLISECONDS),
    model: offer,
    mustWait: isFull,
  },
  poll: { run: (queue) => queue.poll(), model: poll },
  pollWithin: {
    run: (queue, millis, { TimeUnit }) => queue.poll(millis, TimeUnit.MILLISECONDS),
    model: poll,
    mustWait: ({ elements }) => elements.length === 0,
  },
  drainOne: {
    run: (queue, { ArrayList }) => {
      const list = new ArrayList();
      return queue.drainTo(list, 1) === 0 ? null : list.get(0);
    },
    model: poll,
  },
  remove: {
    run: (queue, e) => queue.remove(e),
    model(state, e) {
      const at = indexOf(state.elements, e);
      return at < 0 ? [false, state] : [true, holding(state, state.elements.toSpliced(at, 1))];
    },
  },
  /** It has no result, since the element may go between `next` and `remove`. A copy of bytes is never `===`. */
  removeByIterator: {
    run: (queue, e) => {
      for (const iterator = queue.iterator(); iterator.hasNext();) if (iterator.next() === e) return iterator.remove();
    },
    model: (state, e) => [
      undefined,
      holding(
        state,
        state.elements.filter((each) => each !== e || typeof e === "object"),
      ),
    ],
  },
  clear: { run: (queue) => queue.clear(), model: (state) => [undefined, holding(state, [])] },
  peek: { run: (queue) => queue.peek(), model: reading(({ elements }) => elements[0] ?? null) },
  size: { run: (queue) => queue.size(), model: reading(({ elements }) => elements.length) },
  contains: { run: (queue, e) => queue.contains(e), model: reading(({ elements }, e) => indexOf(elements, e) >= 0) },
  toArray: { run: (queue) => queue.toArray(), model: reading(({ elements }) => elements) },
  iterate: { run: (queue, { elementsOf }) => elementsOf(queue), explains: explainsTraversal },
});

export const queue: Subject = {
  name: "SharedLinkedBlockingQueue",
  sizes: [
    ...SMALL_MEMORY,
    resize("storage/RecordChain.ts", "CHUNK_WORDS", 14),
    resize("storage/RecordChain.ts", "SPARE_GAPS", 0),
  ],
  events: [...MEMORY_EVENTS, "RecordChain.growByChunk", "RecordChain.skipToFirst", "RecordChain.repack", "Bell.sleep"],
  create({ SharedLinkedBlockingQueue }, dice) {
    const capacity = dice.pick([1, 2, 3, 6, 12]);
    const value = valuesOf(dice);
    const adding = [() => on.offer(value()), () => on.offerWithin(value(), dice.pick(WAIT_MILLIS))];
    const taking = [on.poll, on.poll, on.drainOne, () => on.pollWithin(dice.pick(WAIT_MILLIS))];
    return {
      ...collection(dice, (options) => new SharedLinkedBlockingQueue(capacity, options)),
      state: { capacity, elements: [] },
      preparation: times(dice.below(capacity), () => on.offer(value())),
      callsFrom({ elements }) {
        const held = () => (elements.length === 0 ? value() : dice.pick(elements));
        const removing = [
          () => on.remove(held()),
          () => on.remove(held()),
          () => on.removeByIterator(held()),
          on.clear,
        ];
        const reading = [on.peek, on.size, on.size, on.toArray, on.iterate, () => on.contains(held())];
        const kinds = [adding, adding, taking, reading, dice.pick([adding, taking, removing])];
        return () => dice.pick(dice.pick(kinds))();
      },
      inspection: () => [on.size(), on.toArray()],
    };
  },
};
