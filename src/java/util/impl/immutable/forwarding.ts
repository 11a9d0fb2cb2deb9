/* A collection that passes its reads to another, and so has that one's consistency and costs. */
import { AbstractCollection } from "../../AbstractCollection.js";
import type { Iterator } from "../../Iterator.js";
import { type Class, defineMethods } from "./refuse.js";

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Passes the methods on to `$base` with the very same arguments, and their results back through `wrap`. */
export function forward(type: Class, names: string, wrap?: (result: never, owner: never) => unknown): void {
  defineMethods(
    type,
    names,
    (name) =>
      function (this: { $base: Methods }, ...args: unknown[]) {
        const result = this.$base[name](...args);
        return wrap ? wrap(result as never, this as never) : result;
      },
  );
}

export class ForwardingCollection<E> extends AbstractCollection<E> {
  static {
    forward(this, "isEmpty contains containsAll forEach spliterator toString $version $characteristics $membership");
  }

  constructor(readonly $base: AbstractCollection<E>) {
    super();
  }

  size(): number {
    return this.$base.size();
  }

  iterator(): Iterator<E> {
    return this.$base.iterator();
  }

  override $toArray(): E[] {
    return this.$base.toArray();
  }
}
