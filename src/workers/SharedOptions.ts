import type { Codec } from "./Codec.js";

/**
 * The settings that each side of a shared collection has for itself.
 * @group java.util.concurrent
 */
export interface AttachOptions<V = unknown> {
  /**
   * Stores the values that are not strings, numbers, booleans, bigints within 64 bits or `Uint8Array`s. Either every
   * side has a codec or none has. Keys and the elements of sets never go through it.
   */
  readonly codec?: Codec<V> | undefined;
  /**
   * How many milliseconds a call waits for one of the collection's internal locks before it throws
   * `IllegalStateException`. A worker that is terminated in the middle of a write leaves its lock held for good. The
   * default is 10,000 in a constructor, and the constructor's setting in `attach`.
   */
  readonly lockTimeout?: number | undefined;
}

/**
 * The settings of a new shared collection.
 * @group java.util.concurrent
 */
export interface SharedOptions<V = unknown> extends AttachOptions<V> {
  /**
   * The size to which the collection's memory may grow, from 16 KiB to 4 GiB. The default is 1 GiB. Memory that is not
   * in use yet takes only address space.
   */
  readonly maxBytes?: number | undefined;
}
