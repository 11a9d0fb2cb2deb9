import { failExhausted } from "../../impl/collection/iterators.js";
import { Iterator } from "../../Iterator.js";
import type { Pipeline } from "./Pipeline.js";

/** Runs a pipeline for one element at a time, and not before it is asked. */
export class PipelineIterator<E> extends Iterator<E> {
  private readonly ahead: unknown[] = [];

  constructor(private readonly source: Pipeline) {
    super();
  }

  hasNext(): boolean {
    return this.ahead.length > 0 || this.source.tryAdvance((element) => this.ahead.push(element));
  }

  next(): E {
    return this.hasNext() ? (this.ahead.pop() as E) : failExhausted();
  }
}
