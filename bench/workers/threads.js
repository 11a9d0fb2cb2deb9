// One shared map, used by one worker or by two at once.
import { Helper } from "./Helper.js";
import { KINDS, loadSharedWithSiblingsUsed } from "./shared.js";

/** Enough that the messages which start and end a run are a small part of it. */
const PASSES = 3;

const MAPS = { "hash map": "SharedConcurrentHashMap", "sorted map": "SharedConcurrentSkipListMap" };

const withHelpers = (count) => async () => ({
  shared: await loadSharedWithSiblingsUsed(),
  helpers: Array.from({ length: count }, () => new Helper()),
});

export const libraries = { "one thread": withHelpers(1), "two threads": withHelpers(2) };

function caseOf({ shared, helpers }, job, className, kind, count) {
  return {
    count: helpers.length * PASSES * count,
    async: true,
    async shared() {
      const map = new shared[className]();
      for (const key of KINDS[kind](count)) map.put(key, 1);
      const settings = { className, handle: map.handle, kind, count, passes: PASSES };
      await Promise.all(helpers.map((helper, thread) => helper.assign(job, { ...settings, thread })));
    },
    run: async () => Math.min(...(await Promise.all(helpers.map((helper) => helper.run())))),
    expected: PASSES * count,
  };
}

export function cases(library, count) {
  const all = {};
  for (const job of ["get", "merge"]) {
    for (const [map, className] of Object.entries(MAPS)) {
      for (const kind in KINDS) all[`${map}: ${job}, ${kind}`] = caseOf(library, job, className, kind, count);
    }
  }
  return all;
}
