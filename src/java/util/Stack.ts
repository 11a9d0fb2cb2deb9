import { declareClass } from "../../core/classes.js";
import { EmptyStackException } from "./EmptyStackException.js";
import type { List } from "./List.js";
import { Vector } from "./Vector.js";

/**
 * A {@link Vector} whose last element is the top of a stack. So it iterates and prints from the bottom up, where an
 * {@link ArrayDeque} starts at the top.
 *
 * - **Consistency:** fail-fast.
 * - **Nulls:** allowed.
 * - **Costs:** `push`, `pop` and `peek` are O(1); `search` is O(n).
 *
 * @example
 * ```ts
 * const open = new Stack<string>();
 * for (const bracket of "([{") open.push(bracket);
 * open.pop(); // "{"
 * open.toString(); // "[(, []"
 * ```
 * @group java.util
 */
export class Stack<E> extends Vector<E> implements List<E> {
  static {
    declareClass(this, "Stack");
  }

  /** An empty stack. */
  constructor() {
    super();
  }

  /** Puts the element on top, and returns it. */
  push(element: E): E {
    this.addElement(element);
    return element ?? (null as E);
  }

  /**
   * Removes and returns the top element.
   * @throws EmptyStackException if the stack is empty
   */
  pop(): E {
    const top = this.size() - 1;
    const element = this.peek();
    this.removeElementAt(top);
    return element;
  }

  /**
   * The top element.
   * @throws EmptyStackException if the stack is empty
   */
  peek(): E {
    const size = this.size();
    if (size === 0) throw new EmptyStackException(`the ${this.constructor.name} is empty`);
    return this.elementAt(size - 1);
  }

  /** Whether there are no elements. */
  empty(): boolean {
    return this.size() === 0;
  }

  /**
   * The distance from the top to the nearest element that equals `o`, where the top itself is 1. It is -1 if there is
   * none.
   */
  search(o: unknown): number {
    const index = this.lastIndexOf(o);
    return index < 0 ? -1 : this.size() - index;
  }
}
