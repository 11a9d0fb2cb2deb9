/* The copiers of the ready-made containers. Each is shared, so that containers with equal contents are deep-equal. */
import { unwrap } from "../../core/unwrap.js";
import { ArrayList } from "../../java/util/ArrayList.js";
import { HashMap } from "../../java/util/HashMap.js";
import { HashSet } from "../../java/util/HashSet.js";
import { LinkedHashMap } from "../../java/util/LinkedHashMap.js";

export function toArrayList<E>(data: Iterable<E>): ArrayList<E> {
  const source = unwrap(data) as Iterable<E>;
  // `clone` is a single block copy, but it would keep the class of a subclass.
  return source.constructor === ArrayList ? (source as ArrayList<E>).clone() : new ArrayList(source);
}

export function toHashSet<E>(data: Iterable<E>): HashSet<E> {
  return new HashSet(unwrap(data) as Iterable<E>);
}

export function toHashMap<K, V>(data: Iterable<readonly [K, V]>): HashMap<K, V> {
  return new HashMap(data);
}

export function toLinkedHashMap<K, V>(data: Iterable<readonly [K, V]>): LinkedHashMap<K, V> {
  return new LinkedHashMap(data);
}
