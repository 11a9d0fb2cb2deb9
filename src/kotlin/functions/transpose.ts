import { requireFunction } from "../../core/checks.js";
import { IllegalArgumentException } from "../../core/exceptions.js";
import { elementsOf } from "../../java/util/impl/collection/inputs.js";

/**
 * The columns of `rows`, each a new array. No rows give no columns.
 * @throws IllegalArgumentException if a row is not as long as the first
 *
 * @example
 * ```ts
 * JSON.stringify(transpose([[1, 2], [3, 4]])); // "[[1,3],[2,4]]"
 * ```
 * @group Functions
 */
export function transpose<E>(rows: Iterable<Iterable<E>>): E[][];
/**
 * The results of calling `transform` on each column of `rows`. It may keep the array that it is given.
 * @throws IllegalArgumentException if a row is not as long as the first
 * @group Functions
 */
export function transpose<E, R>(rows: Iterable<Iterable<E>>, transform: (column: E[]) => R): R[];
export function transpose<E>(
  rows: Iterable<Iterable<E>>,
  transform: (column: E[]) => unknown = (column) => column,
): unknown[] {
  requireFunction(transform, "the transform");
  let columns: E[][] = [];
  elementsOf(rows).forEach((row, index) => {
    const cells = elementsOf(row);
    if (index === 0) columns = cells.map(() => []);
    if (cells.length !== columns.length) {
      throw new IllegalArgumentException(`row ${index} has size ${cells.length}, but row 0 has size ${columns.length}`);
    }
    cells.forEach((cell, i) => columns[i].push(cell));
  });
  return columns.map((column) => transform(column) ?? null);
}
