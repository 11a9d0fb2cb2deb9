/* What maps answer in the same way, from their mappings as pairs. */
import { equal } from "../../../../core/equality.js";
import { hashOf } from "../../../../core/hashing.js";
import { textOf } from "../../../../core/text.js";
import { unwrap } from "../../../../core/unwrap.js";
import type { Map } from "../../Map.js";
import { isMap } from "../collection/inputs.js";
import { falseOnTypeMismatch } from "../collection/membership.js";

type Pairs = Iterable<readonly [unknown, unknown]>;

/** Whether `o` is a map for which `hasSameMappings` holds. A key that one of the two cannot look up makes it false. */
export function equalsMap(
  self: object,
  o: unknown,
  hasSameMappings: (other: Map<unknown, unknown>) => boolean,
): boolean {
  const other = unwrap(o);
  return other === self || (isMap(other) && falseOnTypeMismatch(() => hasSameMappings(other)));
}

/** Whether `map` has each of the mappings. */
export function hasMappings(map: Map<unknown, unknown>, pairs: Pairs): boolean {
  for (const [key, value] of pairs) {
    const held = map.get(key);
    if (value === null ? held != null || !map.containsKey(key) : !equal(value, held)) return false;
  }
  return true;
}

export function hashOfMappings(pairs: Pairs): number {
  let hash = 0;
  for (const [key, value] of pairs) hash = (hash + (hashOf(key) ^ hashOf(value))) | 0;
  return hash;
}

export function textOfMappings(self: object, pairs: Pairs): string {
  const text = (part: unknown): string => (part === self ? "(this Map)" : textOf(part));
  return `{${Array.from(pairs, ([key, value]) => `${text(key)}=${text(value)}`).join(", ")}}`;
}
