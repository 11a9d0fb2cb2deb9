import { isDate } from "./builtIns.js";
import { identityHash } from "./identity.js";
import { longValue } from "./long.js";
import { unitAt } from "./unitAt.js";

export { identityHash };

const doubleBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function hashOfString(text: string): number {
  const { length } = text;
  let hash = 0;
  for (let i = 0; i < length; i++) hash = (Math.imul(hash, 31) + unitAt(text, i)) | 0;
  return hash;
}

/** The hash of a Java `Double`, also for a value that happens to be whole. */
export function hashOfDouble(value: number): number {
  if (value !== value) return 0x7ff80000;
  doubleBits.setFloat64(0, value);
  return doubleBits.getInt32(0) ^ doubleBits.getInt32(4);
}

function hashOfSafeLong(value: number): number {
  return value ^ Math.floor(value / 2 ** 32);
}

export function hashOfLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

function hashOfObject(value: { hashCode?: unknown }): number {
  if (typeof value.hashCode !== "function") return hashOfPlainObject(value);
  const hash = value.hashCode();
  return typeof hash === "bigint" ? Number(BigInt.asIntN(32, hash)) : hash | 0;
}

function hashOfPlainObject(value: object): number {
  if (isDate(value)) return hashOfSafeLong(value.getTime());
  const long = longValue(value);
  return long === null ? identityHash(value) : hashOfLong(long);
}

/** Java's `Objects.hashCode`: an int32. It is kept short, so that the engine inlines it into a table's search. */
export function hashOf(value: unknown): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  if (typeof value === "string") return hashOfString(value);
  return typeof value === "object" && value !== null ? hashOfObject(value) : hashOfRareValue(value);
}

function hashOfRareValue(value: unknown): number {
  if (value == null) return 0;
  if (typeof value === "number") return Number.isSafeInteger(value) ? hashOfSafeLong(value) : hashOfDouble(value);
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value === "bigint") return hashOfLong(value);
  return typeof value === "symbol" ? hashOfString(String(value)) : hashOfObject(value);
}

/** The hash of a Java list of these values. */
export function hashOfSequence(values: Iterable<unknown>): number {
  let hash = 1;
  for (const value of values) hash = (Math.imul(hash, 31) + hashOf(value)) | 0;
  return hash;
}

/** The hash of a Java set of these values. */
export function hashOfMembers(values: Iterable<unknown>): number {
  let hash = 0;
  for (const value of values) hash = (hash + hashOf(value)) | 0;
  return hash;
}
