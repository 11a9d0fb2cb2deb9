// Writes the type tests that hold for every class of the table and every collection interface.
import * as api from "../../src/index.js";
import { CLASSES } from "./classes.js";

/** Each interface, with those that it extends in Java. */
const PARENTS = {
  Collection: [],
  SequencedCollection: ["Collection"],
  List: ["SequencedCollection"],
  Set: ["Collection"],
  SequencedSet: ["Set", "SequencedCollection"],
  SortedSet: ["SequencedSet"],
  NavigableSet: ["SortedSet"],
  Queue: ["Collection"],
  Deque: ["Queue", "SequencedCollection"],
  BlockingQueue: ["Queue"],
  BlockingDeque: ["BlockingQueue", "Deque"],
  TransferQueue: ["BlockingQueue"],
  Map: [],
  SequencedMap: ["Map"],
  SortedMap: ["SequencedMap"],
  NavigableMap: ["SortedMap"],
  ConcurrentMap: ["Map"],
  ConcurrentNavigableMap: ["ConcurrentMap", "NavigableMap"],
};
const INTERFACES = Object.keys(PARENTS);

/** Not a number, which is what the compiler infers from `add(index, e)` if it goes by the wrong overload. */
const KEY_TYPES = { delayed: "Job", enum: "Suit" };

const PRELUDE = `
import * as api from "../src/index.js";
import { expectType } from "./types/expectType.js";
interface Job extends api.Delayed { name: string }
declare class Suit extends api.Enum { colour: string }
declare function instance<T>(): T;
declare function asIterable<E>(iterable: Iterable<E>): [E];
`;

const isMap = (name) => name.endsWith("Map");
const ancestorsOf = (name) => [...new Set(PARENTS[name].flatMap((parent) => [parent, ...ancestorsOf(parent)]))];
const interfacesOf = ({ Class }) => INTERFACES.filter((name) => Class.prototype instanceof api[name]);

/** Each line fails to compile unless the type arguments are inferred rightly. */
export function inferenceChecks() {
  const functions = INTERFACES.map((name) => {
    const parameters = isMap(name) ? "K, V" : "E";
    return `declare function as${name}<${parameters}>(value: api.${name}<${parameters}>): [${parameters}];`;
  });
  const checks = (name, types, parents) =>
    parents.map((parent) => `expectType<[${types}]>()(as${parent}(instance<api.${name}<${types}>>()));`);

  const ofClasses = CLASSES.flatMap((row) => {
    const key = KEY_TYPES[row.elements] ?? "string";
    if (row.isMap) return checks(row.name, `${key}, boolean`, interfacesOf(row));
    return checks(row.name, key, [...interfacesOf(row), "Iterable"]);
  });
  const ofInterfaces = INTERFACES.flatMap((name) =>
    checks(name, isMap(name) ? "string, boolean" : "string", ancestorsOf(name)),
  );
  return [PRELUDE, ...functions, ...ofClasses, ...ofInterfaces].join("\n");
}

/** A subclass may declare its parent's interfaces, and a class with all the members of an interface may declare that. */
export function implementsChecks() {
  const subclasses = CLASSES.filter(({ name }) => name !== "EnumSet").map((row) => {
    const types = (KEY_TYPES[row.elements] ?? "string") + (row.isMap ? ", boolean" : "");
    const interfaces = interfacesOf(row).map((name) => `api.${name}<${types}>`);
    return `class Own${row.name} extends api.${row.name}<${types}> implements ${interfaces.join(", ")} {}`;
  });
  const fromScratch = INTERFACES.map((name) => {
    const type = `api.${name}<${isMap(name) ? "string, boolean" : "string"}>`;
    return `class Own${name} implements ${type} {} interface Own${name} extends Pick<${type}, keyof ${type}> {}`;
  });
  return [PRELUDE, ...subclasses, ...fromScratch].join("\n");
}
