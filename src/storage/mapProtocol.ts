/* The terms in which maps, their views and their storage talk to each other. */

/** What an iterator gives of each mapping. */
export type Part = "keys" | "values" | "entries" | "pairs";

/** For which keys a remapping function is called. A null value counts as absent. */
export type When = "absent" | "present" | "always";

/** From the old value to the new; null on either side means none. */
export type Remapping<V> = (old: V | null) => V | null | undefined;

export function skipsRemapping(when: When, old: unknown): boolean {
  return when === (old === null ? "present" : "absent");
}

/** A position in a map's storage. It starts before the first mapping, and survives any change to the storage. */
export interface Cursor<K, V> {
  readonly key: K;
  readonly value: V;
  /** Moves to the next mapping, and says whether there was one. Not called again after false. */
  advance(): boolean;
  /** Calls `action` on all that is left, and `afterChange` at least whenever that has changed the storage. */
  forEach(action: (key: K, value: V) => unknown, afterChange: () => void): void;
  /** Reads `value` again, if the mapping is still there. */
  refresh(): void;
  /** Remembers the current mapping for `removeMarked`. */
  mark(): void;
  removeMarked(): void;
}
