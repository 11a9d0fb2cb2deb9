import { failExpecting, MAX_INT, requireAtLeast } from "../../../../core/checks.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";

export function requireFairness(fair: unknown): boolean {
  return typeof fair === "boolean" ? fair : failExpecting("true or false for fairness", fair);
}

/** An integer from `least` to `most`. */
export function requireCount(value: unknown, name: string, least = 0, most = MAX_INT): number {
  const count = requireAtLeast(value, least, name);
  if (count > most) throw new IllegalArgumentException(`${name} must be at most ${most}, but is ${count}`);
  return count + 0; // Turns -0 into 0.
}
