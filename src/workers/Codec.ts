import { isError, tagOf } from "../core/builtIns.js";
import { IllegalArgumentException } from "../core/exceptions.js";
import { describe } from "../core/text.js";

/**
 * Turns values into text or bytes and back, so that a shared collection can hold them. It sees only the values that
 * cannot be stored as they are. Two such values are equal if their encodings are.
 *
 * @example
 * ```ts
 * import { type Codec, SharedConcurrentHashMap } from "java-util-concurrent/workers";
 *
 * const codec: Codec<Date> = {
 *   encode: (date) => date.toISOString(),
 *   decode: (text: string) => new Date(text),
 * };
 * const lastSeen = new SharedConcurrentHashMap<string, Date>({ codec });
 * lastSeen.put("ada", new Date(0));
 * lastSeen.get("ada")?.getTime(); // 0
 * ```
 * @group java.util.concurrent
 */
export interface Codec<V> {
  /** The form in which `value` is stored. */
  encode(value: V): string | Uint8Array;
  /** A value from what `encode` returned, on this side or another. It must not be null. */
  decode(encoded: string | Uint8Array): V;
}

/**
 * A {@link Codec} for plain objects and arrays, through `JSON.stringify` and `JSON.parse`. JSON keeps no classes and no
 * methods: a `Date` comes back as a string, and an `ArrayList` or a `HashMap` as an array. Objects with the same
 * properties in a different order are not equal.
 *
 * @example
 * ```ts
 * jsonCodec.encode({ x: 1 }); // '{"x":1}'
 * ```
 * @group java.util.concurrent
 */
export const jsonCodec: {
  /**
   * The JSON text of `value`.
   * @throws IllegalArgumentException if it is a function, or if it is or contains something that JSON has no form for,
   *   such as `NaN`, a bigint, a promise, or a built-in `Map` or `Set`
   */
  encode(value: unknown): string;
  /** The value of a JSON text. Its type is taken on trust. */
  decode<V>(encoded: string | Uint8Array): V;
} = { encode: jsonOf, decode: (encoded) => JSON.parse(encoded as string) };

function jsonOf(value: unknown): string {
  let text: string | undefined;
  try {
    text = JSON.stringify(value);
    // A replacer makes `stringify` much slower, so it runs only if the text shows a sign of a loss.
    if (/null|\{\}/.test(text)) JSON.stringify(value, refuseIfLost);
  } catch (error) {
    const cause = isError(error) ? error.message : describe(error);
    throw new IllegalArgumentException(`jsonCodec cannot encode ${describe(value)}: ${cause}`, error);
  }
  if (text !== undefined && text !== "null") return text;
  throw new IllegalArgumentException(`jsonCodec cannot encode ${describe(value)}: JSON has no form for it`);
}

/** A replacer that throws on a number that JSON would write as `null`, and on a built-in that it would write as `{}`. */
function refuseIfLost(_key: string, part: unknown): unknown {
  const isBuiltIn = typeof part === "object" && !Array.isArray(part) && tagOf(part) !== "Object";
  const isLost = typeof part === "number" ? !Number.isFinite(part) : isBuiltIn && JSON.stringify(part) === "{}";
  if (isLost) throw new IllegalArgumentException(`JSON has no form for ${describe(part)}`);
  return part;
}
