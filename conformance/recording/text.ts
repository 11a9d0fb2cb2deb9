// The text by which results are compared; java/Text.java writes the same for Java's values.
import JSBI from "jsbi";
import { Token } from "./keys.js";

export function textOf(value: unknown): string {
  if (value === undefined) return "void";
  if (typeof value === "string") return `'${value}'`;
  if (typeof value === "bigint" || value instanceof JSBI) return `${value.toString()}L`;
  if (typeof value === "function") return "object";
  if (typeof value !== "object" || value === null || value instanceof Token) return String(value);
  if ("ordinal" in value) return String(value);
  if (isEntry(value)) return `${textOf(value.getKey())}=${textOf(value.getValue())}`;
  return Array.isArray(value) ? listOf(Array.from(value, textOf), false) : "object";
}

export function isEntry(value: object): value is { getKey(): unknown; getValue(): unknown } {
  return "getKey" in value;
}

export function listOf(texts: string[], sorted: boolean): string {
  return `[${(sorted ? [...texts].sort() : texts).join(" ")}]`;
}

/** A well-mixed number in [0, 2^24) for a text. */
export function hashOf(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return Math.imul(hash, 0x9e3779b1) >>> 8;
}

export function digestOf(text: string): string {
  return `#${hashOf(text).toString(36)}`;
}
