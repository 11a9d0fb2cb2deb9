/* Reads the arguments that Java types as `Collection` or `Map`. Each is copied whole before anything is changed. */
import { failExpecting, requireNonNull } from "../../../../core/checks.js";
import { isKind, Kind } from "../../../../core/kinds.js";
import { isJsbi, isPlainArray } from "../../../../core/long.js";
import { javaViewOf, unwrap } from "../../../../core/unwrap.js";
import type { Collection } from "../../Collection.js";
import type { Entry } from "../../Entry.js";
import type { Map } from "../../Map.js";

export function isIterable(value: unknown): value is Iterable<unknown> {
  if (typeof value !== "object" || value === null || value instanceof String || isJsbi(value)) return false;
  return typeof (value as Partial<Iterable<unknown>>)[Symbol.iterator] === "function";
}

export function isCollection<E>(value: Iterable<E> | unknown): value is Collection<E> {
  return isKind(value, Kind.Collection);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return isKind(value, Kind.Map);
}

/** True for our entries, and for a user's own class with the two getters. */
export function isEntry(value: unknown): value is Entry<unknown, unknown> {
  const entry = value as Partial<Entry<unknown, unknown>> | null | undefined;
  return typeof entry?.getKey === "function" && typeof entry.getValue === "function";
}

export function requireIterable(source: unknown): void {
  if (isIterable(requireNonNull(source, "the collection"))) return;
  const hint = typeof source === "string" ? "; wrap it in an array" : "";
  failExpecting("a collection or other iterable", source, hint);
}

/** A fresh array of the elements, with null for undefined. A Java collection is asked for its `toArray()`. */
export function elementsOf<E>(source: Iterable<E>): E[] {
  return isCollection<E>(source) ? withNulls(source.toArray()) : iterateAll(source);
}

/** As `elementsOf`, for where the JVM reads a collection through its iterator. */
export function iterateAll<E>(source: Iterable<E>): E[] {
  requireIterable(source);
  return withNulls([...source]);
}

function withNulls<E>(items: E[]): E[] {
  for (let i = 0; i < items.length; i++) if (items[i] === undefined) items[i] = null as E;
  return items;
}

/** A copy of `c`, every element of it admitted by `target`, so that a bad one is refused before any is added. */
export function admitAll<E>(target: { $admit(element: E): E }, c: Iterable<E>): E[] {
  const items = iterateAll(c);
  for (const item of items) target.$admit(item);
  return items;
}

export function requireNoNulls<E>(items: E[], name: string): E[] {
  for (const item of items) requireNonNull(item, name);
  return items;
}

/** Mappings as parallel arrays. */
export interface Mappings<K, V> {
  keys: K[];
  values: V[];
}

export function pairOf(item: unknown): unknown[] {
  requireNonNull(item, "an entry");
  if (isEntry(item)) return [item.getKey(), item.getValue()];
  const pair = Array.isArray(item) || !isIterable(item) ? item : [...item];
  if (isPlainArray(pair) && pair.length === 2) return pair;
  failExpecting("a [key, value] pair or a Map.Entry", item);
}

export function mappingsOf<K, V>(source: unknown): Mappings<K, V> {
  const map = unwrap(requireNonNull(source, "the map"));
  if (!isIterable(map)) {
    const hint = typeof map === "object" ? "; for a plain object, pass Object.entries(object)" : "";
    failExpecting("a map or an iterable of pairs", map, hint);
  }
  const keys: K[] = [];
  const values: V[] = [];
  for (const item of map) {
    const pair = pairOf(item);
    keys.push((pair[0] ?? null) as K);
    values.push((pair[1] ?? null) as V);
  }
  return { keys, values };
}

const KINDS = {
  Collection: Kind.Collection,
  SequencedCollection: Kind.SequencedCollection,
  List: Kind.List,
  Set: Kind.Set,
  SequencedSet: Kind.SequencedSet,
  SortedSet: Kind.SortedSet,
  NavigableSet: Kind.NavigableSet,
  Deque: Kind.Deque,
  Map: Kind.Map,
  SequencedMap: Kind.SequencedMap,
  SortedMap: Kind.SortedMap,
  NavigableMap: Kind.NavigableMap,
};

export type KindName = keyof typeof KINDS;

/** For an argument that is changed or viewed, where a copy of any iterable would not do. Use the result in its place. */
export function requireKind<T>(value: T, kind: KindName): T {
  const collection = javaViewOf(requireNonNull(value, `the ${kind}`));
  if (isKind(collection, KINDS[kind])) return collection as T;
  const hint = isPlainArray(value) ? "; Arrays.asList(array) makes a List of an array" : "";
  failExpecting(`a Java ${kind}`, value, hint);
}
