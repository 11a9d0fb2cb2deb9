/* What the elements of an array are to Java: objects in a plain array, and a primitive type in a typed one. */
import { failExpecting, requireNonNull } from "../../../../core/checks.js";
import { equal } from "../../../../core/equality.js";
import { textOfDouble, textOfFloat } from "../../../../core/floatingText.js";
import { hashOf, hashOfDouble } from "../../../../core/hashing.js";
import { isPlainArray } from "../../../../core/long.js";
import { compareNaturally } from "../../../../core/naturalOrder.js";
import { asDouble, asInt, asLong } from "../../../../core/primitives.js";
import { textOf } from "../../../../core/text.js";
import { compareDoubles } from "../../../lang/impl/compareDoubles.js";

/** What plain and typed arrays both offer. */
export interface Elements<T = unknown> {
  readonly length: number;
  [index: number]: T;
  fill(value: T, from: number, to: number): unknown;
}

export interface ElementType<T = unknown> {
  /** Java's name for it. */
  readonly name: string;
  /** The typed array that reads such elements as Java does. */
  readonly View?: new (buffer: ArrayBuffer, byteOffset: number, length: number) => Elements<T>;
  /** What a caller gave, as an element. An integer that is too large wraps round. */
  admit(value: unknown): T;
  equal(a: T, b: T): boolean;
  /** As the `compare` of the boxed class, which for the narrow types is the difference. */
  compare(a: T, b: T): number;
  compareUnsigned?(a: T, b: T): number;
  hash(value: T): number;
  text(value: T): string;
}

const element = "the element";
const primitive = { equal: Object.is, hash: hashOf, text: String };

export const OBJECT: ElementType = {
  name: "Object",
  admit: (value) => value ?? null,
  equal,
  compare: compareNaturally,
  hash: hashOf,
  text: textOf,
};

const BYTE: ElementType<number> = {
  ...primitive,
  name: "byte",
  View: Int8Array,
  admit: (value) => (asInt(value, element) << 24) >> 24,
  compare: (a, b) => a - b,
  compareUnsigned: (a, b) => (a & 0xff) - (b & 0xff),
};

const SHORT: ElementType<number> = {
  ...primitive,
  name: "short",
  View: Int16Array,
  admit: (value) => (asInt(value, element) << 16) >> 16,
  compare: (a, b) => a - b,
  compareUnsigned: (a, b) => (a & 0xffff) - (b & 0xffff),
};

const CHAR: ElementType<number> = {
  ...primitive,
  name: "char",
  View: Uint16Array,
  admit: (value) =>
    typeof value === "string" && value.length === 1 ? value.charCodeAt(0) : asInt(value, element) & 0xffff,
  compare: (a, b) => a - b,
  text: (value) => String.fromCharCode(value),
};

export const INT: ElementType<number> = {
  ...primitive,
  name: "int",
  View: Int32Array,
  admit: (value) => asInt(value, element),
  compare: (a, b) => Math.sign(a - b),
  compareUnsigned: (a, b) => Math.sign((a >>> 0) - (b >>> 0)),
};

export const LONG: ElementType<bigint> = {
  ...primitive,
  name: "long",
  View: BigInt64Array,
  admit: (value) => asLong(value, element),
  compare: compareNaturally,
  compareUnsigned: (a, b) => compareNaturally(BigInt.asUintN(64, a), BigInt.asUintN(64, b)),
};

const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4));

const FLOAT: ElementType<number> = {
  ...primitive,
  name: "float",
  View: Float32Array,
  admit: (value) => Math.fround(asDouble(value, element)),
  compare: compareDoubles,
  hash(value) {
    floatBits.setFloat32(0, value);
    return Number.isNaN(value) ? 0x7fc00000 : floatBits.getInt32(0);
  },
  text: textOfFloat,
};

export const DOUBLE: ElementType<number> = {
  ...primitive,
  name: "double",
  View: Float64Array,
  admit: (value) => asDouble(value, element),
  compare: compareDoubles,
  hash: hashOfDouble,
  text: textOfDouble,
};

/** By the tag, which unlike the class is the same in every realm. */
const BY_TAG: Partial<Record<string, ElementType>> = {
  Int8Array: BYTE,
  Uint8Array: BYTE,
  Uint8ClampedArray: BYTE,
  Int16Array: SHORT,
  Uint16Array: CHAR,
  Int32Array: INT,
  Uint32Array: INT,
  BigInt64Array: LONG,
  BigUint64Array: LONG,
  Float32Array: FLOAT,
  Float64Array: DOUBLE,
};

/** A typed array whose element type does not matter. */
export interface TypedArray extends Elements {
  readonly [Symbol.toStringTag]: string;
  readonly buffer: ArrayBuffer;
  readonly byteOffset: number;
  set(source: Elements, offset: number): void;
  subarray(from: number, to: number): TypedArray;
  sort(): unknown;
}

export function elementTypeOf(array: unknown): ElementType {
  if (isPlainArray(array)) return OBJECT;
  const type = ArrayBuffer.isView(array) ? BY_TAG[(array as unknown as TypedArray)[Symbol.toStringTag]] : undefined;
  return type ?? failExpecting("a plain or typed array", requireNonNull(array, "the array"));
}

/** The array as Java reads it: itself, or a signed view of an unsigned one's memory. */
export function elementsIn(array: unknown, { View }: ElementType = elementTypeOf(array)): Elements {
  const typed = array as TypedArray;
  if (View === undefined || typed instanceof View) return array as Elements;
  const { buffer, byteOffset, length } = array as TypedArray;
  return new View(buffer, byteOffset, length);
}
