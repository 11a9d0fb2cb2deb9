// The text by which results are compared; java/Outcome.java writes the same for Java's values.
import JSBI from "jsbi";
import { type Dynamic, TYPED_ARRAYS } from "./decode.js";

const LONGEST = 60;
const STREAM_PREFIX = 9;

export function textOf(value: Dynamic): string {
  if (value === undefined) return "returns";
  if (typeof value === "string") return `'${value}'`;
  if (typeof value === "bigint" || value instanceof JSBI) return `${value}L`;
  if (typeof value === "number") return Object.is(value, value | 0) ? String(value) : bitsOf(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `Object${listOf(value)}`;
  if (ArrayBuffer.isView(value)) return textOfTypedArray(value);
  if ("limit" in value) return `stream${listOf(value.limit(STREAM_PREFIX).toArray())}`;
  if ("trySplit" in value) return partsOf(value);
  if ("subList" in value) return `list${listOf(value.toArray())}`;
  if ("nextLong" in value) return `generator${listOf([value.nextLong(), value.nextLong()])}`;
  if ("cardinality" in value) return `${value}/${value.size()}`;
  if ("isMarked" in value) return listOf([value.getReference(), value.isMarked()]);
  if ("getStamp" in value) return listOf([value.getReference(), value.getStamp()]);
  return String(value);
}

export function shortened(text: string): string {
  if (text.length <= LONGEST) return text;
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return `${text.slice(0, LONGEST / 2)}#${hash}`;
}

function bitsOf(double: number): string {
  if (Number.isNaN(double)) return "0x7ff8000000000000";
  return `0x${new BigUint64Array(Float64Array.of(double).buffer)[0].toString(16)}`;
}

function textOfTypedArray(array: Dynamic): string {
  const [name, [Signed]] = Object.entries(TYPED_ARRAYS).find(([, types]) => types.includes(array.constructor))!;
  return name + listOf(Signed.from(array));
}

function partsOf(rest: Dynamic): string {
  const seen: unknown[] = [rest.characteristics(), rest.estimateSize()];
  const note = (element: unknown) => seen.push(element);
  rest.trySplit()?.forEachRemaining(note);
  seen.push("split");
  while (rest.tryAdvance(note));
  return `spliterator${listOf(seen)}`;
}

function listOf(items: ArrayLike<unknown>): string {
  return `[${Array.from(items, textOf).join(" ")}]`;
}
