// Makes a suite of everyday workloads: small programs, each written once for this library and once for each peer.
import { peerLoaders } from "./peers.js";
import { loadOursWithSiblingsUsed } from "./siblings.js";

const LOADERS = { ours: loadOursWithSiblingsUsed, ...peerLoaders };

/**
 * The `libraries`, `cases` and `rows` of the suite at `url`, which also exports `groups`. A group is a row of the score
 * table, `{ name, work, peers, workloads }`. A workload is a function that makes its input and returns `count`,
 * perhaps `expected`, and for `ours` and each peer a function from the loaded library to the rest of the case.
 */
export function everydaySuite(url, groups) {
  const names = new Set(["ours", ...groups.flatMap((group) => group.peers)]);

  // Each workload runs on a copy of the suite's module. Its loops then see one class, as most loops in a program do,
  // while the library beneath them has seen all.
  async function load(library, groupIndex, name) {
    const copy = await import(`${url}?${encodeURIComponent(name)}`);
    const { count, expected, [library.name]: program } = copy.groups[groupIndex].workloads[name]();
    return { count, expected, ...program(library.loaded) };
  }

  return {
    libraries: Object.fromEntries(
      [...names].map((name) => [name, async () => ({ name, loaded: await LOADERS[name]() })]),
    ),
    cases: (library) =>
      Object.fromEntries(
        groups.flatMap(({ peers, workloads }, i) =>
          ["ours", ...peers].includes(library.name)
            ? Object.keys(workloads).map((name) => [name, { load: () => load(library, i, name) }])
            : [],
        ),
      ),
    rows: groups.map(({ workloads, ...row }) => ({
      ...row,
      ours: ["ours"],
      cases: Object.keys(workloads),
      everyday: true,
    })),
  };
}

/** A run that calls `work(state, i)` so many times, and adds up its results. */
export const repeated = (times, work) => (state) => {
  let total = 0;
  for (let i = 0; i < times; i++) total += work(state, i);
  return total;
};
