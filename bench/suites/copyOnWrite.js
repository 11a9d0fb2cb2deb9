import { points, strings } from "../keys.js";
import { sumBelow } from "../mapCases.js";
import { loadOursWithSiblingsUsed } from "../siblings.js";

const SHORT = 100;

export const title = "Copy-on-write lists";

export const about = `The peer is the usual way to keep snapshots of an array: \`list = [...list, x]\`, which copies on every
add. Our list copies only at the first write after an iterator or a stream was made, and none is made between these adds.`;

const ours = ["CopyOnWriteArrayList"];
const peers = ["an array copied on every add"];

export const rows = [
  { ours, peers, work: "10,000 adds with no read between", cases: ["adds"] },
  { ours, peers, work: "for…of over 100", cases: ["for…of"] },
];

export const libraries = {
  async CopyOnWriteArrayList() {
    const { CopyOnWriteArrayList } = await loadOursWithSiblingsUsed();
    return {
      create: () => new CopyOnWriteArrayList(),
      add: (list, item) => (list.add(item), list),
      size: (list) => list.size(),
    };
  },

  "an array copied on every add": async () => ({
    create: () => [],
    add: (list, item) => [...list, item],
    size: (list) => list.length,
  }),
};

function sum(list) {
  let total = 0;
  for (const item of list) total += typeof item === "number" ? item : 0;
  return total;
}

export function cases(library, size) {
  const listOf = (items) => items.reduce((list, item) => library.add(list, item), library.create());
  for (const items of [strings(SHORT), points(SHORT)]) for (let i = 0; i < 100; i++) sum(listOf(items));
  const numbers = Array.from({ length: size / 10 }, (_, i) => i);
  const passes = size / 10;
  return {
    adds: { count: numbers.length, run: () => library.size(listOf(numbers)), expected: numbers.length },
    "for…of": {
      count: passes * SHORT,
      shared: () => listOf(numbers.slice(0, SHORT)),
      run(list) {
        let total = 0;
        for (let i = 0; i < passes; i++) total += sum(list);
        return total;
      },
      expected: passes * sumBelow(SHORT),
    },
  };
}
