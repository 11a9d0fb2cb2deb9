/* The iterator and the spliterator of a stream. Both run its pipeline for one element at a time, when asked. */
import { requireFunction } from "../../../../core/checks.js";
import { FULLY_SIZED, ORDERED } from "../../impl/collection/characteristics.js";
import { failExhausted } from "../../impl/collection/iterators.js";
import { Iterator } from "../../Iterator.js";
import { Spliterator } from "../../Spliterator.js";
import type { Source } from "./sources.js";

/** Java's `Long.MAX_VALUE`, which stands for an unknown size. */
const UNKNOWN_SIZE = 2 ** 63;

export class StreamIterator<E> extends Iterator<E> {
  /** The element that `hasNext` has fetched, or undefined if there is none. */
  private ahead: E | undefined = undefined;
  private readonly fetch = (element: E): void => {
    this.ahead = element ?? (null as E);
  };

  constructor(private readonly source: Source<E>) {
    super();
  }

  hasNext(): boolean {
    return this.ahead !== undefined || this.source.tryAdvance(this.fetch);
  }

  next(): E {
    this.hasNext();
    const element = this.ahead;
    this.ahead = undefined;
    return element === undefined ? failExhausted() : element;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    if (this.ahead !== undefined) action(this.next());
    this.source.forEachRemaining((element) => action(element ?? (null as E)));
  }
}

/** The iterator of all three streams of numbers. The type of each shows one of these methods. */
export class NumberIterator<N> extends StreamIterator<N> {
  nextInt(): N {
    return this.next();
  }

  nextLong(): N {
    return this.next();
  }

  nextDouble(): N {
    return this.next();
  }
}

export class StreamSpliterator<E> extends Spliterator<E> {
  private readonly elements: Iterator<E>;
  /** How many elements are left, or -1 if that is not known. It is null until first needed, so the source binds late. */
  private left: number | null = null;

  constructor(private readonly source: Source<E>) {
    super();
    this.elements = new StreamIterator(source);
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    const left = this.getExactSizeIfKnown();
    if (!this.elements.hasNext()) return false;
    if (left > 0) this.left = left - 1;
    action(this.elements.next());
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    if (this.getExactSizeIfKnown() > 0) this.left = 0;
    this.elements.forEachRemaining(action);
  }

  trySplit(): null {
    return null;
  }

  override getExactSizeIfKnown(): number {
    return (this.left ??= this.source.getExactSizeIfKnown());
  }

  estimateSize(): number {
    const left = this.getExactSizeIfKnown();
    return left < 0 ? UNKNOWN_SIZE : left;
  }

  characteristics(): number {
    return this.getExactSizeIfKnown() < 0 ? ORDERED : ORDERED | FULLY_SIZED;
  }
}
