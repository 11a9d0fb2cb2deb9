import { integers, points, strings } from "../keys.js";
import { builtInStyleMap, javaMap, mapCaseNames, mapCases } from "../mapCases.js";
import { loadOursWithSiblingsUsed } from "../siblings.js";

const ours = (name) => async () => {
  const Class = (await loadOursWithSiblingsUsed())[name];
  return javaMap(() => new Class());
};

export const title = "Hash maps";

export const about = `Each \`forEach\` is the first pass over a map that was just filled. The built-in \`Map\` matches object
keys by identity, so there it does less work than the others, and is in no ratio.`;

export const jdkClasses = ["java.util.concurrent.ConcurrentHashMap", "java.util.HashMap"];

const classes = ["ConcurrentHashMap", "HashMap"];

export const rows = [
  {
    ours: classes,
    peers: ["built-in Map"],
    work: "integer and string keys",
    cases: mapCaseNames("integers", "strings"),
  },
  { ours: classes, peers: ["immutable.js"], work: "keys with equals and hashCode", cases: mapCaseNames("objects") },
];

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

/** The cases of one type of key, with `forEach` on a new map each time: programs seldom walk an unchanged map again. */
function hashedCases(library, label, keys, probes) {
  const cases = mapCases(library, label, keys, undefined, probes);
  const { shared, ...forEach } = cases[`forEach, ${label}`];
  return { ...cases, [`forEach, ${label}`]: { ...forEach, fresh: shared } };
}

export function cases(library, count) {
  const objects = points(count);
  return {
    ...hashedCases(library, "integers", integers(count)),
    ...hashedCases(library, "strings", strings(count)),
    ...hashedCases(library, "objects", objects, library.byIdentity ? objects : points(count)),
  };
}
