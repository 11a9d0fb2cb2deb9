import { MAX_INT, requireFunction } from "../../../core/checks.js";
import type { BitSet } from "../BitSet.js";
import { SIZED, SORTED_SET } from "./collection/characteristics.js";
import { SourceSpliterator } from "./collection/spliterators.js";

/** The indexes of the bits that are set. It looks at the set only when it is first used. */
export class SetBitSpliterator extends SourceSpliterator<number> {
  private from = 0;
  private visited = 0;
  /** The set's length at first use. Bits that are set beyond it later are not visited. */
  private end: number | null = null;

  constructor(private readonly bits: BitSet) {
    super(SORTED_SET | SIZED);
  }

  tryAdvance(action: (index: number) => unknown): boolean {
    requireFunction(action, "the action");
    this.end ??= this.bits.length();
    const index = this.from > MAX_INT ? -1 : this.bits.nextSetBit(this.from);
    if (index < 0 || index >= this.end) return false;
    this.from = index + 1;
    this.visited++;
    action(index);
    return true;
  }

  estimateSize(): number {
    return Math.max(0, this.bits.cardinality() - this.visited);
  }
}
