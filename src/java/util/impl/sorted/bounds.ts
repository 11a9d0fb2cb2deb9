/* Reads and checks the arguments of `subMap`, `headSet` and their like. */
import { describe } from "../../../../core/text.js";
import { IllegalArgumentException } from "../../../../core/Throwable.js";
import { type Bound, Range } from "../../../../storage/tree/Range.js";
import { Span } from "../../../../storage/tree/Span.js";
import { failOutside, type Spanning } from "./TreeBacked.js";

export function boundOf<K>(key: K, inclusive: unknown): Bound<K> {
  if (typeof inclusive === "boolean") return { key: key ?? (null as K), inclusive };
  throw new IllegalArgumentException(`inclusive must be true or false, but is ${describe(inclusive)}`);
}

/** The part of what the map shows from one bound to another, in the map's direction. Null keeps that end. */
export function narrowed<K>(map: Spanning<K, unknown>, from: Bound<K> | null, to: Bound<K> | null): Span<K> {
  const { range, descending } = map.$span;
  if (from !== null) map.$searchKey(from.key);
  if (to !== null) map.$searchKey(to.key);
  if (from !== null && !map.$allowsBound(from, descending)) failOutside(from.key);
  if (to !== null && !map.$allowsBound(to, !descending)) failOutside(to.key);

  const low = (descending ? to : from) ?? range.low;
  const high = (descending ? from : to) ?? range.high;
  if (low !== null && high !== null && map.$tree.compare(low.key, high.key) > 0) {
    const [first, second] = descending ? [high, low] : [low, high];
    throw new IllegalArgumentException(
      `range ${describe(first.key)} to ${describe(second.key)} is the wrong way round`,
    );
  }
  return new Span(new Range(low, high), descending);
}
