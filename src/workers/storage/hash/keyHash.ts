/*
 * The hash by which a key is placed. Java's `hashCode` would not do: it is equal for many short strings and for longs
 * that pack two coordinates, and open addressing has no trees to fall back on. Every side must compute the same, so a
 * change here is a change of layout.
 */
import { unitAt } from "../../../core/unitAt.js";
import type { Key } from "../../memory/items.js";

const doubleBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function keyHash(key: Key): number {
  if (typeof key === "number" && (key | 0) === key) return scatter(key);
  return scatter(typeof key === "string" ? foldText(key) : foldOther(key));
}

/** A one-to-one mix, after which each bit depends on all. */
function scatter(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}

function foldText(text: string): number {
  const { length } = text;
  let hash = length;
  for (let i = 0; i < length; i++) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) ^ unitAt(text, i);
  return hash;
}

function foldOther(key: number | bigint | boolean): number {
  if (typeof key === "bigint") return scatter(Number(key >> 32n)) ^ Number(BigInt.asIntN(32, key));
  if (typeof key === "boolean" || key !== key) return Number(key === true);
  doubleBits.setFloat64(0, key);
  return scatter(doubleBits.getInt32(0)) ^ doubleBits.getInt32(4);
}
