/* Declares the methods that a collection refuses by a list of their names, which the compiler checks. */
import { unsupported } from "../../../../core/checks.js";
import type { Class } from "../../../../core/classes.js";

/** Adds a method as a class body would: not enumerable. */
export function defineMethod(type: Class, name: string, method: (...args: unknown[]) => unknown): void {
  Object.defineProperty(type.prototype, name, { value: method, writable: true, configurable: true });
}

/** Makes the named methods of `Interface` throw `UnsupportedOperationException`, whatever their arguments. */
export function refuse<Interface = object>(type: Class, names: readonly NoInfer<keyof Interface & string>[]): void {
  for (const name of names) {
    defineMethod(type, name, function (this: object) {
      unsupported(this, name);
    });
  }
}

/** The methods that change a collection of any kind. */
export const COLLECTION_WRITES = [
  "add",
  "addAll",
  "remove",
  "removeElement",
  "removeAll",
  "retainAll",
  "removeIf",
  "clear",
] as const;

/** The methods that change a sequenced collection at its ends. */
export const END_WRITES = ["addFirst", "addLast", "removeFirst", "removeLast"] as const;

/** The further methods that change a list. */
export const LIST_WRITES = ["set", "removeAt", "replaceAll", "sort"] as const;

/** The methods that change a map whatever it holds. */
export const MAP_WRITES = ["put", "putAll", "remove", "replaceAll", "clear"] as const;

/** The methods that change a map depending on what it holds. */
export const CONDITIONAL_MAP_WRITES = [
  "putIfAbsent",
  "replace",
  "computeIfAbsent",
  "computeIfPresent",
  "compute",
  "merge",
] as const;
