import { isCollection, isMap } from "../collection/inputs.js";

/** On the JVM, `copyOf` asks its argument whether it is empty, and reads no further if it says so. */
export function isKnownEmpty(source: unknown): boolean {
  return (isCollection(source) || isMap(source)) && source.isEmpty();
}
