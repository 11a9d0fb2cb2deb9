import { AbstractCollection } from "../../AbstractCollection.js";
import type { Collection } from "../../Collection.js";
import type { Iterator } from "../../Iterator.js";
import type { Membership } from "../collection/membership.js";
import { forward, type Wrapper } from "./forwarding.js";

/** A collection that passes its reads to another, and so has that one's consistency and costs. */
export class ForwardingCollection<E, Base extends Collection<E> = Collection<E>> extends AbstractCollection<E> {
  static {
    forward<Wrapper<Collection<unknown>>, keyof Collection<unknown> & string>(this, [
      "containsAll",
      "forEach",
      "spliterator",
      "stream",
      "parallelStream",
      "toArray",
      "toString",
    ]);
  }

  constructor(readonly $base: Base) {
    super();
  }

  size(): number {
    return this.$base.size();
  }

  override isEmpty(): boolean {
    return this.$base.isEmpty();
  }

  override contains(o: unknown): boolean {
    return this.$base.contains(o);
  }

  iterator(): Iterator<E> {
    return this.$base.iterator();
  }

  override [Symbol.iterator](): IterableIterator<E> {
    return this.$base[Symbol.iterator]();
  }

  override $admit(element: E): E {
    return this.$base instanceof AbstractCollection ? this.$base.$admit(element) : super.$admit(element);
  }

  override $membership(): Membership {
    return this.$base instanceof AbstractCollection ? this.$base.$membership() : super.$membership();
  }
}
