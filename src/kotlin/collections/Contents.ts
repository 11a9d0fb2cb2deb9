/** What collections, maps and containers have in common. `T` is an element, or a map's `[key, value]`. */
export interface Contents<T> extends Iterable<T> {
  /** How many elements or mappings there are. */
  readonly size: number;
  /** Whether there are no elements or mappings. */
  isEmpty(): boolean;
  /** The iterator behind `for…of` and spread. That of a map yields `[key, value]` pairs. */
  [Symbol.iterator](): IterableIterator<T>;
  /** A new array of the elements or pairs, which a constructor reads back. `JSON.stringify` calls it. */
  toJSON(): T[];
  /** Whether `other` is a list, set or map like this one, Kotlin's or Java's, with equal contents. */
  equals(other: unknown): boolean;
  /** The hash code of the contents, which for a list, a set or a map is the JVM's. */
  hashCode(): number;
  /** The contents as the JVM prints them: `[1, 2]` or `{a=1}`. */
  toString(): string;
}
