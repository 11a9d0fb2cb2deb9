import type { InterruptedException } from "../../../../../core/exceptions.js";
import { RankedRing } from "../../../../../storage/RankedRing.js";
import { Producer } from "./handOffs.js";

/** The storage of `LinkedTransferQueue`. However an element leaves, the producer that waits for that goes on. */
export class TransferRing<E> extends RankedRing<E> {
  /** The waiting producers, by the rank of their element. */
  readonly producers = new Map<number, Producer<E, unknown>>();

  protected override removeCell(cell: number): void {
    const rank = this.ranks[cell];
    super.removeCell(cell);
    if (this.producers.size === 0) return;
    this.producers.get(rank)?.handOver();
    this.producers.delete(rank);
  }
}

/** A call of `transfer`. Its element stands in the queue while it waits, and is withdrawn if it gives up. */
export class Transfer<E, T> extends Producer<E, T> {
  private readonly rank: number;

  constructor(
    private readonly ring: TransferRing<E>,
    element: E,
    onDelivery: T,
    onTimeOut: T,
  ) {
    super(element, onDelivery, onTimeOut);
    ring.addLast(element);
    this.rank = ring.clock;
    ring.producers.set(this.rank, this);
  }

  override gaveUp(interruption: InterruptedException | null): void {
    this.ring.producers.delete(this.rank);
    this.ring.remove(this.rank);
    super.gaveUp(interruption);
  }
}
