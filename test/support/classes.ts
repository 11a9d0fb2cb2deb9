// The table of classes, with the means to make an instance of each.
import { enumClass } from "../../conformance/recording/enums.js";
import { Due } from "../../conformance/recording/keys.js";
import { CLASS_TABLE } from "../../conformance/table/classes.js";
import * as api from "../../src/index.js";

const NO_BOUND = 2 ** 31 - 1;

/** For each kind of element, the key that stands for a number from 0 to 139. Keys ascend with their numbers. */
const KEYS = {
  any: (n) => n,
  identity: (n) => n,
  enum: (n) => enumClass(api, "Rank")[`r${n}`],
  delayed: (n) => new Due(n - 1000, api),
};

function describeClass(row) {
  const Class = api[row.name];
  const isMap = Class.prototype instanceof api.Map;
  /** What the constructor, and `addAll` or `putAll`, take. A map's keys are their own values. */
  const source = (keys) => (isMap ? keys.map((key) => [key, key]) : keys);

  function empty() {
    if (row.elements === "enum")
      return isMap ? new Class(enumClass(api, "Rank")) : Class.noneOf(enumClass(api, "Rank"));
    return row.capacity === null ? new Class() : new Class(NO_BOUND);
  }

  /** A copy of a collection or map, by the constructor if one does that. */
  function copyOf(contents) {
    if (row.copies && row.elements !== "enum") return new Class(contents);
    const copy = empty();
    copy[isMap ? "putAll" : "addAll"](contents);
    return copy;
  }

  return {
    ...row,
    Class,
    isMap,
    isList: Class.prototype instanceof api.List,
    distinct: isMap || Class.prototype instanceof api.Set,
    key: KEYS[row.elements],
    source,
    empty,
    copyOf,
    of: (keys) => copyOf(source(keys)),
    keysOf: (c) => (isMap ? c.keySet() : c),
    add: (c, key) => (isMap ? c.put(key, key) : c.add(key)),
    remove: (c, key) => (isMap ? c.remove(key) : c.removeElement(key)),
    has: (c, key) => (isMap ? c.containsKey(key) : c.contains(key)),
  };
}

/** Every collection class and map class. */
export const CLASSES = CLASS_TABLE.map(describeClass);

/** Those that hold any value, and find it by `equals` or by order. */
export const GENERAL_CLASSES = CLASSES.filter(({ elements }) => elements === "any");

const copying = GENERAL_CLASSES.filter(({ copies }) => copies);

/** The general classes that have a copy constructor, and are no maps. */
export const collectionClasses = copying.filter(({ isMap }) => !isMap).map(({ Class }) => Class);
