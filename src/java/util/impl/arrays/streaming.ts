/* The methods of `Arrays` that make a spliterator or a stream. Both read the array itself, as late as they can. */
import { failExpecting, requireFunction } from "../../../../core/checks.js";
import { ArrayIndexOutOfBoundsException } from "../../../../core/exceptions.js";
import type { Spliterator } from "../../Spliterator.js";
import { doubleStreamOf, intStreamOf, longStreamOf, streamOfSpliterator } from "../../stream/impl/streams.js";
import { FULLY_SIZED, IMMUTABLE, ORDERED } from "../collection/characteristics.js";
import { SourceSpliterator } from "../collection/spliterators.js";
import { checkArrayRange } from "./arguments.js";
import { DOUBLE, elementsIn, elementTypeOf, INT, LONG, OBJECT } from "./elementTypes.js";

export class RangeSpliterator<E> extends SourceSpliterator<E> {
  constructor(
    private readonly elements: ArrayLike<E>,
    private from: number,
    private readonly to: number,
    traits: number,
  ) {
    super(traits);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    if (this.from === this.to) return false;
    action(this.elements[this.from++] ?? (null as E));
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const { elements, from, to } = this;
    this.from = to;
    for (let i = from; i < to; i++) action(elements[i] ?? (null as E));
  }

  override trySplit(): Spliterator<E> | null {
    const { elements, from, to } = this;
    this.from = (from + to) >>> 1;
    return this.from === from ? null : new RangeSpliterator(elements, from, this.from, this.characteristics());
  }

  estimateSize(): number {
    return this.to - this.from;
  }
}

export function spliterator<E>(array: ArrayLike<unknown>, from = 0, to?: number): Spliterator<E> {
  const elements = elementsIn(array) as ArrayLike<E>;
  const end = to === undefined ? elements.length : to;
  checkArrayRange(from, end, elements.length, ArrayIndexOutOfBoundsException);
  return new RangeSpliterator(elements, from, end, ORDERED | IMMUTABLE | FULLY_SIZED);
}

/** The kind of stream follows from the array, which only the overloads in `Arrays` can say. */
export function stream<S>(array: ArrayLike<unknown>, from?: number, to?: number): S;
export function stream(array: ArrayLike<unknown>, from?: number, to?: number): unknown {
  const type = elementTypeOf(array);
  if (type === OBJECT) return streamOfSpliterator(spliterator(array, from, to));
  if (type === INT) return intStreamOf(spliterator(array, from, to));
  if (type === LONG) return longStreamOf(spliterator(array, from, to));
  if (type === DOUBLE) return doubleStreamOf(spliterator(array, from, to));
  failExpecting("a plain array, or a typed array of int, long or double", array);
}
