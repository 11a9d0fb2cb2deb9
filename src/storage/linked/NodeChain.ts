/*
 * The storage of `LinkedBlockingQueue` and the two concurrent deques: nodes, linked both ways between two sentinels.
 *
 *   front <-> a <-> b <-> c <-> back
 *                 x ----> c                 x was removed, and an iterator still stands on it
 *
 * Invariants: a node is live if it has an item; sentinels and removed nodes have null. `size` counts the live ones.
 * Nothing lies beyond a sentinel.
 *
 * A traversal is only a node, and follows its links past any that are not live. So the links that a removed node keeps
 * decide what a traversal sees from there on. Going forwards, a link to `back` ends it, and a link to `front` starts it
 * again at whatever is first by then. The JVM's queues differ in just this; removalRules.ts has the deques' rules.
 *
 * A node is compared by identity only with one reached from it, since otherwise just one of them may be behind a proxy.
 */
import { equal } from "../../core/equality.js";
import { defineHidden } from "../../core/hidden.js";

export class Node<E> {
  item: E | null = null;
  previous: Node<E> | null = null;
  next: Node<E> | null = null;

  /** Whether this is an end, with nothing beyond it. */
  get isSentinel(): boolean {
    return this.previous === null || this.next === null;
  }
}

/** The first live node from `node` on, itself included; null if there is none. */
export function liveFrom<E>(node: Node<E> | null, backwards = false): Node<E> | null {
  while (node !== null && node.item === null) node = backwards ? node.previous : node.next;
  return node;
}

/** The first live node after `node`, which need not be live itself. */
export function liveAfter<E>(node: Node<E>, backwards = false): Node<E> | null {
  return liveFrom(backwards ? node.previous : node.next, backwards);
}

/** Makes two nodes neighbours. Those that were between them keep their links. */
export function join<E>(before: Node<E>, after: Node<E>): void {
  before.next = after;
  after.previous = before;
}

function contents(this: NodeChain<unknown>): unknown[] {
  return this.toArray();
}

/** As it stands, this has the rules of `LinkedBlockingQueue`. */
export class NodeChain<E> {
  size = 0;
  declare readonly front: Node<E>;
  declare readonly back: Node<E>;

  constructor() {
    // A deep comparison would recurse once for each node. It is shown an array of the elements instead.
    defineHidden(this, "front", new Node<E>());
    defineHidden(this, "back", new Node<E>());
    Object.defineProperty(this, "contents", { get: contents, enumerable: true, configurable: true });
    join(this.front, this.back);
  }

  first(): Node<E> | null {
    return liveAfter(this.front);
  }

  last(): Node<E> | null {
    return liveAfter(this.back, true);
  }

  peekFirst(): E | null {
    return this.first()?.item ?? null;
  }

  peekLast(): E | null {
    return this.last()?.item ?? null;
  }

  addFirst(element: E): void {
    this.insertAfter(this.front, element);
  }

  addLast(element: E): void {
    this.insertAfter(this.back.previous!, element);
  }

  /** A traversal that stands on the first node starts again. */
  pollFirst(): E | null {
    const { front } = this;
    const node = front.next!;
    if (node.item === null) return null;
    join(front, node.next!);
    node.next = front;
    return this.release(node);
  }

  /** Removes the node unless that has been done, and says whether it was still there. */
  removeIfLive(node: Node<E>): boolean {
    if (node.item === null) return false;
    this.remove(node);
    return true;
  }

  /** An iterator's `remove`. */
  removeReturned(node: Node<E>): void {
    this.removeIfLive(node);
  }

  clear(): void {
    while (this.pollFirst() !== null);
  }

  contains(o: unknown): boolean {
    return o != null && this.seek(o, this.front, false) !== null;
  }

  /** Removes the first or last element that equals `o`, and says whether there was one. */
  removeEqual(o: unknown, backwards = false): boolean {
    if (o == null) return false;
    let node = this.seek(o, backwards ? this.back : this.front, backwards);
    // `equals` itself may have removed the match.
    while (node !== null && !this.removeIfLive(node)) node = this.seek(o, node, backwards);
    return node !== null;
  }

  /** Passes the first element to `receiver`, and then removes it, unless the receiver threw or has done so. */
  handOverFirst(receiver: (element: E) => void): void {
    const node = this.first()!;
    receiver(node.item!);
    if (node.item === null) return;
    if (liveAfter(node, true) === null) this.pollFirst();
    else this.remove(node);
  }

  toArray(): E[] {
    const items: E[] = [];
    for (let node = this.first(); node !== null; node = liveAfter(node)) items.push(node.item!);
    return items;
  }

  /** Removes a live node. A traversal that stands on it goes on to the neighbour that it has now. */
  protected remove(node: Node<E>): void {
    join(node.previous!, node.next!);
    this.release(node);
  }

  /** Takes the item out of a live node. */
  protected release(node: Node<E>): E {
    const element = node.item!;
    node.item = null;
    this.size--;
    return element;
  }

  private insertAfter(before: Node<E>, element: E): void {
    const after = before.next!;
    // The node is filled in once it is linked, so that a deep proxy sees each write and stores no proxy in it.
    before.next = new Node();
    const node = before.next;
    node.item = element;
    node.previous = before;
    join(node, after);
    this.size++;
  }

  private seek(o: unknown, from: Node<E>, backwards: boolean): Node<E> | null {
    let node = liveAfter(from, backwards);
    while (node !== null && !equal(o, node.item)) node = liveAfter(node, backwards);
    return node;
  }
}
