import { points, strings } from "../keys.js";
import { sumBelow } from "../mapCases.js";
import { loadOursWithSiblingsUsed } from "../siblings.js";

const STANDING = 1000;

function withOtherElementsSeen(library) {
  for (const items of [strings(3000), points(3000)]) {
    const deque = library.create();
    for (const item of items) library.add(deque, item);
    for (const item of items) if (library.poll(deque) !== item) throw new Error("the deque lost an element");
  }
  return library;
}

export const title = "Deques";

export const rows = [
  {
    ours: ["ArrayDeque"],
    peers: ["denque"],
    work: "fill and drain; add and remove in turn",
    cases: ["fill and drain", "steady churn"],
  },
];

export const libraries = {
  async ArrayDeque() {
    const { ArrayDeque } = await loadOursWithSiblingsUsed();
    return withOtherElementsSeen({
      create: () => new ArrayDeque(),
      add: (deque, item) => deque.addLast(item),
      poll: (deque) => deque.pollFirst(),
    });
  },

  async denque() {
    const Denque = (await import("denque")).default;
    return withOtherElementsSeen({
      create: () => new Denque(),
      add: (deque, item) => deque.push(item),
      poll: (deque) => deque.shift(),
    });
  },
};

export function cases(library, size) {
  const count = 10 * size;
  /** Passes `count` numbers through a deque that holds up to `standing` of them. */
  const passThrough = (standing) => ({
    count,
    run() {
      const deque = library.create();
      let sum = 0;
      for (let i = 0; i < standing; i++) library.add(deque, i);
      for (let i = standing; i < count; i++) {
        library.add(deque, i);
        sum += library.poll(deque);
      }
      for (let i = 0; i < standing; i++) sum += library.poll(deque);
      return sum;
    },
    expected: sumBelow(count),
  });
  return { "fill and drain": passThrough(count), "steady churn": passThrough(STANDING) };
}
