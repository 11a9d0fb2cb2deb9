/* What a stream or an optional holds: objects, or one of Java's `int`, `long` and `double`. */
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.js";
import { longValue } from "../../java/lang/long.js";
import { describe } from "../../java/lang/text.js";
import { requireInteger, requireNonNull } from "../checks.js";

export interface ElementType<T> {
  /** As it stands in the names `IntStream` and `OptionalInt`. */
  readonly name: "" | "Int" | "Long" | "Double";
  /** What a caller gave, as an element. An integer that is too large wraps round, as Java's arithmetic would have. */
  admit(value: unknown): T;
}

const integer = (value: unknown): number => requireInteger(requireNonNull(value, "the value"), "the value");

export const OBJECT: ElementType<unknown> = { name: "", admit: (value) => value ?? null };

export const INT: ElementType<number> = { name: "Int", admit: (value) => integer(value) | 0 };

export const LONG: ElementType<bigint> = {
  name: "Long",
  admit: (value) => BigInt.asIntN(64, longValue(value) ?? BigInt(integer(value))),
};

export const DOUBLE: ElementType<number> = {
  name: "Double",
  admit(value) {
    const number = longValue(requireNonNull(value, "the value")) ?? value;
    if (typeof number === "number" || typeof number === "bigint") return Number(number);
    throw new IllegalArgumentException(`the value must be a number, but is ${describe(value)}`);
  },
};
