import { checkPosition, requireInteger } from "../../core/checks.js";
import type { List, ListLike, MutableList } from "../collections/List.js";
import { asList } from "./lists.js";

function hasPosition(list: List<unknown>, index: number): boolean {
  return requireInteger(index, "index") >= 0 && index <= list.size;
}

/**
 * The part of a draft from `fromIndex` on, as a view that writes through.
 * @throws IndexOutOfBoundsException unless `0 <= fromIndex <= size`
 * @group Functions
 */
export function subListFrom<E>(list: MutableList<E>, fromIndex: number): MutableList<E>;
/**
 * The part of a list from `fromIndex` on: its `subList(fromIndex, size)`. The view shows elements that are replaced,
 * also in an array, and throws `ConcurrentModificationException` once the size of the list has changed. As with
 * `subList`, that of a container is a snapshot.
 * @throws IndexOutOfBoundsException unless `0 <= fromIndex <= size`
 *
 * @example
 * ```ts
 * subListFrom(["git", "log", "-p"], 1).toString(); // "[log, -p]"
 * ```
 * @group Functions
 */
export function subListFrom<E>(list: ListLike<E>, fromIndex: number): List<E>;
export function subListFrom<E>(list: ListLike<E>, fromIndex: number): List<E> {
  const whole = asList(list);
  checkPosition(fromIndex, whole.size);
  return whole.subList(fromIndex, whole.size);
}

/**
 * The part of a draft before `toIndex`, as a view that writes through.
 * @throws IndexOutOfBoundsException unless `0 <= toIndex <= size`
 * @group Functions
 */
export function subListTo<E>(list: MutableList<E>, toIndex: number): MutableList<E>;
/**
 * The part of a list before `toIndex`: its `subList(0, toIndex)`. It is as live as {@link subListFrom}.
 * @throws IndexOutOfBoundsException unless `0 <= toIndex <= size`
 * @group Functions
 */
export function subListTo<E>(list: ListLike<E>, toIndex: number): List<E>;
export function subListTo<E>(list: ListLike<E>, toIndex: number): List<E> {
  const whole = asList(list);
  checkPosition(toIndex, whole.size);
  return whole.subList(0, toIndex);
}

/**
 * The part of a draft from `fromIndex` on, as a view that writes through, or `null` if the index is out of bounds.
 * @group Functions
 */
export function subListFromOrNull<E>(list: MutableList<E>, fromIndex: number): MutableList<E> | null;
/**
 * The part of a list from `fromIndex` on, as {@link subListFrom} gives it, or `null` if the index is out of bounds.
 * @group Functions
 */
export function subListFromOrNull<E>(list: ListLike<E>, fromIndex: number): List<E> | null;
export function subListFromOrNull<E>(list: ListLike<E>, fromIndex: number): List<E> | null {
  return hasPosition(asList(list), fromIndex) ? subListFrom(list, fromIndex) : null;
}

/**
 * The part of a draft before `toIndex`, as a view that writes through, or `null` if the index is out of bounds.
 * @group Functions
 */
export function subListToOrNull<E>(list: MutableList<E>, toIndex: number): MutableList<E> | null;
/**
 * The part of a list before `toIndex`, as {@link subListTo} gives it, or `null` if the index is out of bounds.
 * @group Functions
 */
export function subListToOrNull<E>(list: ListLike<E>, toIndex: number): List<E> | null;
export function subListToOrNull<E>(list: ListLike<E>, toIndex: number): List<E> | null {
  return hasPosition(asList(list), toIndex) ? subListTo(list, toIndex) : null;
}
