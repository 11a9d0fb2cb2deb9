import { failEmpty } from "../../../../core/checks.js";
import type { Deque } from "../../Deque.js";
import { ReversedDeque } from "./ReversedDeque.js";

/**
 * The methods that are only another name for one of the deque's own, and the same one in each deque without nulls.
 * Such a class takes them with `borrowMethods`.
 */
export class DequeDefaults<E> {
  push(this: Deque<E>, element: E): void {
    this.addFirst(element);
  }

  pop(this: Deque<E>): E {
    return this.removeFirst();
  }

  remove(this: Deque<E>, o?: unknown): E | boolean {
    return arguments.length === 0 ? this.removeFirst() : this.removeFirstOccurrence(o ?? null);
  }

  removeFirst(this: Deque<E>): E {
    return this.pollFirst() ?? failEmpty(this);
  }

  removeLast(this: Deque<E>): E {
    return this.pollLast() ?? failEmpty(this);
  }

  element(this: Deque<E>): E {
    return this.getFirst();
  }

  getFirst(this: Deque<E>): E {
    return this.peekFirst() ?? failEmpty(this);
  }

  getLast(this: Deque<E>): E {
    return this.peekLast() ?? failEmpty(this);
  }

  reversed(this: Deque<E>): Deque<E> {
    return new ReversedDeque(this);
  }
}
