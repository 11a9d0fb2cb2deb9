/*
 * What becomes of a removed node, and so of a traversal that stands on it, in the JVM's two linked deques.
 * The contents are the same under every rule. See NodeChain.ts for the structure.
 */
import { join, Node, NodeChain } from "./NodeChain.js";

/** `LinkedBlockingDeque`: a traversal whose node leaves by the end that it came from starts again at that end. */
export class BlockingDequeChain<E> extends NodeChain<E> {
  pollLast(): E | null {
    const { back } = this;
    const node = back.previous!;
    if (node.item === null) return null;
    join(node.previous!, back);
    node.previous = back;
    return this.release(node);
  }

  protected override remove(node: Node<E>): void {
    if (node.previous!.item === null) this.pollFirst();
    else if (node.next!.item === null) this.pollLast();
    else super.remove(node);
  }

  /** Ends every traversal. */
  override clear(): void {
    for (let node = this.first(); node !== null; node = this.first()) {
      super.remove(node);
      node.previous = node.next = null;
    }
  }
}

/**
 * `ConcurrentLinkedDeque`, which is slow to let go of its ends: the outermost two nodes stay in the chain when they are
 * removed. A node is cut loose only when a third joins them, and a traversal that stands on it then starts again if it
 * came from that end, and otherwise stops.
 */
export class ConcurrentDequeChain<E> extends NodeChain<E> {
  /** The chain always has a node, and never a live one alone. */
  constructor(elements: readonly E[]) {
    super();
    for (const element of elements) this.addLast(element);
    if (elements.length > 1) return;
    const spare = new Node<E>();
    join(this.back.previous!, spare);
    join(spare, this.back);
  }

  override pollFirst(): E | null {
    return this.take(this.first());
  }

  pollLast(): E | null {
    return this.take(this.last());
  }

  /** A node that has been removed already, but is still in the chain, gets a second chance to leave it. */
  override removeReturned(node: Node<E>): void {
    if (!this.removeIfLive(node) && isInChain(node)) this.tidyAround(node);
  }

  protected override remove(node: Node<E>): void {
    this.release(node);
    this.tidyAround(node);
  }

  /** Drops the run of removed nodes that this one is part of, unless the run has to stay. */
  private tidyAround(node: Node<E>): void {
    if (isFirst(node)) {
      const after = anchorAfter(node);
      if (!isFirst(after.previous!)) this.cutLoose(after.previous!, node, after, true, false);
    } else if (isLast(node)) {
      const before = anchorBefore(node);
      if (!isLast(before.next!)) this.cutLoose(before.next!, before, node, false, true);
    } else {
      const before = anchorBefore(node);
      const after = anchorAfter(node);
      const atFront = before.item === null;
      const atBack = after.item === null;
      if (!atFront && !atBack) join(before, after);
      else if (!isAnchor(node.previous!) || !isAnchor(node.next!)) this.cutLoose(node, before, after, atFront, atBack);
    }
  }

  private take(node: Node<E> | null): E | null {
    if (node === null) return null;
    const element = node.item;
    this.remove(node);
    return element;
  }

  /** Drops all that lies between two anchors, and leads a traversal that stands on `node` to a sentinel. */
  private cutLoose(node: Node<E>, before: Node<E>, after: Node<E>, atFront: boolean, atBack: boolean): void {
    join(before, after);
    node.previous = atFront ? this.front : this.back;
    node.next = atBack ? this.back : this.front;
  }
}

/** Whether links lead both ways between the node and a live one or the front sentinel. */
function isInChain(node: Node<unknown>): boolean {
  for (; node.item === null && node.previous !== null; node = node.previous) {
    if (node.previous.next !== node) return false;
  }
  return true;
}

/** Whether a node of the chain, live or not, is next to the front sentinel. */
function isFirst(node: Node<unknown>): boolean {
  return node.previous!.isSentinel;
}

function isLast(node: Node<unknown>): boolean {
  return node.next!.isSentinel;
}

/** An anchor is a node that must stay in the chain: a live one, or the outermost. */
function isAnchor(node: Node<unknown>): boolean {
  return node.item !== null || isFirst(node) || isLast(node);
}

function anchorBefore<E>(node: Node<E>): Node<E> {
  do node = node.previous!;
  while (!isAnchor(node));
  return node;
}

function anchorAfter<E>(node: Node<E>): Node<E> {
  do node = node.next!;
  while (!isAnchor(node));
  return node;
}
