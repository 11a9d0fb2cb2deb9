import { requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { ClassCastException, IllegalArgumentException } from "../../core/exceptions.js";
import { hashOf } from "../../core/hashing.js";
import { INSPECT } from "../../core/inspect.js";
import { asString } from "../../core/primitives.js";
import { describe } from "../../core/text.js";
import type { Comparable } from "./Comparable.js";
import { constantsOf } from "./impl/enumConstants.js";

/**
 * A class that extends {@link Enum}. Where Java passes `Suit.class`, pass `Suit`.
 * @group java.lang
 */
export interface EnumClass<E> {
  /** What ties the class to the type of its constants, even if its constructor is private. */
  readonly prototype: E;
  /** The name of the class. */
  readonly name: string;
}

/**
 * The base of a ported `enum`. Each constant is a static field, and they count from 0 in the order in which they are
 * made. A constant with a body of its own is an instance of an anonymous subclass: `new (class extends Op { … })("PLUS")`.
 *
 * @example
 * ```ts
 * class Suit extends Enum {
 *   static readonly CLUBS = new Suit("CLUBS");
 *   static readonly HEARTS = new Suit("HEARTS");
 * }
 * Suit.valueOf("HEARTS").ordinal(); // 1
 * Suit.values().join(); // "CLUBS,HEARTS"
 * ```
 * @group java.lang
 */
export abstract class Enum implements Comparable<Enum> {
  static {
    declareClass(this, "Enum");
  }

  /** @internal */
  private readonly $class: EnumClass<this>;
  /** @internal */
  private readonly $name: string;
  /** @internal */
  private readonly $ordinal: number;

  /**
   * Makes the next constant of its class.
   * @throws IllegalArgumentException if the class already has one of this name
   */
  protected constructor(name: string) {
    this.$class = declaringClassOf(new.target) as EnumClass<this>;
    this.$name = asString(name, "the name of a constant");
    const constants = constantsOf(this.$class);
    if (constants.some((constant) => constant.$name === name)) {
      throw new IllegalArgumentException(`${this.$class.name} already has a constant called ${describe(name)}`);
    }
    this.$ordinal = constants.push(this) - 1;
  }

  /** The constants in order, in a new array. */
  static values<E extends Enum>(this: EnumClass<E>): E[] {
    return constantsOf(requireReceiver(this, "values")).slice();
  }

  /**
   * The constant with exactly this name.
   * @throws IllegalArgumentException if there is none
   * @throws NullPointerException if `name` is null
   */
  static valueOf<E extends Enum>(this: EnumClass<E>, name: string): E;
  /**
   * The constant of `enumClass` with exactly this name.
   * @throws IllegalArgumentException if there is none
   * @throws NullPointerException if an argument is null
   */
  static valueOf<E extends Enum>(enumClass: EnumClass<E>, name: string): E;
  static valueOf(this: EnumClass<Enum>, first: string | EnumClass<Enum>, second?: string): Enum {
    const [type, name] = typeof first === "function" ? [first, second] : [requireReceiver(this, "valueOf"), first];
    requireNonNull(name, "the name");
    const found = constantsOf(type).find((constant) => constant.$name === name);
    if (found !== undefined) return found;
    throw new IllegalArgumentException(`${type.name} has no constant called ${describe(name)}`);
  }

  /** The name of this constant, as it was given to the constructor. */
  name(): string {
    return this.$name;
  }

  /** The index of this constant in `values()`. */
  ordinal(): number {
    return this.$ordinal;
  }

  /** The enum's class. It differs from `constructor` for a constant with a body of its own. */
  getDeclaringClass(): EnumClass<this> {
    return this.$class;
  }

  /**
   * Orders constants as they were declared: it returns this ordinal minus that of `other`.
   * @throws ClassCastException if `other` is not a constant of the same enum
   * @throws NullPointerException if `other` is null
   */
  compareTo(other: Enum): number {
    if (requireNonNull(other, "the other constant").$class === this.$class) return this.$ordinal - other.$ordinal;
    throw new ClassCastException(`${describe(this)} cannot be compared with ${describe(other)}`);
  }

  /** Whether `other` is this constant. Unlike `===`, it sees through a proxy such as Vue's. */
  equals(other: unknown): boolean {
    return other instanceof Enum && other.$class === this.$class && other.$ordinal === this.$ordinal;
  }

  /** The hash code of the name. The JVM's changes from run to run. */
  hashCode(): number {
    return hashOf(this.$name);
  }

  /** The name. */
  toString(): string {
    return this.$name;
  }

  /** The name, which `valueOf` reads back. */
  toJSON(): string {
    return this.$name;
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.$class.name}.${this.$name}`;
  }
}

/** The nearest class that has a name, since an anonymous one is the body of a single constant. */
function declaringClassOf(type: EnumClass<Enum>): EnumClass<Enum> {
  const parent = Object.getPrototypeOf(type);
  return type.name === "" && parent !== Enum ? declaringClassOf(parent) : type;
}

function requireReceiver<E>(receiver: EnumClass<E> | undefined, method: string): EnumClass<E> {
  if (typeof receiver === "function") return receiver;
  throw new IllegalArgumentException(
    `${method} was called without its enum class; pass an arrow function that calls it`,
  );
}
