import { declareClass } from "../../core/classes.js";
import { ForOf } from "../../java/util/impl/collection/ForOf.js";
import { elementsOf } from "../../java/util/impl/collection/inputs.js";
import type { Iterator } from "../collections/Iterator.js";
import type { List } from "../collections/List.js";
import { asList, isListLike } from "./lists.js";

class CircularIterator<E> implements Iterator<E> {
  static {
    declareClass(this, "CircularIterator");
  }

  private lap: Iterator<E>;

  constructor(private readonly list: List<E>) {
    this.lap = list.iterator();
  }

  hasNext(): boolean {
    return this.currentLap().hasNext();
  }

  next(): E {
    return this.currentLap().next();
  }

  [Symbol.iterator](): IterableIterator<E> {
    return new ForOf(this);
  }

  private currentLap(): Iterator<E> {
    if (!this.lap.hasNext()) this.lap = this.list.iterator();
    return this.lap;
  }
}

/**
 * Goes round a list without end; an empty list gives an empty iterator. Each lap is a new iteration of the list, so it
 * sees a container's writes from the next lap on. An iterable that is no list or array is copied first.
 *
 * @example
 * ```ts
 * const turns = circularIterator(["north", "south"]);
 * [turns.next(), turns.next(), turns.next()].join(); // "north,south,north"
 * ```
 * @group Functions
 */
export function circularIterator<E>(list: Iterable<E>): Iterator<E> {
  return new CircularIterator(asList(isListLike(list) ? list : elementsOf(list)));
}
