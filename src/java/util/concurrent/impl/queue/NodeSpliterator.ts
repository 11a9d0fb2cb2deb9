import { requireFunction } from "../../../../../core/checks.js";
import { liveFrom, type Node, type NodeChain } from "../../../../../storage/linked/NodeChain.js";
import { CONCURRENT, NONNULL, ORDERED } from "../../../impl/collection/characteristics.js";
import { SourceSpliterator } from "../../../impl/collection/spliterators.js";
import type { Loop } from "./nodeTraversals.js";

/** The spliterator over a chain of nodes. Unlike the iterators, it fetches no element ahead. */
export class NodeSpliterator<E> extends SourceSpliterator<E> {
  /** Where the search for the next element starts; null once it has found none. */
  private position: Node<E> | null;

  /** `loop` is that of the queue's `forEach`. */
  constructor(
    chain: NodeChain<E>,
    private readonly loop: Loop,
    private estimate: number,
  ) {
    super(ORDERED | NONNULL | CONCURRENT);
    this.position = chain.front;
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    const node = liveFrom(this.position);
    this.position = node?.next ?? null;
    if (node === null) return false;
    this.estimate--;
    action(node.item!);
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const { position } = this;
    this.position = null;
    this.loop(position, action);
  }

  estimateSize(): number {
    return this.position === null ? 0 : Math.max(0, this.estimate);
  }
}
