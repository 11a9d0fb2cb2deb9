import type { InterruptedException } from "../../../../../core/exceptions.js";
import type { Node } from "../../../../../storage/linked/NodeChain.js";
import { ConcurrentQueueChain } from "../../../../../storage/linked/removalRules.js";
import { Producer } from "./handOffs.js";

/** The node of an element whose producer waits for it to leave. */
interface WatchedNode<E> extends Node<E> {
  producer?: Producer<E, unknown>;
}

/** The storage of `LinkedTransferQueue`. However an element leaves, the producer that waits for that goes on. */
export class TransferChain<E> extends ConcurrentQueueChain<E> {
  protected override release(node: WatchedNode<E>): E {
    node.producer?.handOver();
    return super.release(node);
  }
}

/** A call of `transfer`. Its element stands in the queue while it waits, and is withdrawn if it gives up. */
export class Transfer<E, T> extends Producer<E, T> {
  private readonly node: WatchedNode<E>;

  constructor(
    private readonly chain: TransferChain<E>,
    element: E,
    onDelivery: T,
    onTimeOut: T,
  ) {
    super(element, onDelivery, onTimeOut);
    chain.addLast(element);
    this.node = chain.last()!;
    this.node.producer = this;
  }

  override gaveUp(interruption: InterruptedException | null): void {
    this.node.producer = undefined;
    this.chain.removeIfLive(this.node);
    super.gaveUp(interruption);
  }
}
