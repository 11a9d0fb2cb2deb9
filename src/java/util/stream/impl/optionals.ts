/* `Optional` and its three number forms. */
import { failEmpty, failExpecting, requireFunction, requireNonNull, verdict } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { equal } from "../../../../core/equality.js";
import { textOfDouble } from "../../../../core/floatingText.js";
import { hashOf, hashOfDouble } from "../../../../core/hashing.js";
import { INSPECT } from "../../../../core/inspect.js";
import { textOf } from "../../../../core/text.js";
import type { BaseOptional, Optional } from "../../Optional.js";
import type { OptionalDouble } from "../../OptionalDouble.js";
import type { OptionalInt } from "../../OptionalInt.js";
import type { OptionalLong } from "../../OptionalLong.js";
import type { DoubleStream } from "../DoubleStream.js";
import type { IntStream } from "../IntStream.js";
import type { LongStream } from "../LongStream.js";
import type { Stream } from "../Stream.js";
import { LONG, OBJECT } from "./ElementType.js";
import { type Source, sourceOf } from "./sources.js";
import { doubleStreamOf, intStreamOf, longStreamOf, streamOfSpliterator } from "./streams.js";

/** Java checks some callbacks only when it comes to call them. */
function checked<F>(callback: F): F {
  requireFunction(callback, "the function");
  return callback;
}

abstract class OptionalBase<T> implements BaseOptional<T> {
  constructor(protected readonly value: T | null) {}

  protected textOfValue(value: T): string {
    return textOf(value);
  }

  protected source(): Source<T> {
    return sourceOf(this.value === null ? [] : [this.value]);
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  ifPresent(action: (value: T) => unknown): void {
    if (this.value !== null) checked(action)(this.value);
  }

  ifPresentOrElse(action: (value: T) => unknown, emptyAction: () => unknown): void {
    if (this.value !== null) checked(action)(this.value);
    else checked(emptyAction)();
  }

  /** The fallback is not checked: that of an `int` may well be `Infinity`. */
  orElse<U>(other: U): T | U {
    return this.value ?? OBJECT<U>(other);
  }

  orElseGet<U>(supplier: () => U): T | U {
    return this.value ?? this.orElse(checked(supplier)());
  }

  orElseThrow(supplier?: () => unknown): T {
    if (this.value !== null) return this.value;
    if (supplier === undefined) failEmpty(this);
    throw requireNonNull(checked(supplier)(), "the exception");
  }

  equals(o: unknown): boolean {
    return o instanceof OptionalBase && o.constructor === this.constructor && equal(this.value, o.value);
  }

  hashCode(): number {
    return hashOf(this.value);
  }

  toString(): string {
    return this.constructor.name + (this.value === null ? ".empty" : `[${this.textOfValue(this.value)}]`);
  }

  toJSON(): T | null {
    return this.value;
  }

  [INSPECT](): string {
    return this.toString();
  }
}

export class OptionalOfObject<T> extends OptionalBase<T> implements Optional<T> {
  static {
    declareClass(this, "Optional");
  }

  private static readonly EMPTY = new OptionalOfObject<never>(null);

  /** The one empty optional for null or undefined. */
  static of<T>(value: T | null | undefined): Optional<T> {
    return value == null ? OptionalOfObject.EMPTY : new OptionalOfObject(value);
  }

  get(): T {
    return this.orElseThrow();
  }

  or(supplier: () => Optional<T>): Optional<T> {
    requireFunction(supplier, "the function");
    return this.value !== null ? this : requireOptional(supplier());
  }

  filter(predicate: (value: T) => boolean): Optional<T> {
    requireFunction(predicate, "the predicate");
    return this.value !== null && verdict(predicate(this.value)) ? this : OptionalOfObject.EMPTY;
  }

  map<U>(mapper: (value: T) => U): Optional<NonNullable<U>> {
    requireFunction(mapper, "the function");
    return OptionalOfObject.of(this.value === null ? null : (mapper(this.value) ?? null));
  }

  flatMap<U>(mapper: (value: T) => Optional<U>): Optional<U> {
    requireFunction(mapper, "the function");
    return this.value === null ? OptionalOfObject.EMPTY : requireOptional(mapper(this.value));
  }

  stream(): Stream<T> {
    return streamOfSpliterator(this.source());
  }
}

function requireOptional<O>(value: O): O {
  return value instanceof OptionalBase ? value : failExpecting("an Optional", requireNonNull(value, "the optional"));
}

export class OptionalOfInt extends OptionalBase<number> implements OptionalInt {
  static {
    declareClass(this, "OptionalInt");
  }

  private static readonly EMPTY = new OptionalOfInt(null);

  static of(value: number | null): OptionalInt {
    return value === null ? OptionalOfInt.EMPTY : new OptionalOfInt(value);
  }

  getAsInt(): number {
    return this.orElseThrow();
  }

  stream(): IntStream {
    return intStreamOf(this.source());
  }
}

export class OptionalOfLong extends OptionalBase<bigint> implements OptionalLong {
  static {
    declareClass(this, "OptionalLong");
  }

  private static readonly EMPTY = new OptionalOfLong(null);

  static of(value: bigint | null): OptionalLong {
    return value === null ? OptionalOfLong.EMPTY : new OptionalOfLong(value);
  }

  getAsLong(): bigint {
    return this.orElseThrow();
  }

  override orElse(other: unknown): bigint {
    return this.value ?? LONG(other);
  }

  override orElseGet(supplier: () => unknown): bigint {
    return LONG(super.orElseGet(supplier));
  }

  stream(): LongStream {
    return longStreamOf(this.source());
  }
}

export class OptionalOfDouble extends OptionalBase<number> implements OptionalDouble {
  static {
    declareClass(this, "OptionalDouble");
  }

  private static readonly EMPTY = new OptionalOfDouble(null);

  static of(value: number | null): OptionalDouble {
    return value === null ? OptionalOfDouble.EMPTY : new OptionalOfDouble(value);
  }

  protected override textOfValue(value: number): string {
    return textOfDouble(value);
  }

  getAsDouble(): number {
    return this.orElseThrow();
  }

  override hashCode(): number {
    return hashOfDouble(this.value ?? 0);
  }

  stream(): DoubleStream {
    return doubleStreamOf(this.source());
  }
}
