/* Whether a method of `Collections` reaches the elements of a list by index or by an iterator. */
import { javaViewOf } from "../../../../core/unwrap.js";
import type { List } from "../../List.js";
import { elementsOf } from "../collection/inputs.js";
import { ArrayAsList } from "../immutable/ArrayAsList.js";
import { isList, isRandomAccess } from "../list/listAlgorithms.js";

/**
 * From these sizes on, a list without random access is reached by its iterator. They are the JVM's, because a subclass
 * that overrides `get` or `set` can tell the two ways apart.
 */
const ITERATE_FROM = {
  binarySearch: 5000,
  copy: 10,
  fill: 25,
  indexOfSubList: 35,
  replaceAll: 11,
  reverse: 18,
  rotate: 100,
  shuffle: 5,
} as const;

export function goesByIndex(method: keyof typeof ITERATE_FROM, size: number, ...lists: List<unknown>[]): boolean {
  return size < ITERATE_FROM[method] || lists.every(isRandomAccess);
}

/** For an argument that is only read: itself if it is a list, or else a list of its elements. */
export function listToRead<E>(source: Iterable<E>): List<E> {
  const list = javaViewOf(source);
  return isList<E>(list) ? list : new ArrayAsList(elementsOf(source));
}
