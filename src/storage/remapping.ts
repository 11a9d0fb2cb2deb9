/* The one step behind `computeIfAbsent`, `computeIfPresent`, `compute` and `merge`, as a map asks it of its storage. */

/** For which keys a remapping function is called. A null value counts as absent. */
export type When = "absent" | "present" | "always";

/** From the old value to the new; null on either side means none. */
export type Remapping<V> = (old: V | null) => V | null | undefined;

export function skipsRemapping(when: When, old: unknown): boolean {
  return when === (old === null ? "present" : "absent");
}
