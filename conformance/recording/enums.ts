// The enums of java/Letter.java and java/Rank.java.
import type { Dynamic, Library } from "./decode.js";

const CONSTANTS: Record<string, string[]> = {
  Letter: [..."abcdefghijklmnopqrstuvwxyz", "aa", "ab", "ac", "ad", "ae", "af"],
  Rank: Array.from({ length: 140 }, (_, i) => `r${i}`),
};

const made = new WeakMap<object, Record<string, Dynamic>>();

/** The enum class of this name, on the library's own `Enum`. */
export function enumClass({ Enum }: Library, className: string): Dynamic {
  if (!made.has(Enum)) made.set(Enum, {});
  return (made.get(Enum)![className] ??= declare(Enum, CONSTANTS[className]));
}

function declare(Enum: Dynamic, names: string[]): Dynamic {
  class Declared extends Enum {}
  for (const name of names) Object.assign(Declared, { [name]: new (Declared as Dynamic)(name) });
  return Declared;
}
