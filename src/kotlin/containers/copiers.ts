/* The copiers of the ready-made containers. */
import { unwrap } from "../../core/unwrap.js";
import { ArrayList } from "../../java/util/ArrayList.js";
import { HashMap } from "../../java/util/HashMap.js";
import { HashSet } from "../../java/util/HashSet.js";
import { LinkedHashMap } from "../../java/util/LinkedHashMap.js";
import type { Changes, Storage } from "../views/storage.js";
import { ListChanges } from "./ListChanges.js";
import { MapChanges } from "./MapChanges.js";
import { SetChanges } from "./SetChanges.js";
import { isSizedAsItsCopy } from "./TableChanges.js";

export interface Copier<T> {
  (data: Iterable<T>): unknown;
  /**
   * Only a ready-made copier has this. Given storage that the copier made, it gives what stands in for a copy of it, or
   * undefined if only a real copy will do.
   */
  changesTo?(published: Storage): Changes | undefined;
}

export const toArrayList = /* @__PURE__ */ Object.assign(<E>(data: Iterable<E>) => new ArrayList(contentsOf(data)), {
  changesTo: <E>(list: ArrayList<E>) => new ListChanges(list),
});

export const toHashSet = /* @__PURE__ */ Object.assign(<E>(data: Iterable<E>) => new HashSet(contentsOf(data)), {
  changesTo: <E>(set: HashSet<E>) => (isSizedAsItsCopy(set) ? new SetChanges(set) : undefined),
});

export const toHashMap = /* @__PURE__ */ Object.assign(
  <K, V>(data: Iterable<readonly [K, V]>) => new HashMap(contentsOf(data)),
  { changesTo: changesToMap },
);

export const toLinkedHashMap = /* @__PURE__ */ Object.assign(
  <K, V>(data: Iterable<readonly [K, V]>) => new LinkedHashMap(contentsOf(data)),
  { changesTo: changesToMap },
);

function changesToMap<K, V>(map: HashMap<K, V>): MapChanges<K, V> | undefined {
  return isSizedAsItsCopy(map) ? new MapChanges(map) : undefined;
}

/** The Java constructors copy a Java collection faster than a view of it. */
function contentsOf<T>(data: Iterable<T>): Iterable<T> {
  return unwrap(data) as Iterable<T>;
}
