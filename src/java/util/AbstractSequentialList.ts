import { requireInteger } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { IndexOutOfBoundsException, NoSuchElementException } from "../../core/exceptions.js";
import { AbstractList } from "./AbstractList.js";
import { admitAll } from "./impl/collection/inputs.js";
import type { Iterator } from "./Iterator.js";
import type { List } from "./List.js";
import type { ListIterator } from "./ListIterator.js";

/**
 * The base of a list that is walked rather than indexed. A subclass supplies `size` and `listIterator`, and every other
 * method goes through that iterator. The list can be changed as far as the iterator's `set`, `add` and `remove` work.
 *
 * @example
 * ```ts
 * class Trail extends AbstractSequentialList<string> {
 *   private readonly steps = new LinkedList<string>();
 *   size() { return this.steps.size(); }
 *   listIterator(index = 0) { return this.steps.listIterator(index); }
 * }
 * const trail = new Trail();
 * trail.addAll(["north", "east"]);
 * trail.get(1); // "east"
 * ```
 * @group java.util
 */
export abstract class AbstractSequentialList<E> extends AbstractList<E> implements List<E> {
  static {
    declareClass(this, "AbstractSequentialList");
  }

  /**
   * An iterator that stands before the element at `index`. Give `index` a default of 0, for callers that leave it out.
   * @throws IndexOutOfBoundsException if `index` is negative or greater than the size
   */
  abstract override listIterator(index?: number): ListIterator<E>;

  override iterator(): Iterator<E> {
    return this.listIterator(0);
  }

  get(index: number): E {
    return elementAhead(iteratorAt(this, index), index);
  }

  override set(index: number, element: E): E {
    const it = iteratorAt(this, index);
    const old = elementAhead(it, index);
    it.set(element ?? (null as E));
    return old;
  }

  override add(index: number, element: E): void;
  override add(element: E): boolean;
  override add(first: E | number, element?: E): boolean | void {
    if (arguments.length < 2) return super.add(first as E);
    iteratorAt(this, first as number).add(element ?? (null as E));
  }

  override addAll(index: number, c: Iterable<E>): boolean;
  override addAll(c: Iterable<E>): boolean;
  override addAll(...args: [number, Iterable<E>] | [Iterable<E>]): boolean {
    if (args.length !== 2) return super.addAll(args[0]);
    const items = admitAll(this, args[1]);
    const it = iteratorAt(this, args[0]);
    for (const item of items) it.add(item);
    return items.length > 0;
  }

  override removeAt(index: number): E {
    const it = iteratorAt(this, index);
    const element = elementAhead(it, index);
    it.remove();
    return element;
  }
}

function iteratorAt<E>(list: List<E>, index: number): ListIterator<E> {
  return list.listIterator(requireInteger(index, "index"));
}

/** An iterator may stand at the end of the list, but no element has that index. */
function elementAhead<E>(it: ListIterator<E>, index: number): E {
  try {
    return it.next() ?? (null as E);
  } catch (error) {
    if (!(error instanceof NoSuchElementException)) throw error;
    throw new IndexOutOfBoundsException(`index ${index} is past the last element`);
  }
}
