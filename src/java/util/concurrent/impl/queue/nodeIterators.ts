/*
 * The iterators over a chain of nodes. Each fetches one element ahead, so that `next()` can give what
 * `hasNext()` promised even if it has been removed since.
 */
import { requireFunction } from "../../../../../core/checks.js";
import { liveAfter, type Node, type NodeChain } from "../../../../../storage/linked/NodeChain.js";
import { failExhausted, failNoCurrent } from "../../../impl/collection/iterators.js";
import { Iterator } from "../../../Iterator.js";
import type { Gate } from "./Gate.js";
import { BATCH_SIZE, Batches } from "./nodeTraversals.js";

export class NodeIterator<E> extends Iterator<E> {
  protected ahead: Node<E> | null = null;
  /** The element of `ahead`, as it was when fetched. */
  protected promised: E | null = null;
  /** The node of the element returned last, or null if there is none to remove. */
  protected current: Node<E> | null = null;

  constructor(
    private readonly chain: NodeChain<E>,
    protected readonly backwards = false,
  ) {
    super();
    this.fetchAfter(backwards ? chain.back : chain.front);
  }

  hasNext(): boolean {
    return this.ahead !== null;
  }

  next(): E {
    const node = this.ahead ?? failExhausted();
    const element = this.promised!;
    this.current = node;
    this.fetchAfter(node);
    return element;
  }

  override remove(): void {
    const node = this.current ?? failNoCurrent();
    this.current = null;
    this.chain.removeReturned(node);
  }

  private fetchAfter(node: Node<E>): void {
    this.ahead = liveAfter(node, this.backwards);
    this.promised = this.ahead?.item ?? null;
  }
}

/** For the two linked blocking queues: a removal lets a producer in, and `forEachRemaining` reads in batches. */
export class BlockingNodeIterator<E> extends NodeIterator<E> {
  constructor(
    chain: NodeChain<E>,
    private readonly gate: Gate,
    backwards = false,
  ) {
    super(chain, backwards);
  }

  override remove(): void {
    super.remove();
    this.gate.wake();
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const { ahead, backwards } = this;
    if (ahead === null) return;
    this.ahead = null;
    this.current = ahead;
    const batches = new Batches(backwards ? ahead.previous : ahead.next, backwards);
    const fetch = (limit: number): E[] => {
      const nodes = batches.read(limit);
      this.current = nodes.at(-1) ?? this.current;
      return nodes.map((node) => node.item!);
    };
    for (let batch = [this.promised!, ...fetch(BATCH_SIZE - 1)]; batch.length > 0; batch = fetch(BATCH_SIZE)) {
      for (const element of batch) action(element);
    }
  }
}

export class NodeForOf<E> implements IterableIterator<E> {
  private ahead: Node<E> | null;
  private promised: E | null | undefined;

  constructor(chain: NodeChain<E>) {
    this.ahead = chain.first();
    this.promised = this.ahead?.item;
  }

  next(): IteratorResult<E> {
    const { ahead, promised } = this;
    if (ahead !== null) {
      this.ahead = liveAfter(ahead);
      this.promised = this.ahead?.item;
    }
    return { done: ahead === null, value: promised } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
