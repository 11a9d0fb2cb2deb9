import { failEmpty, requireNonNull } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { Kind } from "../../core/kinds.js";
import { AbstractCollection } from "./AbstractCollection.js";
import { failFull, refuseItself } from "./impl/queue/queueChecks.js";
import type { Queue } from "./Queue.js";

/**
 * The base of a queue without nulls. A subclass supplies `offer`, `poll`, `peek`, `size` and `iterator`.
 *
 * @throws NullPointerException if an element of `c` is null [in addAll]
 * @example
 * ```ts
 * class LastInFirstOut<E> extends AbstractQueue<E> {
 *   private readonly items = new ArrayDeque<E>();
 *   offer(element: E) { return this.items.offerFirst(element); }
 *   poll() { return this.items.poll(); }
 *   peek() { return this.items.peek(); }
 *   size() { return this.items.size(); }
 *   iterator() { return this.items.iterator(); }
 * }
 * ```
 * @group java.util
 */
export abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
  static {
    declareClass(this, "AbstractQueue", Kind.Queue);
  }

  abstract offer(element: E): boolean;

  abstract poll(): E | null;

  abstract peek(): E | null;

  override add(element: E): boolean {
    return this.offer(element) || failFull(element);
  }

  override addAll(c: Iterable<E>): boolean {
    refuseItself(this, c);
    return super.addAll(c);
  }

  override remove(): E;
  override remove(o: unknown): boolean;
  override remove(...args: unknown[]): E | boolean {
    return args.length > 0 ? super.remove(args[0]) : (this.poll() ?? failEmpty(this));
  }

  element(): E {
    return this.peek() ?? failEmpty(this);
  }

  override clear(): void {
    while (this.poll() != null);
  }

  /** @internal */
  override $admit(element: E): E {
    return requireNonNull(element, "an element");
  }
}
