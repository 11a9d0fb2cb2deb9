import { failExpecting, requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { inspectFields } from "../../core/inspectFields.js";
import { asString } from "../../core/primitives.js";

/**
 * Builds a text of parts with a delimiter between them, and perhaps a prefix and a suffix. An argument that is not a
 * string throws `IllegalArgumentException`.
 *
 * @example
 * ```ts
 * new StringJoiner(", ", "{", "}").add("a").add("b").toString(); // "{a, b}"
 * new StringJoiner(", ").setEmptyValue("none").toString(); // "none"
 * ```
 * @group java.util
 */
export class StringJoiner {
  static {
    declareClass(this, "StringJoiner");
    inspectFields(this, (joiner) => ({ text: joiner.toString() }));
  }

  /** @internal */
  private readonly $delimiter: string;
  /** @internal */
  private readonly $prefix: string;
  /** @internal */
  private readonly $suffix: string;
  /** @internal The text while there are no parts. */
  private $emptyValue: string;
  /** @internal The parts so far with their delimiters, or null if there are none. */
  private $joined: string | null = null;

  /**
   * A joiner with no parts.
   * @throws NullPointerException if an argument is null
   */
  constructor(delimiter: string, prefix = "", suffix = "") {
    this.$delimiter = asString(delimiter, "the delimiter");
    this.$prefix = asString(prefix, "the prefix");
    this.$suffix = asString(suffix, "the suffix");
    this.$emptyValue = prefix + suffix;
  }

  /** Appends a part. Null becomes `"null"`. */
  add(part: string | null): this {
    const text = asString(part ?? "null", "the part");
    this.$joined = this.$joined === null ? text : this.$joined + this.$delimiter + text;
    return this;
  }

  /**
   * Appends the parts of `other` as one part, with its delimiter but without its prefix and suffix. If it has none,
   * nothing happens.
   * @throws NullPointerException if `other` is null
   */
  merge(other: StringJoiner): this {
    if (!(other instanceof StringJoiner)) failExpecting("a StringJoiner", requireNonNull(other, "the other joiner"));
    return other.$joined === null ? this : this.add(other.$joined);
  }

  /**
   * Sets the whole text for as long as there are no parts. Until then that is the prefix and the suffix.
   * @throws NullPointerException if `emptyValue` is null
   */
  setEmptyValue(emptyValue: string): this {
    this.$emptyValue = asString(emptyValue, "the empty value");
    return this;
  }

  /** The length of `toString()`. */
  length(): number {
    return this.toString().length;
  }

  /** The text so far. */
  toString(): string {
    return this.$joined === null ? this.$emptyValue : this.$prefix + this.$joined + this.$suffix;
  }
}
