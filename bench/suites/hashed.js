import { integers, points, strings } from "../keys.js";
import { builtInStyleMap, javaMap, mapCases } from "./mapCases.js";
import { loadOursWithSiblingsUsed } from "./siblings.js";

const ours = (name) => async () => {
  const Class = (await loadOursWithSiblingsUsed())[name];
  return javaMap(() => new Class());
};

export const libraries = {
  ConcurrentHashMap: ours("ConcurrentHashMap"),
  HashMap: ours("HashMap"),

  "built-in Map": async () => ({ ...builtInStyleMap(() => new Map()), byIdentity: true }),

  async "immutable.js"() {
    const { Map, Set } = await import("immutable");
    for (const keys of [integers(3000), strings(3000), points(3000)]) Set(keys).delete(keys[0]);
    // `asMutable` is the transient map that `withMutations` hands to its callback.
    return builtInStyleMap(() => Map().asMutable());
  },
};

export function cases(library, count) {
  const objects = points(count);
  const byInteger = mapCases(library, "integers", integers(count));
  const { shared, ...forEach } = byInteger["forEach, integers"];
  return {
    ...byInteger,
    // Our tables remember their order while no key comes or goes. This case shows them before that.
    "forEach, first pass": { ...forEach, fresh: shared },
    ...mapCases(library, "strings", strings(count)),
    // The built-in cannot find an equal key, so it gets the same objects again. That figure is in no row.
    ...mapCases(library, "objects", objects, undefined, library.byIdentity ? objects : points(count)),
  };
}
