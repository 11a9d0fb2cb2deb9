import { IllegalArgumentException } from "../../../../../core/exceptions.js";
import { describe } from "../../../../../core/text.js";

/** Checks an optional boolean, which is false by default. */
export function requireFlag(value: unknown, name: string): boolean {
  if (value === undefined || typeof value === "boolean") return value === true;
  throw new IllegalArgumentException(`${name} must be a boolean, but is ${describe(value)}`);
}
