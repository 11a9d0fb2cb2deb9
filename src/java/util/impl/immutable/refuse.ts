import { unsupported } from "../../../../core/checks.js";

export interface Class {
  readonly prototype: object;
}

/** Adds methods as a class body would: not enumerable. `names` is a list with spaces between. */
export function defineMethods(type: Class, names: string, make: (name: string) => unknown): void {
  for (const name of names.split(" ")) {
    Object.defineProperty(type.prototype, name, { value: make(name), writable: true, configurable: true });
  }
}

/** Makes the methods throw `UnsupportedOperationException`, whatever their arguments. */
export function refuse(type: Class, names: string): void {
  defineMethods(
    type,
    names,
    (name) =>
      function (this: object) {
        unsupported(this, name);
      },
  );
}

/** The methods that change a collection of any kind, and those that a sequenced collection and a list add. */
export const COLLECTION_WRITES = "add addAll remove removeElement removeAll retainAll removeIf clear";
export const END_WRITES = "addFirst addLast removeFirst removeLast";
export const INDEX_WRITES = "set removeAt replaceAll sort";
