import { borrowMethods, declareClass } from "../../../../core/classes.js";
import { equal } from "../../../../core/equality.js";
import { hashOf } from "../../../../core/hashing.js";
import { INSPECT, type Inspect, inspectAs, type InspectOptions } from "../../../../core/inspect.js";
import { textOf } from "../../../../core/text.js";
import type { Entry, Pair } from "../../Entry.js";
import { isEntry } from "../collection/inputs.js";

export interface EntryMethods<K, V> extends Pair<K, V> {}

/**
 * What all entries share, in terms of `getKey` and `getValue`. An entry is typed as a read-only tuple, so it has a
 * tuple's members at run time too. It holds no state, so that the public entries can borrow its methods.
 */
export abstract class EntryMethods<K, V> implements Entry<K, V> {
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

  abstract getKey(): K;

  abstract getValue(): V;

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

  [Symbol.iterator](): ReturnType<Pair<K, V>[typeof Symbol.iterator]> {
    return [this.getKey(), this.getValue()].values();
  }

  [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    return inspectAs(this, () => this.toJSON(), depth, options, inspect);
  }
}
