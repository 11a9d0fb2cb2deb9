/*
 * The classes that every property runs over, with their views. A map is used as a set of keys that are their own values, so that
 * one contract serves collections, maps and all their views.
 */
import * as java from "../../../src/index.js";
import { GENERAL_CLASSES } from "../../support/classes.js";

/**
 * A way to see a container as a collection. `open` takes a window: `from` and `to` are keys, `start` and `end` are
 * indexes. A view may be `backwards`, limited to the window's keys (`ranged`) or indexes (`sliced`), or give `entries`.
 */
const view = (name, open, traits = {}) => ({ name, open, ...traits });

const backwards = true;
const ranged = true;
const sliced = true;

const ITSELF = view("itself", (c) => c);
const REVERSIBLE = [ITSELF, view("reversed", (c) => c.reversed(), { backwards })];
const LIST = [
  ...REVERSIBLE,
  view("subList", (c, w) => c.subList(w.start, w.end), { sliced }),
  view("subList.reversed", (c, w) => c.subList(0, w.end).subList(w.start, w.end).reversed(), { sliced, backwards }),
];
const SORTED_SET = [
  ...REVERSIBLE,
  view("subSet", (c, w) => c.subSet(w.from, w.to), { ranged }),
  view("descendingSet.range", (c, w) => c.descendingSet().tailSet(w.to, false).headSet(w.from, true), {
    ranged,
    backwards,
  }),
];

function mapViews(prefix, mapOf, traits = {}) {
  return ["keySet", "values", "entrySet"].map((part) =>
    view(prefix + part, (m, w) => mapOf(m, w)[part](), { ...traits, entries: part === "entrySet", mapOf }),
  );
}

const MAP = mapViews("", (m) => m);
const SEQUENCED_MAP = [...MAP, ...mapViews("reversed.", (m) => m.reversed(), { backwards })];
const SORTED_MAP = [
  ...SEQUENCED_MAP,
  ...mapViews("subMap.", (m, w) => m.subMap(w.from, w.to), { ranged }),
  ...mapViews("subMap.descendingMap.", (m, w) => m.subMap(w.from, w.to).descendingMap(), { ranged, backwards }),
];
const DESCENDING_PARTS = ["descendingKeySet", "descendingValues", "descendingEntrySet"].map((name) =>
  view(name, (m) => m[name](), { backwards, entries: name === "descendingEntrySet" }),
);

function viewsOf({ Class, isMap }) {
  const is = (kind) => Class.prototype instanceof kind;
  if (is(java.SortedMap)) return SORTED_MAP;
  if (is(java.SequencedMap)) return SEQUENCED_MAP;
  if (isMap) return "descendingValues" in Class.prototype ? [...MAP, ...DESCENDING_PARTS] : MAP;
  if (is(java.List)) return LIST;
  if (is(java.SortedSet)) return SORTED_SET;
  return is(java.SequencedCollection) ? REVERSIBLE : [ITSELF];
}

export const SUBJECTS = GENERAL_CLASSES.map((row) => ({ ...row, views: viewsOf(row) }));

/** The classes whose buckets stay quick when crowded. `Hashtable` walks its chains, as on the JVM. */
export const HASHED = SUBJECTS.filter(({ name }) => /Hash(Map|Set)/.test(name));

/** An empty sorted collection or heap with a comparator, which a heap's constructor takes after a capacity. */
export const ordering = ({ Class, order }, compare) => (order === "heap" ? new Class(11, compare) : new Class(compare));

export const keepsOrder = ({ order }) => order === "sorted" || order === "insertion";

export const viewNamed = ({ views }, name) => views.find((candidate) => candidate.name === name);

/** Declares one test for each subject, under a shared title. */
export function forEachSubject(title, subjects, test) {
  describe(title, () => {
    for (const each of subjects) it(each.name, () => test(each));
  });
}
