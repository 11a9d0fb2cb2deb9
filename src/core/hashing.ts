import { longValue } from "./long.js";

const doubleBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const identityHashes = /* @__PURE__ */ new WeakMap<object, number>();
let identityCount = 0;

function hashOfString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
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

function hashOfLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

function hashOfObject(value: object): number {
  const hashed = value as { hashCode?: () => number | bigint };
  if (typeof hashed.hashCode === "function") {
    const hash = hashed.hashCode();
    return typeof hash === "bigint" ? Number(BigInt.asIntN(32, hash)) : hash | 0;
  }
  if (value instanceof Date) return hashOfSafeLong(value.getTime());
  const long = longValue(value);
  return long === null ? identityHash(value) : hashOfLong(long);
}

export function identityHash(value: object): number {
  let hash = identityHashes.get(value);
  if (hash === undefined) {
    hash = Math.imul(++identityCount, 0x9e3779b1) >>> 1;
    identityHashes.set(value, hash);
  }
  return hash;
}

/** Java's `Objects.hashCode`: an int32. */
export function hashOf(value: unknown): number {
  if (typeof value === "number") {
    if ((value | 0) === value) return value | 0;
    return Number.isSafeInteger(value) ? hashOfSafeLong(value) : hashOfDouble(value);
  }
  if (typeof value === "string") return hashOfString(value);
  if (value == null) return 0;
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value === "bigint") return hashOfLong(value);
  if (typeof value === "symbol") return hashOfString(String(value));
  return hashOfObject(value);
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
