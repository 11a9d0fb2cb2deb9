/*
 * The table of classes that every contract runs over. A map is used as a set of keys that are their own values, so that
 * one contract serves collections, maps and all their views.
 */
import * as java from "../../../src/index.js";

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

function subject(Class, consistency, order, views) {
  const is = (kind) => Class.prototype instanceof kind;
  const isMap = is(java.Map);
  return {
    name: Class.name,
    Class,
    consistency,
    order,
    views,
    isMap,
    isList: is(java.List),
    distinct: isMap || is(java.Set),
    add: (c, key) => (isMap ? c.put(key, key) : c.add(key)),
    remove: (c, key) => (isMap ? c.remove(key) : c.removeElement(key)),
    has: (c, key) => (isMap ? c.containsKey(key) : c.contains(key)),
    /** What the constructor, and `addAll` or `putAll`, take. */
    source: (keys) => (isMap ? keys.map((key) => [key, key]) : keys),
  };
}

export const SUBJECTS = [
  subject(java.CopyOnWriteArrayList, "snapshot", "insertion", LIST),
  subject(java.CopyOnWriteArraySet, "snapshot", "insertion", [ITSELF]),
  subject(java.CopyOnWriteArrayNavigableSet, "snapshot", "sorted", SORTED_SET),
  subject(java.ConcurrentSkipListMap, "weak", "sorted", SORTED_MAP),
  subject(java.ConcurrentSkipListSet, "weak", "sorted", SORTED_SET),
  subject(java.ConcurrentHashMap, "weak", "hash", MAP),
  subject(java.ConcurrentLinkedHashMap, "weak", "insertion", [...MAP, ...DESCENDING_PARTS]),
  subject(java.ConcurrentLinkedQueue, "weak", "insertion", [ITSELF]),
  subject(java.ConcurrentLinkedDeque, "weak", "insertion", REVERSIBLE),
  subject(java.LinkedBlockingQueue, "weak", "insertion", [ITSELF]),
  subject(java.LinkedBlockingDeque, "weak", "insertion", REVERSIBLE),
  subject(java.ArrayList, "fail-fast", "insertion", LIST),
  subject(java.LinkedList, "fail-fast", "insertion", LIST),
  subject(java.ArrayDeque, "fail-fast", "insertion", REVERSIBLE),
  subject(java.PriorityQueue, "fail-fast", "heap", [ITSELF]),
  subject(java.HashMap, "fail-fast", "hash", MAP),
  subject(java.HashSet, "fail-fast", "hash", [ITSELF]),
  subject(java.LinkedHashMap, "fail-fast", "insertion", SEQUENCED_MAP),
  subject(java.LinkedHashSet, "fail-fast", "insertion", REVERSIBLE),
  subject(java.TreeMap, "fail-fast", "sorted", SORTED_MAP),
  subject(java.TreeSet, "fail-fast", "sorted", SORTED_SET),
];

export const HASHED = SUBJECTS.filter(({ name }) => name.includes("Hash"));

export const keepsOrder = ({ order }) => order === "sorted" || order === "insertion";

export const viewNamed = ({ views }, name) => views.find((candidate) => candidate.name === name);

/** Declares one test for each subject, under a shared title. */
export function forEachSubject(title, subjects, test) {
  describe(title, () => {
    for (const each of subjects) it(each.name, () => test(each));
  });
}
