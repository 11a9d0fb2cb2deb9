import { countTrailingZeros } from "../../../../core/bits.js";
import type { Bits } from "../../../../storage/Bits.js";
import { Iterator } from "../../Iterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";

/** As the JVM's, it copies the bits of 64 constants at a time, and does not see later changes among those. */
export class EnumSetIterator<E> extends Iterator<E> {
  /** The ordinal of the first of the 64. */
  private base = 0;
  /** Those of them that have not been returned, in two words. */
  private low: number;
  private high: number;
  /** The ordinal that `remove` would remove, or -1. */
  private current = -1;

  constructor(
    private readonly bits: Bits,
    private readonly constants: readonly E[],
  ) {
    super();
    this.low = bits.wordAt(0);
    this.high = bits.wordAt(1);
  }

  hasNext(): boolean {
    while ((this.low | this.high) === 0 && this.base + 64 < this.constants.length) {
      this.base += 64;
      this.low = this.bits.wordAt(this.base / 32);
      this.high = this.bits.wordAt(this.base / 32 + 1);
    }
    return (this.low | this.high) !== 0;
  }

  next(): E {
    if (!this.hasNext()) failExhausted();
    const { base, low, high } = this;
    this.current = low !== 0 ? base + countTrailingZeros(low) : base + 32 + countTrailingZeros(high);
    if (low !== 0) this.low &= low - 1;
    else this.high &= high - 1;
    return this.constants[this.current];
  }

  override remove(): void {
    if (this.current < 0) failNoCurrent();
    this.bits.clear(this.current);
    this.current = -1;
  }
}
