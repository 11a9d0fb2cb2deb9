/* What a stream holds: objects, or one of Java's `int`, `long` and `double`. */
import { asDouble, asInt, asLong } from "../../../../core/primitives.js";

/** Checks what a caller gave, and returns it as an element. An integer that is too large wraps round. */
export type ElementType<T> = (value: unknown) => T;

/** Any value serves, and undefined becomes null. */
export const OBJECT = <T>(value: unknown): T => (value ?? null) as T;
export const INT: ElementType<number> = (value) => asInt(value, "the value");
export const LONG: ElementType<bigint> = (value) => asLong(value, "the value");
export const DOUBLE: ElementType<number> = (value) => asDouble(value, "the value");
