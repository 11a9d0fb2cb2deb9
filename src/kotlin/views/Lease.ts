import { IllegalStateException } from "../../core/exceptions.js";

/** The right to use a view. A draft shares it with each of its views, iterators and entries, so they end together. */
export class Lease {
  ended = false;

  constructor(readonly canEnd: boolean) {}

  check(): void {
    if (this.ended) throw new IllegalStateException("a draft, and all taken from it, cannot be used after its block");
  }
}

/** The lease of whatever is no part of a draft. */
export const FOR_EVER = /* @__PURE__ */ new Lease(false);
