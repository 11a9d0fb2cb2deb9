import { failEmpty, requireFunction, requireNonNull, verdict } from "../../../../core/checks.js";
import { equal } from "../../../../core/equality.js";
import { hashOf, hashOfDouble } from "../../../../core/hashing.js";
import { INSPECT } from "../../../../core/inspect.js";
import { textOf } from "../../../../core/text.js";
import { textOfDouble } from "./doubles.js";
import { DOUBLE, type ElementType, failType, LONG } from "./elementTypes.js";

/** `Optional` and its three number forms, but for `stream()`, which the streams add so that this need not import them. */
export class OptionalBase<T> {
  constructor(
    readonly $type: ElementType<unknown>,
    readonly $value: T | null,
  ) {}

  isPresent(): boolean {
    return this.$value !== null;
  }

  isEmpty(): boolean {
    return this.$value === null;
  }

  get(): T {
    return this.$value ?? failEmpty(this);
  }

  getAsInt(): T {
    return this.get();
  }

  getAsLong(): T {
    return this.get();
  }

  getAsDouble(): T {
    return this.get();
  }

  ifPresent(action: (value: T) => unknown): void {
    if (this.$value !== null) call(action, this.$value);
  }

  ifPresentOrElse(action: (value: T) => unknown, emptyAction: () => unknown): void {
    if (this.$value !== null) call(action, this.$value);
    else call(emptyAction);
  }

  filter(predicate: (value: T) => boolean): this {
    requireFunction(predicate, "the predicate");
    return this.map((value) => (verdict(predicate(value)) ? value : null));
  }

  map(mapper: (value: T) => unknown): this {
    requireFunction(mapper, "the function");
    const Same = this.constructor as new (type: ElementType<unknown>, value: unknown) => this;
    return this.$value === null ? this : new Same(this.$type, mapper(this.$value) ?? null);
  }

  flatMap(mapper: (value: T) => unknown): OptionalBase<unknown> {
    requireFunction(mapper, "the function");
    return this.$value === null ? this : requireOptional(mapper(this.$value));
  }

  or(supplier: () => unknown): OptionalBase<unknown> {
    requireFunction(supplier, "the function");
    return this.$value !== null ? this : requireOptional(supplier());
  }

  orElse(other: T): T {
    // Only a long needs converting. The fallback of an int may be Infinity, or null.
    return this.$value ?? (this.$type === LONG ? (LONG.admit(other) as T) : (other ?? (null as T)));
  }

  orElseGet(supplier: () => T): T {
    return this.$value ?? this.orElse(call(supplier));
  }

  orElseThrow(...supplier: [(() => unknown)?]): T {
    if (this.$value === null && supplier.length > 0) throw requireNonNull(call(supplier[0]!), "the exception");
    return this.get();
  }

  equals(o: unknown): boolean {
    return o instanceof OptionalBase && o.$type === this.$type && equal(this.$value, o.$value);
  }

  hashCode(): number {
    return this.$type === DOUBLE ? hashOfDouble((this.$value as number) ?? 0) : hashOf(this.$value);
  }

  toString(): string {
    const text = (this.$type === DOUBLE ? textOfDouble : textOf) as (value: T) => string;
    return `Optional${this.$type.name}${this.$value === null ? ".empty" : `[${text(this.$value)}]`}`;
  }

  toJSON(): T | null {
    return this.$value;
  }

  [INSPECT](): string {
    return this.toString();
  }
}

/** Java checks these callbacks only when it comes to call them. */
function call<A extends unknown[], R>(fn: (...args: A) => R, ...args: A): R {
  requireFunction(fn, "the function");
  return fn(...args);
}

function requireOptional(value: unknown): OptionalBase<unknown> {
  return value instanceof OptionalBase ? value : failType(value, "an Optional");
}
