/* Reads the arguments of `Collections` that it changes or views, where a copy of any iterable would not do. */
import { kindOf } from "../../../../core/kinds.js";
import { javaViewOf } from "../../../../core/unwrap.js";
import type { Collection } from "../../Collection.js";
import type { List } from "../../List.js";
import type { Map } from "../../Map.js";
import type { Set } from "../../Set.js";
import { type KindName, requireKind } from "../collection/inputs.js";

/** The shape of a collection from `java-util-concurrent/kotlin`. */
export interface KotlinCollection<E> extends Iterable<E> {
  readonly size: number;
  /** With `E` here, a Java collection, which takes anything, would make TypeScript infer `unknown`. */
  contains(element: never): boolean;
}

/** The shape of a list from `java-util-concurrent/kotlin`. */
export interface KotlinList<E> extends KotlinCollection<E> {
  get(index: number): E;
}

/** The shape of a map from `java-util-concurrent/kotlin`. */
export interface KotlinMap<K, V> extends Iterable<[K, V]> {
  readonly size: number;
  containsKey(key: never): boolean;
}

/** For each interface, a method by which to know a user's class that implements it without extending one of ours. */
const TELLTALE_METHODS: Record<KindName, string> = {
  Collection: "iterator",
  SequencedCollection: "getFirst",
  List: "listIterator",
  Set: "iterator",
  SequencedSet: "getFirst",
  SortedSet: "headSet",
  NavigableSet: "descendingSet",
  Deque: "offerFirst",
  Map: "entrySet",
  SequencedMap: "firstEntry",
  SortedMap: "headMap",
  NavigableMap: "descendingMap",
};

/** The argument as a Java collection or map of that kind: itself, or the Java view of a Kotlin one. */
export function javaArgument<T extends object>(value: T, kind: KindName): T {
  const candidate = javaViewOf(value) as Record<string, unknown> | null | undefined;
  const implementsKind = kindOf(candidate) === 0 && typeof candidate?.[TELLTALE_METHODS[kind]] === "function";
  return implementsKind && typeof candidate.size === "function" ? value : requireKind(value, kind);
}

export function javaCollection<E>(c: Collection<E> | KotlinCollection<E>): Collection<E> {
  return javaArgument(c as Collection<E>, "Collection");
}

export function javaList<E>(list: List<E> | KotlinList<E>): List<E> {
  return javaArgument(list as List<E>, "List");
}

export function javaSet<E>(set: Set<E> | KotlinCollection<E>): Set<E> {
  return javaArgument(set as Set<E>, "Set");
}

export function javaMap<K, V>(map: Map<K, V> | KotlinMap<K, V>): Map<K, V> {
  return javaArgument(map as Map<K, V>, "Map");
}
