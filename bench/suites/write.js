import { points, strings } from "../keys.js";
import { loadOursWithSiblingsUsed } from "../siblings.js";

const LENGTH = 1000;
const SETS = 10;
const STRIDE = LENGTH / SETS;

const drafting = (produce) => ({
  create: (items) => items,
  write: (list, value) =>
    produce(list, (draft) => {
      for (let i = 0; i < SETS; i++) draft[i * STRIDE] = value;
    }),
  last: (list) => list[LENGTH - STRIDE],
});

export const title = "Kotlin `write`";

export const rows = [
  {
    ours: ["Kotlin write"],
    peers: ["immer", "mutative"],
    work: "10 sets in a list of 1,000",
    cases: ["10 sets in 1,000"],
  },
];

export const libraries = {
  async "Kotlin write"() {
    await loadOursWithSiblingsUsed();
    const { CopyOnWriteArrayList, CopyOnWriteHashMap, CopyOnWriteHashSet } =
      await import("java-util-concurrent/kotlin");
    for (const key of strings(300)) {
      new CopyOnWriteHashSet().write((draft) => draft.add(key));
      new CopyOnWriteHashMap().write((draft) => draft.put(key, key));
    }
    return {
      create: (items) => new CopyOnWriteArrayList(items),
      write(list, value) {
        list.write((draft) => {
          for (let i = 0; i < SETS; i++) draft.set(i * STRIDE, value);
        });
        return list;
      },
      last: (list) => list.get(LENGTH - STRIDE),
    };
  },

  async immer() {
    const { produce, setAutoFreeze } = await import("immer");
    setAutoFreeze(false);
    for (const point of points(300)) produce({ ...point }, (draft) => void draft.x++);
    return drafting(produce);
  },

  async mutative() {
    const { create } = await import("mutative");
    for (const point of points(300)) create({ ...point }, (draft) => void draft.x++);
    return drafting(create);
  },
};

export function cases(library, size) {
  for (const items of [strings(LENGTH), points(LENGTH)]) {
    for (const item of items.slice(0, 100)) library.write(library.create(items), item);
  }
  const count = size / 100;
  return {
    "10 sets in 1,000": {
      count,
      fresh: () => library.create(Array.from({ length: LENGTH }, (_, i) => i)),
      run(start) {
        let list = start;
        for (let i = 1; i <= count; i++) list = library.write(list, -i);
        return library.last(list);
      },
      expected: -count,
    },
  };
}
