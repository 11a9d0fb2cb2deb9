import { equal } from "../../../../core/equality.js";
import type { Enum, EnumClass } from "../../../lang/Enum.js";
import { constantsOf } from "../../../lang/impl/enumConstants.js";
import { ordinalIn, requireOrdinalIn } from "./ordinals.js";

/** The storage of an `EnumMap`: a value for each ordinal, and undefined where the key is absent. */
export class EnumTable<K extends Enum, V> {
  size = 0;
  readonly values: (V | undefined)[];

  constructor(readonly type: EnumClass<K>) {
    this.values = constantsOf(type).map(() => undefined);
  }

  /** Undefined for an absent key, and for anything that is no constant of the enum. */
  get(key: unknown): V | undefined {
    const ordinal = ordinalIn(this.type, key);
    return ordinal < 0 ? undefined : this.values[ordinal];
  }

  /** Returns the old value, or undefined if the key is new. */
  put(key: K, value: V): V | undefined {
    return this.write(requireOrdinalIn(this.type, key), value);
  }

  /** Returns the old value, or undefined if the key was absent. */
  remove(key: unknown): V | undefined {
    const ordinal = ordinalIn(this.type, key);
    return ordinal < 0 ? undefined : this.write(ordinal, undefined);
  }

  /** Sets a value, or with undefined removes one. Returns the old value. */
  write(ordinal: number, value: V | undefined): V | undefined {
    const old = this.values[ordinal];
    this.values[ordinal] = value;
    this.size += Number(value !== undefined) - Number(old !== undefined);
    return old;
  }

  clear(): void {
    this.values.fill(undefined);
    this.size = 0;
  }

  /** True of two empty tables, even if their enums differ. */
  hasSameMappings(other: EnumTable<Enum, unknown>): boolean {
    if (this.size !== other.size) return false;
    return this.values.every((value, ordinal) => {
      const otherValue = this.type === other.type ? other.values[ordinal] : undefined;
      return value === undefined || (otherValue !== undefined && equal(value, otherValue));
    });
  }

  /** Takes over the mappings of a table of the same enum. */
  putAll(other: EnumTable<K, V>): void {
    other.values.forEach((value, ordinal) => value !== undefined && this.write(ordinal, value));
  }
}
