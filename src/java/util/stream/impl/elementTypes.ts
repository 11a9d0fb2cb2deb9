/* What a stream or an optional holds: objects, or one of Java's `int`, `long` and `double`. */
import { failExpecting, requireInteger, requireNonNull } from "../../../../core/checks.js";
import { longValue } from "../../../../core/long.js";

/** For a value that is null, or is not `what` was expected. */
export function failType(value: unknown, what: string): never {
  failExpecting(what, requireNonNull(value, what));
}

export interface ElementType<T> {
  /** As it stands in the names `IntStream` and `OptionalInt`. */
  readonly name: "" | "Int" | "Long" | "Double";
  /** What a caller gave, as an element. An integer that is too large wraps round, as Java's arithmetic would have. */
  admit(value: unknown): T;
}

export interface NumberType<N> extends ElementType<N> {
  readonly min: N;
  readonly max: N;
}

const integer = (value: unknown): number => requireInteger(requireNonNull(value, "the value"), "the value");

export const OBJECT: ElementType<unknown> = { name: "", admit: (value) => value ?? null };

export const INT: NumberType<number> = {
  name: "Int",
  min: -(2 ** 31),
  max: 2 ** 31 - 1,
  admit: (value) => integer(value) | 0,
};

export const LONG: NumberType<bigint> = {
  name: "Long",
  min: -(2n ** 63n),
  max: 2n ** 63n - 1n,
  admit: (value) => BigInt.asIntN(64, longValue(value) ?? BigInt(integer(value))),
};

export const DOUBLE: NumberType<number> = {
  name: "Double",
  min: -Infinity,
  max: Infinity,
  admit(value) {
    return typeof value === "number" ? value : Number(longValue(value) ?? failType(value, "a number"));
  },
};
