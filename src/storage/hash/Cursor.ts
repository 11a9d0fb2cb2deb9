/** A position in a concurrent hash table. It starts before the first mapping, and survives any change to the table. */
export interface Cursor<K, V> {
  readonly key: K;
  readonly value: V;
  /** Where the mapping was found. It may have gone since. */
  readonly slot: number;
  /** Moves to the next mapping, and says whether there was one. It is not called again after false. */
  advance(): boolean;
  /** Reads `value` again. */
  refresh(): void;
}
