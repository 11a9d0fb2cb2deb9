/* Reads the constants that an `EnumSet` or an `EnumMap` is given. */
import { requireNonNull } from "../../../../core/checks.js";
import { ClassCastException } from "../../../../core/exceptions.js";
import { describe } from "../../../../core/text.js";
import { Enum, type EnumClass } from "../../../lang/Enum.js";

/** The ordinal of a constant of `type`, or -1 for any other value. */
export function ordinalIn(type: EnumClass<Enum>, value: unknown): number {
  return value instanceof Enum && value.getDeclaringClass() === type ? value.ordinal() : -1;
}

export function requireOrdinalIn(type: EnumClass<Enum>, value: unknown): number {
  const ordinal = ordinalIn(type, value);
  if (ordinal >= 0) return ordinal;
  throw new ClassCastException(`${describe(requireNonNull(value, "the constant"))} is no constant of ${type.name}`);
}

export function enumClassOf<E extends Enum>(constant: E): EnumClass<E> {
  if (constant instanceof Enum) return constant.getDeclaringClass();
  throw new ClassCastException(`${describe(requireNonNull(constant, "the constant"))} is no constant of an Enum`);
}
