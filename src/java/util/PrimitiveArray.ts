import type { LongLike } from "../../core/long.js";

/**
 * A typed array. It stands for Java's primitive array of the same width, in order, hash code and text. Java's integers
 * are signed, so a `Uint8Array`, a `Uint32Array` and a `BigUint64Array` are read as signed too. A `Uint16Array` is a
 * `char[]`.
 * @group java.util
 */
export type PrimitiveArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

/**
 * What can be stored in, or searched for in, the typed array `A`. A `char` is a code or a string of one UTF-16 unit.
 * @group java.util
 */
export type PrimitiveElement<A extends PrimitiveArray> = A extends BigInt64Array | BigUint64Array
  ? LongLike
  : A extends Uint16Array
    ? number | string
    : number;
