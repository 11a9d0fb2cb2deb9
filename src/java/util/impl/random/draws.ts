import { IllegalArgumentException } from "../../../../core/exceptions.js";
import type { LongLike } from "../../../../core/long.js";
import { asLong } from "../../../../core/primitives.js";
import { type Source, SupplierSource } from "../../stream/impl/sources.js";

/**
 * The source of a stream of random values. Without a size it has 2^63, as on the JVM: it never ends, yet a stream that
 * only counts its first values draws none.
 */
export function draws<T>(streamSize: LongLike | undefined, draw: () => T): Source<T> {
  const size = streamSize === undefined ? 2 ** 63 : Number(asLong(streamSize, "the stream's size"));
  if (size < 0) throw new IllegalArgumentException(`the stream's size must not be negative, but is ${size}`);
  return new SupplierSource(draw, size);
}
