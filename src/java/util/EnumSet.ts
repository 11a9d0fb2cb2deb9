import { failExpecting, requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { IllegalArgumentException } from "../../core/exceptions.js";
import { AND, AND_NOT, Bits, OR, type WordOperation, XOR } from "../../storage/Bits.js";
import type { Enum, EnumClass } from "../lang/Enum.js";
import { constantsOf } from "../lang/impl/enumConstants.js";
import { AbstractSet } from "./AbstractSet.js";
import { iterateAll } from "./impl/collection/inputs.js";
import { EnumSetIterator } from "./impl/enums/EnumSetIterator.js";
import { enumClassOf, ordinalIn, requireOrdinalIn } from "./impl/enums/ordinals.js";
import type { Iterator } from "./Iterator.js";
import type { Set } from "./Set.js";

/**
 * A set of the constants of one {@link Enum}, in their order. The static methods make one. It refuses to add any other
 * value, but may be searched for one.
 *
 * - **Consistency:** weakly consistent. In an enum of up to 64 constants, an iterator sees no change at all.
 * - **Nulls:** adding one throws `NullPointerException`.
 * - **Costs:** a bit for each constant. `add`, `remove` and `contains` are O(1), and the bulk methods take 32 constants
 *   of another `EnumSet` at a step.
 *
 * @throws NullPointerException if `element`, `elementType` or `set` is null
 * @throws NullPointerException if an element of `c` is null [in addAll]
 * @throws ClassCastException if `element` is not a constant of the set's enum
 * @throws ClassCastException if an element of `c` is not a constant of the set's enum [in addAll]
 * @example
 * ```ts
 * class Day extends Enum {
 *   static readonly FRIDAY = new Day("FRIDAY");
 *   static readonly SATURDAY = new Day("SATURDAY");
 *   static readonly SUNDAY = new Day("SUNDAY");
 * }
 * const weekend = EnumSet.of(Day.SUNDAY, Day.SATURDAY);
 * weekend.toString(); // "[SATURDAY, SUNDAY]"
 * EnumSet.complementOf(weekend).toString(); // "[FRIDAY]"
 * ```
 * @group java.util
 */
export class EnumSet<E extends Enum> extends AbstractSet<E> implements Set<E> {
  static {
    declareClass(this, "EnumSet");
  }

  /** @internal */
  private readonly $class: EnumClass<E>;
  /** @internal A bit for each ordinal. */
  private readonly $bits: Bits;

  private constructor(elementType: EnumClass<E>) {
    super();
    this.$class = elementType;
    this.$bits = new Bits(constantsOf(elementType).length);
  }

  /**
   * An empty set for the constants of `elementType`.
   * @throws IllegalArgumentException if `elementType` does not extend `Enum`
   */
  static noneOf<E extends Enum>(elementType: EnumClass<E>): EnumSet<E> {
    return new EnumSet(elementType);
  }

  /**
   * A set of all the constants of `elementType`.
   * @throws IllegalArgumentException if `elementType` does not extend `Enum`
   */
  static allOf<E extends Enum>(elementType: EnumClass<E>): EnumSet<E> {
    return EnumSet.complementOf(new EnumSet(elementType));
  }

  /**
   * A set of the given constants.
   * @throws ClassCastException if they are not constants of one enum
   * @throws NullPointerException if a constant is null
   */
  static of<E extends Enum>(first: E, ...rest: E[]): EnumSet<E> {
    const set = new EnumSet(enumClassOf(first));
    set.add(first);
    for (const element of rest) set.add(element);
    return set;
  }

  /**
   * A set of the constants from `from` up to **and including** `to`.
   * @throws IllegalArgumentException if `from` comes after `to`
   * @throws ClassCastException if they are not constants of one enum
   * @throws NullPointerException if `from` or `to` is null
   */
  static range<E extends Enum>(from: E, to: E): EnumSet<E> {
    const set = new EnumSet(enumClassOf(from));
    if (from.compareTo(to) > 0) throw new IllegalArgumentException(`range ${from} to ${to} is the wrong way round`);
    set.$bits.applyToRange(OR, from.ordinal(), to.ordinal() + 1);
    return set;
  }

  /**
   * A set of the elements of `c`.
   * @throws IllegalArgumentException if `c` is empty and is not an `EnumSet`, so that nothing tells which enum is meant
   * @throws ClassCastException if the elements are not constants of one enum
   * @throws NullPointerException if an element is null
   */
  static copyOf<E extends Enum>(c: Iterable<E>): EnumSet<E> {
    if (c instanceof EnumSet) return c.clone();
    const [first, ...rest] = iterateAll(c);
    if (first === undefined)
      throw new IllegalArgumentException("an empty collection does not tell the enum; use noneOf");
    const set = EnumSet.of(first);
    set.addAll(rest);
    return set;
  }

  /** A set of those constants of the same enum that are not in `set`. */
  static complementOf<E extends Enum>(set: EnumSet<E>): EnumSet<E> {
    if (!(set instanceof EnumSet)) failExpecting("an EnumSet", requireNonNull(set, "the set"));
    const complement = set.clone();
    const count = constantsOf(set.$class).length;
    if (count > 0) complement.$bits.applyToRange(XOR, 0, count);
    return complement;
  }

  size(): number {
    return this.$bits.countOnes();
  }

  override isEmpty(): boolean {
    return this.$bits.wordCount() === 0;
  }

  override contains(o: unknown): boolean {
    const ordinal = ordinalIn(this.$class, o);
    return ordinal >= 0 && this.$bits.get(ordinal);
  }

  override add(element: E): boolean {
    const ordinal = requireOrdinalIn(this.$class, element);
    const isNew = !this.$bits.get(ordinal);
    this.$bits.set(ordinal);
    return isNew;
  }

  override remove(o: unknown): boolean {
    if (!this.contains(o)) return false;
    this.$bits.clear(ordinalIn(this.$class, o));
    return true;
  }

  override containsAll(c: Iterable<unknown>): boolean {
    if (!this.$isOfSameEnum(c)) return super.containsAll(c);
    return !c.$bits.someWord(this.$bits, (wanted, held) => (wanted & ~held) !== 0);
  }

  override addAll(c: Iterable<E>): boolean {
    return this.$isOfSameEnum(c) ? this.$combine(OR, c) : super.addAll(c);
  }

  override removeAll(c: Iterable<unknown>): boolean {
    return this.$isOfSameEnum(c) ? this.$combine(AND_NOT, c) : super.removeAll(c);
  }

  override retainAll(c: Iterable<unknown>): boolean {
    return this.$isOfSameEnum(c) ? this.$combine(AND, c) : super.retainAll(c);
  }

  override clear(): void {
    this.$combine(AND_NOT, this);
  }

  iterator(): Iterator<E> {
    return new EnumSetIterator(this.$bits, constantsOf(this.$class));
  }

  /** An independent copy. */
  clone(): EnumSet<E> {
    const copy = new EnumSet(this.$class);
    copy.$bits.combine(OR, this.$bits);
    return copy;
  }

  /** @internal */
  override $admit(element: E): E {
    requireOrdinalIn(this.$class, element);
    return element;
  }

  /** @internal */
  private $isOfSameEnum(c: unknown): c is EnumSet<E> {
    return c instanceof EnumSet && c.$class === this.$class;
  }

  /** @internal Says whether the set changed. */
  private $combine(operation: WordOperation, other: EnumSet<E>): boolean {
    const size = this.size();
    this.$bits.combine(operation, other.$bits);
    return this.size() !== size;
  }
}
