/* The functions that walk two iterables side by side. They read lazily, so one of the two may be endless. */
import { requireFunction } from "../../core/checks.js";
import type { ComparatorLike } from "../../java/util/Comparator.js";
import { requireIterable } from "../../java/util/impl/collection/inputs.js";
import { compareWith } from "../../java/util/impl/comparators.js";

/** Closes the iterator afterwards, as `for…of` would, so that a generator can clean up. */
function withIterator<E, R>(items: Iterable<E>, use: (iterator: Iterator<E>) => R): R {
  requireIterable(items);
  const iterator = items[Symbol.iterator]();
  try {
    return use(iterator);
  } finally {
    iterator.return?.();
  }
}

/**
 * Calls `action` on the first elements of `a` and `b`, then on the second, until either ends. It builds no pairs.
 *
 * @example
 * ```ts
 * const lines: string[] = [];
 * zipForEach(["a", "b", "c"], [1, 2], (name, rank) => lines.push(name + rank));
 * lines.join(); // "a1,b2"
 * ```
 * @group Functions
 */
export function zipForEach<A, B>(a: Iterable<A>, b: Iterable<B>, action: (a: A, b: B) => unknown): void {
  requireIterable(a);
  requireFunction(action, "the action");
  withIterator(b, (others) => {
    for (const item of a) {
      const other = others.next();
      if (other.done) return;
      action(item ?? (null as A), other.value ?? (null as B));
    }
  });
}

/**
 * Negative if `a` sorts before `b`, zero if they tie, positive if it sorts after. The first elements that differ
 * decide, by default in natural order.
 *
 * **After an equal prefix the longer one sorts first**, as in kcontainers. A dictionary does the opposite.
 *
 * @example
 * ```ts
 * lexicographicallyCompareTo([1, 2], [1, 3]); // -1
 * lexicographicallyCompareTo([1, 2, 3], [1, 2]); // -1
 * ```
 * @group Functions
 */
export function lexicographicallyCompareTo<E>(
  a: Iterable<E>,
  b: Iterable<E>,
  comparator?: ComparatorLike<E> | null,
): number {
  requireIterable(a);
  const compare = compareWith(comparator);
  return withIterator(b, (others) => {
    for (const item of a) {
      const other = others.next();
      const sign = other.done ? -1 : compare(item ?? (null as E), other.value ?? (null as E));
      if (sign !== 0) return sign;
    }
    return others.next().done ? 0 : 1;
  });
}
