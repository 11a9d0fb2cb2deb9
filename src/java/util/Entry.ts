import { isEntry } from "../../internal/inputs.js";
import type { Candidate } from "../../internal/kinds.js";

/** TypeScript gives the parts of a destructured value their own types only if it is a tuple. */
export type Pair<K, V> = readonly [key: K, value: V];

/**
 * A key with its value, also known as `Map.Entry`. It is also a read-only pair, and destructures as `[key, value]`.
 * To write your own, extend {@link SimpleEntry}.
 * @group java.util
 */
export interface Entry<K, V> extends Pair<K, V> {
  /** The key. */
  getKey(): K;
  /** The value. */
  getValue(): V;
  /**
   * Replaces the value, in the map too if the entry writes through, and returns the old one.
   * @throws {@link UnsupportedOperationException} if the entry is a snapshot
   */
  setValue(value: V): V;
  /** Whether `o` is an entry with an equal key and an equal value. */
  equals(o: unknown): boolean;
  /** The exclusive or of the key's and the value's hash codes. */
  hashCode(): number;
  /** Java's form: `a=1`. */
  toString(): string;
  /** The pair `[key, value]`. */
  toJSON(): [K, V];
}

/**
 * The run-time side of {@link Entry:interface | Map.Entry}.
 * @group java.util
 */
export const Entry: {
  /** Makes `x instanceof Map.Entry` work. */
  [Symbol.hasInstance]<K, V>(value: Entry<K, V> | Candidate<never>): value is Entry<K, V>;
} = {
  [Symbol.hasInstance]: (value): value is never => isEntry(value),
};
