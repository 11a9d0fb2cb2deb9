/*
 * The calls that run user code, on a container of distinct keys. Each is given `s`: the collection `c` or the map `m`,
 * a key that is `present` and one that is `absent`, `some` present keys and several `fresh` ones, and `spy`, which makes
 * a callback. `removes` and `adds` name the field of `s` that holds the keys it is meant to remove or add.
 */
import { HashSet, List, Queue, SimpleEntry } from "../../../src/index.js";
import { idOf } from "./keys.js";

const call = (name, run, effect = {}) => ({ name, run, ...effect });

/** The key as the view's element. */
const item = (s, key) => (s.view.entries ? new SimpleEntry(key, key) : key);
const items = (s, keys) => keys.map((key) => item(s, key));

const ON_ANY = [
  call("contains", (s) => s.c.contains(item(s, s.present))),
  call("contains, in vain", (s) => s.c.contains(item(s, s.absent))),
  call("containsAll", (s) => s.c.containsAll(items(s, s.some))),
  call("forEach", (s) => s.c.forEach(s.spy(() => {}))),
  call("spliterator", (s) => s.c.spliterator().forEachRemaining(s.spy(() => {}))),
  call("hashCode", (s) => s.c.hashCode()),
  call("removeElement", (s) => s.c.removeElement(item(s, s.present)), { removes: "present" }),
  call("removeAll", (s) => s.c.removeAll(items(s, s.some)), { removes: "some" }),
  call("removeAll of a set", (s) => s.c.removeAll(s.quietly(() => new HashSet(items(s, s.some)))), { removes: "some" }),
  call("retainAll", (s) => s.c.retainAll({ __proto__: new HashSet(), contains: s.spy((e) => !isSome(s, e)) }), {
    removes: "some",
  }),
  call("removeIf", (s) => s.c.removeIf(s.spy((e) => isSome(s, e))), { removes: "some" }),
];

const isSome = (s, element) => s.some.some((key) => key.id === idOf(element));

const ADDING = [
  call("add", (s) => s.c.add(s.absent), { adds: "absent" }),
  call("addAll", (s) => s.c.addAll(s.fresh), { adds: "fresh" }),
];

const ON_LIST = [
  call("indexOf", (s) => s.c.indexOf(s.present)),
  call("lastIndexOf", (s) => s.c.lastIndexOf(s.present)),
  call("replaceAll", (s) => s.c.replaceAll(s.spy((e) => e))),
  call("replaceAll of some", (s) => s.c.replaceAll(s.spy((e) => (isSome(s, e) ? new e.constructor(e.id + 1) : e))), {
    removes: "some",
    adds: "fresh",
  }),
  call("sort", (s) => s.c.sort(s.spy((a, b) => (a.id % 7) - (b.id % 7))), { reorders: true }),
];

const ON_SORTED = [
  call("floor", (s) => s.c.floor(s.absent)),
  call("higher", (s) => s.c.higher(s.present)),
  call("size of a range", (s) => s.c.headSet(s.present).size()),
  call("clear of a range", (s) => s.c.subSet(s.present, true, s.present, true).clear(), { removes: "present" }),
];

const ON_MAP = [
  call("get", (s) => s.m.get(s.present)),
  call("containsValue", (s) => s.m.containsValue(s.absent)),
  call("map.forEach", (s) => s.m.forEach(s.spy(() => {}))),
  call("map.replaceAll", (s) => s.m.replaceAll(s.spy((key) => key))),
  call("put", (s) => s.m.put(s.absent, s.absent), { adds: "absent" }),
  call("putIfAbsent", (s) => s.m.putIfAbsent(s.absent, s.absent), { adds: "absent" }),
  call("putAll", (s) => s.m.putAll(s.fresh.map((key) => [key, key])), { adds: "fresh" }),
  call("replace", (s) => s.m.replace(s.present, s.present, s.present), { adds: "present" }),
  call("remove of a mapping", (s) => s.m.remove(s.present, s.present), { removes: "present" }),
  ...[
    ["computeIfAbsent", "adds", "absent"],
    ["compute", "adds", "absent"],
    ["compute", "removes", "present"],
    ["computeIfPresent", "removes", "present"],
    ["merge", "removes", "present"],
  ].map(([method, effect, field]) => {
    const run = (s) => {
      const key = s[field];
      const fn = s.spy(() => (effect === "adds" ? key : null));
      return method === "merge" ? s.m.merge(key, key, fn) : s.m[method](key, fn);
    };
    return call(`${method} that ${effect}`, run, { [effect]: field });
  }),
];

/** The calls that a view of the subject supports. */
export function callsOn(subject, view) {
  const { prototype } = subject.Class;
  return [
    ...ON_ANY,
    ...(subject.isMap ? [] : ADDING),
    ...(prototype instanceof List ? ON_LIST : []),
    ...(subject.order === "sorted" && /(itself|reversed|Set|range)$/.test(view.name) && !view.entries ? ON_SORTED : []),
    ...(view.mapOf ? ON_MAP : []),
    ...(prototype instanceof Queue && !view.sliced && !view.backwards
      ? [call("poll", (s) => s.c.poll(), { removes: "first" })]
      : []),
    ...("addAllAbsent" in prototype && view.name === "itself"
      ? [call("addAllAbsent", (s) => s.c.addAllAbsent([...s.some, ...s.fresh]), { adds: "fresh" })]
      : []),
  ];
}
