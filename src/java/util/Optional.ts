import { requireNonNull } from "../../core/checks.js";
import { OptionalOfObject } from "./stream/impl/optionals.js";
import type { Stream } from "./stream/Stream.js";

/**
 * What {@link Optional} shares with its three number forms.
 *
 * @throws NullPointerException if there is a value, and `action` is null [in ifPresent*]
 * @group java.util
 */
export interface BaseOptional<T> {
  /** Whether there is a value. */
  isPresent(): boolean;
  /** Whether there is no value. */
  isEmpty(): boolean;
  /** Calls `action` on the value, if there is one. */
  ifPresent(action: (value: T) => unknown): void;
  /** Calls `action` on the value, or runs `emptyAction` if there is none. */
  ifPresentOrElse(action: (value: T) => unknown, emptyAction: () => unknown): void;
  /**
   * Returns the value, or throws if there is none.
   * @param supplier - makes the exception to throw
   * @throws NoSuchElementException if there is no value, and no `supplier` is given
   */
  orElseThrow(supplier?: () => unknown): T;
  /** Whether `o` is the same form of optional, and is empty too or has an equal value. */
  equals(o: unknown): boolean;
  /** The value's hash code, or 0. */
  hashCode(): number;
  /** The text that Java gives, such as `Optional[1]`, `OptionalDouble[1.0]`, `Optional.empty`. */
  toString(): string;
  /** The value, or `null`. `JSON.stringify` calls it. */
  toJSON(): T | null;
}

/**
 * A value that is not null, or nothing.
 *
 * @throws NullPointerException if `predicate` or `mapper` is null
 * @throws NullPointerException if `supplier` is null or returns null [in or]
 * @example
 * ```ts
 * const ages = Map.of("ada", 36);
 * Optional.ofNullable(ages.get("alan")).map((age) => age + 1).orElse(0); // 0
 * ```
 * @group java.util
 */
export interface Optional<T> extends BaseOptional<T> {
  /**
   * The value.
   * @throws NoSuchElementException if there is none
   */
  get(): T;
  /** The value, or else `other`. */
  orElse(other: T): T;
  /** The value, or else `other`, which may be `null` or of another type. */
  orElse<U>(other: U): T | U;
  /** The value, or else what `supplier` returns. */
  orElseGet(supplier: () => T): T;
  /** The value, or else what `supplier` returns, which may be `null` or of another type. */
  orElseGet<U>(supplier: () => U): T | U;
  /** This optional if it has a value, or else the one that `supplier` returns. */
  or(supplier: () => Optional<T>): Optional<T>;
  /** The value if it passes the type guard; otherwise empty. */
  filter<U extends T>(predicate: (value: T) => value is U): Optional<U>;
  /** The value if it passes the test; otherwise empty. */
  filter(predicate: (value: T) => boolean): Optional<T>;
  /**
   * An optional of the result of calling `mapper` on the value. It is empty if there is no value, or the result is
   * null.
   */
  map<U>(mapper: (value: T) => U): Optional<NonNullable<U>>;
  /**
   * The optional that `mapper` returns for the value, or an empty one if there is no value.
   * @throws NullPointerException if `mapper` returns null
   */
  flatMap<U>(mapper: (value: T) => Optional<U>): Optional<U>;
  /** A stream of the value, or an empty one. */
  stream(): Stream<T>;
}

/**
 * The static methods of {@link Optional}.
 * @group java.util
 */
export const Optional: {
  /** True for any `Optional`. */
  [Symbol.hasInstance](value: unknown): value is Optional<unknown>;
  /** The optional with no value. */
  empty<T = never>(): Optional<T>;
  /**
   * An optional of the value.
   * @throws NullPointerException if it is null
   */
  of<T>(value: T | null | undefined): Optional<T>;
  /** An optional of the value, or the empty one for null. */
  ofNullable<T>(value: T | null | undefined): Optional<T>;
} = {
  [Symbol.hasInstance]: (value): value is Optional<unknown> => value instanceof OptionalOfObject,
  empty: <T>() => OptionalOfObject.of<T>(null),
  of: (value) => OptionalOfObject.of(requireNonNull(value, "the value")),
  ofNullable: OptionalOfObject.of,
};
