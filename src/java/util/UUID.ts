import { requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { ClassCastException, IllegalArgumentException } from "../../core/exceptions.js";
import { hashOfLong } from "../../core/hashing.js";
import { inspectFields } from "../../core/inspectFields.js";
import type { LongLike } from "../../core/long.js";
import { compareNaturally } from "../../core/naturalOrder.js";
import { asLong, asString } from "../../core/primitives.js";
import { describe } from "../../core/text.js";
import type { Comparable } from "../lang/Comparable.js";
import { type IntegerRange, parseInteger } from "../lang/impl/parsing.js";
import { unpredictableLong } from "./impl/random/entropy.js";

/** How many bits each group of the text stands for. */
const GROUP_BITS = [32, 16, 16, 16, 48];
const GROUP_RANGE: IntegerRange = { name: "a group of a UUID", min: 0n, max: 0x7fffffffffffffffn };

/**
 * A 128-bit identifier. It is immutable, and has the JVM's equality, hash code and order.
 *
 * @example
 * ```ts
 * const id = UUID.fromString("123E4567-E89B-42D3-A456-556642440000");
 * id.toString(); // "123e4567-e89b-42d3-a456-556642440000"
 * UUID.randomUUID().version(); // 4
 * ```
 * @group java.util
 */
export class UUID implements Comparable<UUID> {
  static {
    declareClass(this, "UUID");
    inspectFields(this, (uuid) => ({ value: uuid.toString() }));
  }

  /** @internal */
  private readonly $most: bigint;
  /** @internal */
  private readonly $least: bigint;

  /**
   * The identifier with these two halves.
   * @throws IllegalArgumentException if one is not an integer
   */
  constructor(mostSigBits: LongLike, leastSigBits: LongLike) {
    this.$most = asLong(mostSigBits, "the most significant bits");
    this.$least = asLong(leastSigBits, "the least significant bits");
  }

  /** A new identifier of version 4, with 122 bits from the host's secure generator. */
  static randomUUID(): UUID {
    return new UUID((unpredictableLong() & ~0xf000n) | 0x4000n, BigInt.asUintN(62, unpredictableLong()) | (1n << 63n));
  }

  /**
   * Parses five hexadecimal groups with hyphens between them. As on the JVM, a group may have fewer digits than
   * `toString` gives it. If it has more, the leading ones are ignored.
   * @throws IllegalArgumentException if there are not five groups, or more than 36 characters
   * @throws NumberFormatException if a group is not a hexadecimal number
   * @throws NullPointerException if `text` is null
   */
  static fromString(text: string): UUID {
    const groups = asString(text, "the text").length <= 36 ? text.split("-") : [];
    if (groups.length !== GROUP_BITS.length) throw new IllegalArgumentException(`${describe(text)} is not a UUID`);
    let bits = 0n;
    for (const [i, width] of GROUP_BITS.entries()) {
      bits = (bits << BigInt(width)) | BigInt.asUintN(width, parseInteger(groups[i], 16, GROUP_RANGE));
    }
    return new UUID(bits >> 64n, bits);
  }

  /** The first 64 bits, signed. */
  getMostSignificantBits(): bigint {
    return this.$most;
  }

  /** The last 64 bits, signed. */
  getLeastSignificantBits(): bigint {
    return this.$least;
  }

  /** The number that says how the identifier was made: 4 for a random one. */
  version(): number {
    return Number((this.$most >> 12n) & 0xfn);
  }

  /** The number that says how the bits are laid out: 0, 2, 6 or 7. It is 2 for the usual layout. */
  variant(): number {
    const top = Number((this.$least >> 61n) & 7n);
    return top < 4 ? 0 : top < 6 ? 2 : top;
  }

  /**
   * Orders by the first half and then the second. Both are signed, as on the JVM, so this is not the order of the text.
   * @throws ClassCastException if `other` is not a `UUID`
   * @throws NullPointerException if `other` is null
   */
  compareTo(other: UUID): number {
    if (other instanceof UUID)
      return compareNaturally(this.$most, other.$most) || compareNaturally(this.$least, other.$least);
    throw new ClassCastException(`a UUID cannot be compared with ${describe(requireNonNull(other, "the other UUID"))}`);
  }

  /** Whether `other` is a `UUID` with the same bits. */
  equals(other: unknown): boolean {
    return other instanceof UUID && this.$most === other.$most && this.$least === other.$least;
  }

  /** The JVM's hash code. */
  hashCode(): number {
    return hashOfLong(this.$most ^ this.$least);
  }

  /** 32 hexadecimal digits in lower case, in groups of 8, 4, 4, 4 and 12. */
  toString(): string {
    const digits = [this.$most, this.$least].map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, "0"));
    return digits.join("").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }

  /** The same as `toString()`; `fromString` reads it back. */
  toJSON(): string {
    return this.toString();
  }
}
