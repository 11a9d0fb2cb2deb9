/* Java's `==` on references. A string, number, bigint or boolean has no identity, so it is the same as any equal one. */
import { isObject } from "./equality.js";
import { hashOf } from "./hashing.js";
import { identityHash } from "./identity.js";

/** A value as it is stored: `undefined` becomes null. */
export function orNull<V>(value: V | undefined): V {
  return value ?? (null as V);
}

/** As `===`, except that `NaN` matches `NaN`, and an `undefined` that is looked for matches null. */
export function isSame(held: unknown, wanted: unknown): boolean {
  return held === (wanted ?? null) || Object.is(held, wanted);
}

/** A hash code that agrees with {@link isSame}. */
export function hashOfSameness(value: unknown): number {
  return isObject(value) ? identityHash(value) : hashOf(value);
}
