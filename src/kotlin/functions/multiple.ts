import { requireAtLeast, requireFunction, verdict } from "../../core/checks.js";
import { IllegalArgumentException, NoSuchElementException } from "../../core/exceptions.js";
import { requireIterable } from "../../java/util/impl/collection/inputs.js";

/** The matching items, up to the first one too many. */
function matches<E>(items: Iterable<E>, n: number, predicate: (item: E) => boolean = () => true): E[] {
  requireIterable(items);
  requireAtLeast(n, 0, "n");
  requireFunction(predicate, "the predicate");
  const found: E[] = [];
  for (const given of items) {
    const item = given ?? (null as E);
    if (verdict(predicate(item)) && found.push(item) > n) break;
  }
  return found;
}

/**
 * The items that pass `predicate`, by default all, of which there must be exactly `n`: Kotlin's `single` for any
 * count. It stops reading at the first match too many.
 * @throws NoSuchElementException if there are fewer
 * @throws IllegalArgumentException if there are more, or `n` is negative
 *
 * @example
 * ```ts
 * const [host, port] = multiple("localhost:80".split(":"), 2);
 * ```
 * @group Functions
 */
export function multiple<E>(items: Iterable<E>, n: number, predicate?: (item: E) => boolean): E[] {
  const found = matches(items, n, predicate);
  if (found.length > n) throw new IllegalArgumentException(`expected ${n} matching items, but there are more`);
  if (found.length < n) throw new NoSuchElementException(`expected ${n} matching items, but found ${found.length}`);
  return found;
}

/**
 * The items that pass `predicate`, by default all, if there are exactly `n` of them, and otherwise `null`.
 * @throws IllegalArgumentException if `n` is negative
 * @group Functions
 */
export function multipleOrNull<E>(items: Iterable<E>, n: number, predicate?: (item: E) => boolean): E[] | null {
  const found = matches(items, n, predicate);
  return found.length === n ? found : null;
}
