import { tagOf } from "../core/builtIns.js";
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
 * A {@link Codec} for plain objects and arrays, through `JSON.stringify` and `JSON.parse`. What JSON drops is lost,
 * such as an object's class. Objects with the same properties in a different order are not equal.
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
   * @throws IllegalArgumentException if JSON has no form for it, as for a function, a promise, or a built-in `Map` or
   *   `Set`
   */
  encode(value: unknown): string;
  /** The value of a JSON text. Its type is taken on trust. */
  decode<V>(encoded: string | Uint8Array): V;
} = { encode: jsonOf, decode: (encoded) => JSON.parse(encoded as string) };

function jsonOf(value: unknown): string {
  let text: string | undefined;
  try {
    text = JSON.stringify(value);
  } catch (error) {
    throw new IllegalArgumentException(`jsonCodec cannot encode ${describe(value)}: ${String(error)}`, error);
  }
  const isLost = text === "null" || (text === "{}" && tagOf(value) !== "Object");
  if (text !== undefined && !isLost) return text;
  throw new IllegalArgumentException(`jsonCodec cannot encode ${describe(value)}: JSON has no form for it`);
}
