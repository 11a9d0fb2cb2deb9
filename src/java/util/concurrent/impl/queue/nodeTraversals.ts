/*
 * The loops over a chain of nodes. They differ in when they read a link, and so in what they see of the changes that
 * their callback makes. Each queue picks the loops that behave as the JVM's do in that class.
 */
import { liveAfter, liveFrom, type Node, type NodeChain } from "../../../../../storage/linked/NodeChain.js";

/** Calls `action` on the element of each live node from `start` on. */
export type Loop = <E>(start: Node<E> | null, action: (element: E) => unknown) => void;

/** Reads a node's link after its callback, so it sees every addition. */
export const forEachLinkingAfter: Loop = (start, action) => {
  for (let node = liveFrom(start); node !== null; node = liveAfter(node)) action(node.item!);
};

/** Copies a batch of elements before it calls back on any of them, so it sees changes only between batches. */
export const forEachInBatches: Loop = (start, action) => {
  const batches = new Batches(start, false);
  for (let nodes = batches.read(); nodes.length > 0; nodes = batches.read()) {
    for (const element of nodes.map((node) => node.item!)) action(element);
  }
};

/** Removes each element that passes the test, as it comes to it. It reads a node's link before the test. */
export function removeEachPassing<E>(chain: NodeChain<E>, test: (element: E) => boolean): boolean {
  let changed = false;
  for (let node = chain.first(); node !== null;) {
    const { next } = node;
    if (test(node.item!) && chain.removeIfLive(node)) changed = true;
    node = liveFrom(next);
  }
  return changed;
}

/** Tests a batch, then removes those of it that passed, even if a test threw, and so on. */
export function removePassingInBatches<E>(chain: NodeChain<E>, test: (element: E) => boolean): boolean {
  let changed = false;
  for (let position: Node<E> | null = chain.front; position !== null;) {
    // Unlike in `Batches`, a node that was removed during the last batch takes up a place in this one.
    const nodes: Node<E>[] = [];
    for (; position !== null && nodes.length < BATCH_SIZE; position = position.next) {
      if (!position.isSentinel) nodes.push(position);
    }
    const passed: Node<E>[] = [];
    try {
      for (const node of nodes) if (node.item !== null && test(node.item)) passed.push(node);
    } finally {
      for (const node of passed) if (chain.removeIfLive(node)) changed = true;
    }
  }
  return changed;
}

/** How many elements the JVM's linked blocking queues read each time they take their lock. */
export const BATCH_SIZE = 64;

export class Batches<E> {
  constructor(
    private position: Node<E> | null,
    private readonly backwards: boolean,
  ) {}

  /** The next live nodes. Once a batch has reached the end of the chain, all later ones are empty. */
  read(limit = BATCH_SIZE): Node<E>[] {
    const nodes: Node<E>[] = [];
    while (nodes.length < limit && this.position !== null) {
      const node: Node<E> | null = liveFrom(this.position, this.backwards);
      if (node !== null) nodes.push(node);
      this.position = node && (this.backwards ? node.previous : node.next);
    }
    return nodes;
  }
}
