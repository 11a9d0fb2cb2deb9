// The user-defined keys of Key.java, Token.java, Due.java and Twin.java.
import type { Dynamic, Library } from "./decode.js";

/** Has `equals` and `hashCode`, but no natural order. */
export class Token {
  constructor(
    readonly id: number,
    readonly hash: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Token && other.constructor === this.constructor && other.id === this.id;
  }

  hashCode(): number {
    return this.hash;
  }

  toString(): string {
    return `T${this.id}`;
  }
}

/** Has a natural order too. */
export class Key extends Token {
  constructor(
    id: number,
    hash: number,
    private readonly ClassCastException: new (message: string) => Error,
  ) {
    super(id, hash);
  }

  compareTo(other: unknown): number {
    // Java's compiler adds this cast.
    if (!(other instanceof Key)) throw new this.ClassCastException(`${other} is not a Key`);
    return this.id - other.id;
  }

  override toString(): string {
    return `K${this.id}`;
  }
}

/** An element of a `DelayQueue`, on a clock that stands still: it is due in `id - 12` days. */
export class Due extends Token {
  constructor(
    id: number,
    private readonly library: Library,
  ) {
    super(id, id);
  }

  getDelay(unit: Dynamic): number {
    return unit.convert(this.id - 12, this.library.TimeUnit.DAYS);
  }

  compareTo(other: Due): number {
    return this.id - other.id;
  }

  override toString(): string {
    return `D${this.id}`;
  }
}

/** A key for an `IdentityHashMap`. There is one object for each id, and it equals that of the next or previous id. */
export class Twin extends Token {
  private static readonly all: Twin[] = [];

  static of(id: number): Twin {
    return (Twin.all[id] ??= new Twin(id, id >> 1));
  }

  override equals(other: unknown): boolean {
    return other instanceof Twin && other.hash === this.hash;
  }

  override toString(): string {
    return `W${this.id}`;
  }
}
