import { borrowMethods, declareClass } from "../../../../core/classes.js";
import { equal } from "../../../../core/equality.js";
import { hashOf } from "../../../../core/hashing.js";
import { INSPECT, type Inspect, inspectAs, type InspectOptions } from "../../../../core/inspect.js";
import { textOf } from "../../../../core/text.js";
import type { Entry, Pair } from "../../Entry.js";
import { isEntry, pairOf } from "../collection/inputs.js";

export interface EntryBase<K, V> extends Pair<K, V> {}

/** What all entries share. An entry is typed as a read-only tuple, so it has a tuple's members at run time too. */
export abstract class EntryBase<K, V> implements Entry<K, V> {
  static {
    declareClass(this, "Entry");
    Object.defineProperties(this.prototype, {
      0: {
        get: function (this: Entry<unknown, unknown>) {
          return this.getKey();
        },
      },
      1: {
        get: function (this: Entry<unknown, unknown>) {
          return this.getValue();
        },
      },
      length: { value: 2 },
    });
    borrowMethods(this, Array);
  }

  /** @internal */
  protected readonly $key: K;
  /** @internal */
  protected $value: V;

  /** A copy of another entry. */
  constructor(entry: Entry<K, V>);
  /** An entry of this key and value. */
  constructor(key: K, value: V);
  constructor(key: K | Entry<K, V>, value?: V) {
    if (arguments.length === 1) [key, value] = pairOf(key) as [K, V];
    this.$key = (key ?? null) as K;
    this.$value = value ?? (null as V);
  }

  getKey(): K {
    return this.$key;
  }

  getValue(): V {
    return this.$value;
  }

  abstract setValue(value: V): V;

  equals(o: unknown): boolean {
    return isEntry(o) && equal(this.getKey(), o.getKey()) && equal(this.getValue(), o.getValue());
  }

  hashCode(): number {
    return hashOf(this.getKey()) ^ hashOf(this.getValue());
  }

  toString(): string {
    return `${textOf(this.getKey())}=${textOf(this.getValue())}`;
  }

  toJSON(): [K, V] {
    return [this.getKey(), this.getValue()];
  }

  /** Yields the key, then the value. */
  [Symbol.iterator](): ReturnType<Pair<K, V>[typeof Symbol.iterator]> {
    return [this.getKey(), this.getValue()].values();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    return inspectAs(this, () => this.toJSON(), depth, options, inspect);
  }
}
