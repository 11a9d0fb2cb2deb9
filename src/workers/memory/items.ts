/*
 * From a user's value to an item, which is what shared memory can hold, and back. Nothing here touches shared memory. A
 * codec is user code, so these functions are called outside locks, but for the one that a remapping function runs under.
 *
 * The rare cases have functions of their own, which keeps the common ones short enough for the engine to inline.
 */
import { isPromise, requireNonNull } from "../../core/checks.js";
import { builtInKey } from "../../core/equality.js";
import { IllegalArgumentException } from "../../core/exceptions.js";
import { hashOf } from "../../core/hashing.js";
import { longValue } from "../../core/long.js";
import { describe } from "../../core/text.js";
import type { Codec } from "../Codec.js";

/** A bigint here is within 64 bits. */
export type Key = string | number | bigint | boolean;
export type Item = Key | Uint8Array | Coded;

/** What a codec made of a value. It differs from a plain string or array with the same contents. */
export class Coded {
  constructor(readonly encoded: string | Uint8Array) {}
}

type MaybeCodec = Codec<unknown> | undefined;

/** True also for an array from another realm, such as a test runner's. */
function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** The key to look for, or null if no shared collection can hold one that equals `value`. */
export function soughtKey(value: unknown): Key | null {
  return typeof value === "number" || typeof value === "string" ? value : otherKey(value);
}

function otherKey(value: unknown): Key | null {
  if (typeof value === "boolean") return value;
  const long = longValue(value);
  return long !== null && BigInt.asIntN(64, long) === long ? long : null;
}

/** The key to store, or the element of a set. */
export function keyOf(value: unknown, name = "a key"): Key {
  return soughtKey(value) ?? failKey(value, name);
}

function failKey(value: unknown, name: string): never {
  checkStorable(value, name);
  throw new IllegalArgumentException(
    `${name} in shared memory must be a string, a number, a bigint or a boolean, but is ${describe(value)}`,
  );
}

/** The item to store. An array of bytes is not copied yet. */
export function itemOf(value: unknown, codec: MaybeCodec, name = "a value"): Item {
  return soughtKey(value) ?? otherItem(value, codec) ?? failItem(value, name);
}

function otherItem(value: unknown, codec: MaybeCodec): Item | null {
  if (isBytes(value)) return value;
  if (value == null || codec === undefined) return null;
  const encoded = codec.encode(value);
  if (typeof encoded === "string" || isBytes(encoded)) return new Coded(encoded);
  throw new IllegalArgumentException(`a codec must encode to a string or a Uint8Array, but gave ${describe(encoded)}`);
}

function failItem(value: unknown, name: string): never {
  checkStorable(value, name);
  if (isPromise(value)) {
    throw new IllegalArgumentException(
      "a promise cannot go into shared memory: await it first, and give compute or merge no async function",
    );
  }
  throw new IllegalArgumentException(
    `${describe(value)} needs a codec to go into shared memory: pass { codec }, such as jsonCodec, on every side`,
  );
}

/** Throws for a null, and for a long that has been refused, which can only be for its size. */
function checkStorable(value: unknown, name: string): void {
  const long = longValue(requireNonNull(value, name));
  if (long !== null)
    throw new IllegalArgumentException(`${name} in shared memory must fit in 64 bits, but is ${long}n`);
}

/**
 * The item to look for, or null if the collection cannot hold one that equals `value`. Java's searches take any object,
 * so a value that the codec throws on is simply absent.
 */
export function soughtItem(value: unknown, codec: MaybeCodec): Item | null {
  try {
    return soughtKey(value) ?? otherItem(value, codec);
  } catch {
    return null;
  }
}

/** The value that an item stands for. Null stays null. */
export function valueOf<V>(item: Item, codec: MaybeCodec): V;
export function valueOf<V>(item: Item | null, codec: MaybeCodec): V | null;
export function valueOf(item: Item | null, codec: MaybeCodec): unknown {
  return typeof item !== "object" || item === null ? item : valueOfObject(item, codec);
}

function valueOfObject(item: Uint8Array | Coded, codec: MaybeCodec): unknown {
  if (!(item instanceof Coded)) return item;
  // If one side has a codec then all have, because `attach` checks that.
  return requireNonNull(codec!.decode(item.encoded), "what a codec decodes");
}

/** An item that shares no bytes with `item`. */
export function copyOf<T extends Item | null>(item: T): T {
  if (typeof item !== "object" || item === null) return item;
  return (item instanceof Coded ? new Coded(copyOf(item.encoded)) : new Uint8Array(item as Uint8Array)) as T;
}

/** Equality as the collections see it: by contents for bytes, and by encoding for coded values. */
export function sameItem(a: Item | null, b: Item | null): boolean {
  if (a instanceof Coded) return b instanceof Coded && sameItem(a.encoded, b.encoded);
  if (!isBytes(a)) return a === b || (a !== a && b !== b);
  return isBytes(b) && a.length === b.length && a.every((byte, i) => byte === b[i]);
}

/**
 * The share of an item in its collection's `hashCode`. That is Java's hash of the value, unless it would be the identity
 * of a copy: then it is a hash of the contents.
 */
export function hashCodeOf(item: Item, codec: MaybeCodec): number {
  const value = valueOf(item, codec);
  return typeof value === "object" && builtInKey(value) === value ? hashCodeOfContents(item) : hashOf(value);
}

/** For bytes it is that of Java's `Arrays.hashCode`. */
function hashCodeOfContents(item: Item): number {
  const contents = item instanceof Coded ? item.encoded : item;
  if (!isBytes(contents)) return hashOf(contents);
  return contents.reduce((hash, byte) => (Math.imul(hash, 31) + ((byte << 24) >> 24)) | 0, 1);
}
