/*
 * A facade as the Java collection that is behind it: for `Collections`, and for the methods that a draft has from the
 * class of its storage. Those classes are open-ended, a user's own among them, so a Proxy passes the calls on.
 */
import { isKind, Kind } from "../../core/kinds.js";
import type { Collection as JavaCollection } from "../../java/util/Collection.js";
import type { Entry as JavaEntry } from "../../java/util/Entry.js";
import { isMap } from "../../java/util/impl/collection/inputs.js";
import { UnmodifiableCollection, UnmodifiableSet } from "../../java/util/impl/immutable/unmodifiableCollections.js";
import { UnmodifiableList } from "../../java/util/impl/immutable/UnmodifiableList.js";
import { UnmodifiableMap } from "../../java/util/impl/immutable/unmodifiableMaps.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { Set as JavaSet } from "../../java/util/Set.js";
import { StreamSupport } from "../../java/util/stream/StreamSupport.js";
import { leasedEntries } from "./entries.js";
import { FOR_EVER, type Lease } from "./Lease.js";
import type { Storage } from "./storage.js";

/** The methods whose result leads back to the storage. What they return cannot tell: an element may be a list too. */
const RETURNS_VIEW = /* @__PURE__ */ new Set<PropertyKey>([
  Symbol.iterator,
  "iterator",
  "listIterator",
  "descendingIterator",
  "spliterator",
  "trySplit",
  "keys",
  "elements",
  "reversed",
  "subList",
  "subSet",
  "headSet",
  "tailSet",
  "descendingSet",
  "subMap",
  "headMap",
  "tailMap",
  "descendingMap",
  "getMap",
  "keySet",
  "navigableKeySet",
  "descendingKeySet",
  "sequencedKeySet",
  "values",
  "descendingValues",
  "sequencedValues",
]);
const RETURNS_ENTRIES = /* @__PURE__ */ new Set<PropertyKey>(["entrySet", "sequencedEntrySet", "descendingEntrySet"]);

/** Acts as whatever `current()` gives at each use, until the lease ends. So do the views and iterators taken from it. */
export function leasedJavaView<S extends object>(current: () => S, lease: Lease): S {
  const leased = (part: object): object => leasedJavaView(() => part, lease);

  function target(): S {
    lease.check();
    return current();
  }

  function call(name: PropertyKey, args: unknown[]): unknown {
    const receiver = target();
    if (name === "stream" || name === "parallelStream") {
      return StreamSupport.stream((view as JavaCollection<unknown>).spliterator(), name === "parallelStream");
    }
    const method = Reflect.get(receiver, name) as (...args: unknown[]) => unknown;
    const result = method.apply(receiver, name === "equals" && args[0] === view ? [receiver] : args);
    if (result === receiver) return view;
    if (RETURNS_ENTRIES.has(name)) return leased(leasedEntries(result as JavaSet<JavaEntry<unknown, unknown>>, lease));
    return RETURNS_VIEW.has(name) && typeof result === "object" && result !== null ? leased(result) : result;
  }

  // The Proxy's own target lends it the prototype, for `instanceof`, and holds nothing.
  const view: S = new Proxy(Object.create(Object.getPrototypeOf(target())), {
    get(shell, name) {
      // `await` looks for `then` on the result of a block, after the lease has ended.
      if (name === "then" && !(name in shell)) return undefined;
      const member: unknown = Reflect.get(target(), name);
      return typeof member === "function" && name !== "constructor" ? (...args: unknown[]) => call(name, args) : member;
    },
    set: (_, name, value) => Reflect.set(target(), name, value),
  });
  return view;
}

/** Shows whatever `current()` gives at each use, and refuses every change. */
export function readOnlyJavaView(current: () => Storage): Storage {
  const live = leasedJavaView(current, FOR_EVER);
  if (isMap(live)) return new UnmodifiableMap(live);
  if (isKind(live, Kind.List)) return new UnmodifiableList(live as JavaList<unknown>);
  return isKind(live, Kind.Set) ? new UnmodifiableSet(live) : new UnmodifiableCollection(live);
}
