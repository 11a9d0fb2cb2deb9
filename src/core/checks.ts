/* Every check of an index, a capacity, a callback or a null, with its message. */
import {
  ConcurrentModificationException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NoSuchElementException,
  NullPointerException,
  UnsupportedOperationException,
} from "./exceptions.js";
import { describe } from "./text.js";

export type ExceptionClass = new (message: string) => Error;

export const MAX_INT = 0x7fffffff;

export function requireNonNull<T>(value: T, name: string): NonNullable<T> {
  if (value == null) throw new NullPointerException(`${name} must not be null`);
  return value;
}

/** For an argument of the wrong type. `hint` says what to pass instead. */
export function failExpecting(what: string, value: unknown, hint = ""): never {
  throw new IllegalArgumentException(`expected ${what}, but got ${describe(value)}${hint}`);
}

export function requireFunction(value: unknown, name: string): void {
  if (typeof value === "function") return;
  requireNonNull(value, name);
  throw new IllegalArgumentException(`${name} must be a function, but is ${describe(value)}`);
}

export function requireInteger(value: unknown, name: string): number {
  if (Number.isInteger(value)) return value as number;
  const hint = typeof value === "number" && Number.isFinite(value) ? " (division does not truncate in JavaScript)" : "";
  throw new IllegalArgumentException(`${name} must be an integer, but is ${describe(value)}${hint}`);
}

export function requireAtLeast(value: unknown, least: number, name: string): number {
  const integer = requireInteger(value, name);
  if (integer < least) throw new IllegalArgumentException(`${name} must be at least ${least}, but is ${integer}`);
  return integer;
}

function failIndex(index: number, size: number, Failure: ExceptionClass): never {
  throw new Failure(`index ${requireInteger(index, "index")} is out of bounds for size ${size}`);
}

/** The index of an element: `0 <= index < size`. */
export function checkIndex(index: number, size: number, Failure: ExceptionClass = IndexOutOfBoundsException): void {
  if (!(Number.isInteger(index) && index >= 0 && index < size)) failIndex(index, size, Failure);
}

/** A place between elements: `0 <= index <= size`. */
export function checkPosition(index: number, size: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index <= size)) failIndex(index, size, IndexOutOfBoundsException);
}

/** `0 <= from <= to <= size`. The JDK's lists differ in what they throw when `from > to`. */
export function checkRange(
  from: number,
  to: number,
  size: number,
  Backwards: ExceptionClass = IndexOutOfBoundsException,
): void {
  requireInteger(from, "fromIndex");
  requireInteger(to, "toIndex");
  if (from < 0 || to > size) {
    throw new IndexOutOfBoundsException(`range ${from} to ${to} is out of bounds for size ${size}`);
  }
  if (from > to) throw new Backwards(`range ${from} to ${to} is the wrong way round`);
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/** Reads what a predicate returned. A promise would count as true, whatever it held. */
export function verdict(result: unknown): boolean {
  if (typeof result === "boolean") return result;
  if (!isPromise(result)) return Boolean(result);
  result.then(undefined, () => {});
  throw new IllegalArgumentException("the predicate returned a promise; it must not be async");
}

/** The fail-fast check: the count of structural changes is still what it was. */
export function checkUnchanged(version: number, expected: number): void {
  if (version === expected) return;
  throw new ConcurrentModificationException("the collection was changed while in use");
}

/** Bounds the restarts of a call whose own callback changes the collection under it every time. */
export function checkAttempts(attempts: number): void {
  if (attempts < 100) return;
  throw new ConcurrentModificationException("a callback keeps changing the collection");
}

export function unsupported(owner: object, method: string): never {
  throw new UnsupportedOperationException(`${owner.constructor.name} does not support ${method}`);
}

export function failEmpty(owner: object): never {
  throw new NoSuchElementException(`the ${owner.constructor.name} is empty`);
}
