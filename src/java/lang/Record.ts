import { declareClass } from "../../core/classes.js";
import { equal } from "../../core/equality.js";
import { hashOf } from "../../core/hashing.js";
import { textOf } from "../../core/text.js";

/**
 * The base of a ported `record`. The components are the object's own fields, in the order in which they are set, and
 * `equals`, `hashCode` and `toString` are the JVM's over them. So give a record no other field, not even a cache.
 *
 * It is also exported as `JavaRecord`, for files that need TypeScript's `Record` type.
 *
 * @example
 * ```ts
 * class Cell extends Record {
 *   constructor(readonly row: number, readonly label: string) {
 *     super();
 *   }
 * }
 * new Cell(1, "a").equals(new Cell(1, "a")); // true
 * new Cell(1, "a").hashCode(); // 128
 * new Cell(1, "a").toString(); // "Cell[row=1, label=a]"
 * ```
 * @group java.lang
 */
export abstract class Record {
  static {
    declareClass(this, "Record");
  }

  /** Whether `other` is of the same class, and each of its components equals this one's. */
  equals(other: unknown): boolean {
    if (other == null || other.constructor !== this.constructor) return false;
    for (const name in this) {
      if (!hasOwnProperty.call(this, name)) continue;
      const component = this[name];
      const otherComponent = (other as this)[name];
      if (component !== otherComponent && !equal(component, otherComponent)) return false;
    }
    return true;
  }

  /**
   * A hash code of the components. It starts at 0, and becomes `31 * hash + h` for the hash code `h` of each in turn.
   */
  hashCode(): number {
    let hash = 0;
    for (const name in this) {
      if (!hasOwnProperty.call(this, name)) continue;
      const component = this[name];
      // The commonest component needs no call.
      const isInt = typeof component === "number" && (component | 0) === component;
      hash = (Math.imul(hash, 31) + (isInt ? component : hashOf(component))) | 0;
    }
    return hash;
  }

  /** The name of the class and the components, as in `Cell[row=1, label=a]`. A minifier may change those names. */
  toString(): string {
    const components = Object.entries(this).map(([name, value]) => `${name}=${textOf(value)}`);
    return `${this.constructor.name}[${components.join(", ")}]`;
  }
}

/** V8 compiles `for…in` with this very test to direct reads of the fields. `Object.hasOwn` would stay a call. */
const { hasOwnProperty } = Object.prototype;
