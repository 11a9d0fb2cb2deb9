import { failExpecting, requireFunction, requireNonNull, unsupported, verdict } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { identityHash } from "../../core/identity.js";
import { INSPECT, type Inspect, inspectAs, type InspectOptions } from "../../core/inspect.js";
import { Kind } from "../../core/kinds.js";
import { isPlainArray } from "../../core/long.js";
import type { Collection } from "./Collection.js";
import { FULLY_SIZED } from "./impl/collection/characteristics.js";
import { ForOf } from "./impl/collection/ForOf.js";
import { admitAll } from "./impl/collection/inputs.js";
import { linearMembership, type Membership, membershipOf, rereadable } from "./impl/collection/membership.js";
import { IteratorSpliterator } from "./impl/collection/spliterators.js";
import { textOfElements } from "./impl/collection/textOfElements.js";
import { remainingOf, removeEachWhere, removeFirstMatch, seekElement } from "./impl/collection/traversal.js";
import type { Iterator } from "./Iterator.js";
import type { Spliterator } from "./Spliterator.js";
import { streamOfSpliterator } from "./stream/impl/streams.js";
import type { Stream } from "./stream/Stream.js";

/**
 * The base of every collection. A subclass supplies `iterator()` and `size()`. To be changeable it also supplies `add`,
 * and an iterator with `remove`.
 *
 * @example
 * ```ts
 * class Bag<E> extends AbstractCollection<E> {
 *   private readonly items = new ArrayList<E>();
 *   iterator() { return this.items.iterator(); }
 *   size() { return this.items.size(); }
 *   override add(element: E) { return this.items.add(element); }
 * }
 * ```
 * @group java.util
 */
export abstract class AbstractCollection<E> implements Collection<E> {
  static {
    declareClass(this, "AbstractCollection", Kind.Collection);
  }

  abstract iterator(): Iterator<E>;

  abstract size(): number;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(o: unknown): boolean {
    return seekElement(this.iterator(), o);
  }

  containsAll(c: Iterable<unknown>): boolean {
    const contains = this.$membership();
    for (const value of rereadable(c)) if (!contains(value)) return false;
    return true;
  }

  add(_element: E): boolean {
    return unsupported(this, "add");
  }

  addAll(c: Iterable<E>): boolean {
    let changed = false;
    for (const element of admitAll(this, c)) if (this.add(element)) changed = true;
    return changed;
  }

  remove(o: unknown): boolean {
    return removeFirstMatch(this.iterator(), o);
  }

  removeElement(o: unknown): boolean {
    return this.remove(o);
  }

  removeAll(c: Iterable<unknown>): boolean {
    return this.$removeWhere(membershipOf(c));
  }

  retainAll(c: Iterable<unknown>): boolean {
    const contains = membershipOf(c);
    return this.$removeWhere((element) => !contains(element));
  }

  removeIf(predicate: (element: E) => boolean): boolean {
    requireFunction(predicate, "the predicate");
    return this.$removeWhere((element) => verdict(predicate(element)));
  }

  clear(): void {
    this.$removeWhere(() => true);
  }

  [Symbol.iterator](): IterableIterator<E> {
    return new ForOf(this.iterator());
  }

  forEach(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    for (const element of this) action(element);
  }

  spliterator(): Spliterator<E> {
    return new IteratorSpliterator(this, FULLY_SIZED);
  }

  stream(): Stream<E> {
    return streamOfSpliterator(this.spliterator());
  }

  parallelStream(): Stream<E> {
    return streamOfSpliterator(this.spliterator()).parallel();
  }

  toArray(): E[];
  toArray<T>(target: T[] | ((length: number) => T[])): E[];
  toArray(...args: unknown[]): E[] {
    if (args.length === 0) return this.$toArray();
    const target = requireNonNull(typeof args[0] === "function" ? args[0](0) : args[0], "the array");
    if (!isPlainArray(target)) failExpecting("an array", target);
    const items = this.$toArray();
    if (target.length < items.length) return items;
    items.forEach((item, i) => (target[i] = item));
    if (target.length > items.length) target[items.length] = null;
    return target as E[];
  }

  toJSON(): E[] {
    return this.toArray();
  }

  equals(o: unknown): boolean {
    return this === o;
  }

  hashCode(): number {
    return identityHash(this);
  }

  toString(): string {
    return textOfElements(this, this);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    return inspectAs(this, () => this.toArray(), depth, options, inspect);
  }

  // The four hooks of a collection. Each stands behind several public methods, or several overloads of one.

  /** @internal A fresh array of the elements, for every form of `toArray`. */
  $toArray(): E[] {
    return remainingOf(this.iterator());
  }

  /** @internal The one loop behind `removeIf`, `removeAll` and `retainAll`. */
  $removeWhere(test: (element: E) => boolean): boolean {
    return removeEachWhere(this.iterator(), test);
  }

  /** @internal The element as it is stored. It throws if the class forbids it, so that `addAll` can check all first. */
  $admit(element: E): E {
    return element ?? (null as E);
  }

  /** @internal `contains`, for a bulk method that will ask many times. */
  $membership(): Membership {
    return linearMembership(this, AbstractCollection.prototype);
  }
}
