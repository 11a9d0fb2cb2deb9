/* The copy-on-write list. Its model is an array, and every call is atomic, bulk writes and traversals too. */
import type { Subject } from "../explore.js";
import { OUT_OF_BOUNDS, same } from "../history.js";
import { resize } from "../Library.js";
import { collection, MEMORY_EVENTS, operations, reading, SMALL_MEMORY, times, valuesOf } from "./common.js";

const indexOf = (elements, e) => elements.findIndex((each) => same(each, e));

/** The model of a write at an index, which is refused unless it is below the size plus `beyond`. */
const atIndex =
  (write, beyond = 0) =>
  (elements, index, ...args) =>
    index < elements.length + beyond ? write(elements, index, ...args) : [OUT_OF_BOUNDS, elements];

const on = operations({
  add: { run: (list, e) => list.add(e), model: (elements, e) => [true, [...elements, e]] },
  addAt: {
    run: (list, index, e) => list.add(index, e),
    model: atIndex((elements, index, e) => [undefined, elements.toSpliced(index, 0, e)], 1),
  },
  addAll: { run: (list, more) => list.addAll(more), model: (elements, more) => [true, [...elements, ...more]] },
  addIfAbsent: {
    run: (list, e) => list.addIfAbsent(e),
    model: (elements, e) => (indexOf(elements, e) < 0 ? [true, [...elements, e]] : [false, elements]),
  },
  set: {
    run: (list, index, e) => list.set(index, e),
    model: atIndex((elements, index, e) => [elements[index], elements.with(index, e)]),
  },
  removeAt: {
    run: (list, index) => list.removeAt(index),
    model: atIndex((elements, index) => [elements[index], elements.toSpliced(index, 1)]),
  },
  removeElement: {
    run: (list, e) => list.removeElement(e),
    model(elements, e) {
      const at = indexOf(elements, e);
      return at < 0 ? [false, elements] : [true, elements.toSpliced(at, 1)];
    },
  },
  removeStrings: {
    run: (list) => list.removeIf((e) => typeof e === "string"),
    model(elements) {
      const kept = elements.filter((e) => typeof e !== "string");
      return [kept.length < elements.length, kept];
    },
  },
  clear: { run: (list) => list.clear(), model: () => [undefined, []] },
  get: { run: (list, index) => list.get(index), model: atIndex((elements, index) => [elements[index], elements]) },
  indexOf: { run: (list, e) => list.indexOf(e), model: reading(indexOf) },
  size: { run: (list) => list.size(), model: reading((elements) => elements.length) },
  toArray: { run: (list) => list.toArray(), model: reading((elements) => elements) },
  iterate: { run: (list, { elementsOf }) => elementsOf(list), model: reading((elements) => elements) },
});

export const list: Subject = {
  name: "SharedCopyOnWriteArrayList",
  sizes: [
    ...SMALL_MEMORY,
    resize("storage/CellArray.ts", "LEAST_CAPACITY", 1),
    resize("storage/CellArray.ts", "OPTIMISTIC_READS", 2),
  ],
  events: [...MEMORY_EVENTS, "CellArray.grow", "CellArray.shrink", "CellArray.removeEach", "reserve"],
  create({ SharedCopyOnWriteArrayList }, dice) {
    const value = valuesOf(dice);
    return {
      ...collection(dice, (options) => new SharedCopyOnWriteArrayList(options)),
      state: [],
      preparation: times(dice.below(4), () => on.add(value())),
      callsFrom(elements) {
        const contested = value();
        const index = () => dice.below(elements.length + 1);
        const held = () => (elements.length === 0 ? contested : dice.pick(elements));
        const adding = [
          () => on.add(dice.oneIn(8) ? null : value()),
          () => on.addAt(index(), value()),
          () => on.addAll(times(2, value)),
          () => on.addIfAbsent(contested),
        ];
        const removeAt = () => on.removeAt(index());
        const removing = [removeAt, removeAt, () => on.removeElement(held()), on.removeStrings, on.clear];
        const reading = [() => on.get(index()), () => on.indexOf(held()), on.size, on.toArray, on.iterate];
        const kinds = [adding, removing, reading, reading, dice.pick([adding, [() => on.set(index(), value())]])];
        return () => dice.pick(dice.pick(kinds))();
      },
      inspection: () => [on.toArray()],
    };
  },
};
