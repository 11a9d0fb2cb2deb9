import { IllegalStateException } from "../../core/exceptions.js";

/** The right to use a draft. The draft shares it with each of its views, iterators and entries, so they end together. */
export class Lease {
  ended = false;

  check(): void {
    if (this.ended) throw new IllegalStateException("a draft, and all taken from it, cannot be used after its block");
  }
}
