import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import type { Deque } from "../../Deque.js";
import type { Queue } from "../../Queue.js";
import { forward } from "../immutable/forwarding.js";
import { ForwardingCollection } from "../immutable/ForwardingCollection.js";
import { removeObject } from "../list/listAlgorithms.js";

/** A deque seen as a queue that adds and removes at the front. */
export class LifoQueue<E> extends ForwardingCollection<E, Deque<E>> implements Queue<E> {
  static {
    declareClass(this, "LifoQueue", Kind.Queue);
    forward(this, ["removeAll", "retainAll", "removeIf", "clear"]);
  }

  override add(element: E): boolean {
    this.$base.addFirst(element);
    return true;
  }

  offer(element: E): boolean {
    return this.$base.offerFirst(element);
  }

  poll(): E | null {
    return this.$base.pollFirst();
  }

  peek(): E | null {
    return this.$base.peekFirst();
  }

  element(): E {
    return this.$base.getFirst();
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(o?: unknown): E | boolean {
    return arguments.length === 0 ? this.$base.removeFirst() : removeObject(this.$base, o);
  }
}
