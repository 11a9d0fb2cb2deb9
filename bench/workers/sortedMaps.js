// The shared sorted map against our sorted map for one thread.
import { javaMap, mapCases } from "../mapCases.js";
import { loadOursWithSiblingsUsed } from "../siblings.js";
import { KINDS, loadSharedWithSiblingsUsed } from "./shared.js";

export const libraries = {
  async SharedConcurrentSkipListMap() {
    const { SharedConcurrentSkipListMap } = await loadSharedWithSiblingsUsed();
    return javaMap(() => new SharedConcurrentSkipListMap());
  },

  async ConcurrentSkipListMap() {
    const { ConcurrentSkipListMap } = await loadOursWithSiblingsUsed();
    return javaMap(() => new ConcurrentSkipListMap());
  },
};

export function cases(library, count) {
  return Object.assign(
    {},
    ...Object.entries(KINDS).map(([label, makeKeys]) => mapCases(library, label, makeKeys(count))),
  );
}
