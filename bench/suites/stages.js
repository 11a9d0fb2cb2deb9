import { loadOursWithSiblingsUsed } from "../siblings.js";

const SHORT = 5;

export const title = "Stages";

export const about = "A chain is built on a future or a promise that is not done, which is then completed.";

export const rows = [
  {
    ours: ["CompletableFuture"],
    peers: ["Promise"],
    work: "chains of stages",
    cases: ["one long chain", "chains of 5"],
  },
];

/** Each library passes 0 through a chain of the given functions, and resolves with what comes out. */
export const libraries = {
  async CompletableFuture() {
    const { CompletableFuture } = await loadOursWithSiblingsUsed();
    return (steps) => {
      const first = new CompletableFuture();
      let last = first;
      for (const step of steps) last = last.thenApply(step);
      first.complete(0);
      return last.join();
    };
  },

  async Promise() {
    return (steps) => {
      let complete;
      let last = new Promise((resolve) => (complete = resolve));
      for (const step of steps) last = last.then(step);
      complete(0);
      return last;
    };
  },
};

export function cases(runChain, size) {
  const increments = [(n) => n + 1, (n) => 1 + n, (n) => n + 2 - 1];
  const chainsOf = (length) => ({
    async: true,
    count: size,
    shared: () => Array.from({ length }, (_, i) => increments[i % increments.length]),
    async run(steps) {
      let sum = 0;
      for (let done = 0; done < size; done += length) sum += await runChain(steps);
      return sum;
    },
    expected: size,
  });
  return { "one long chain": chainsOf(size), "chains of 5": chainsOf(SHORT) };
}
