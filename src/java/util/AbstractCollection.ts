import {
  checkUnchanged,
  failExpecting,
  requireFunction,
  requireNonNull,
  unsupported,
  verdict,
} from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { equal } from "../../core/equality.js";
import { identityHash } from "../../core/hashing.js";
import { INSPECT, type Inspect, inspectAs, type InspectOptions } from "../../core/inspect.js";
import { Kind } from "../../core/kinds.js";
import { textOf } from "../../core/text.js";
import type { Collection } from "./Collection.js";
import { FULLY_SIZED } from "./impl/collection/characteristics.js";
import { CollectionSpliterator } from "./impl/collection/CollectionSpliterator.js";
import { ForOf } from "./impl/collection/ForOf.js";
import { elementsOf } from "./impl/collection/inputs.js";
import { removeThrough } from "./impl/collection/iterators.js";
import { indexedMembership, type Membership, membershipOf, rereadable } from "./impl/collection/membership.js";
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
    return this.$scan(o ?? null);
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
    for (const element of this.$admitAll(c)) if (this.add(element)) changed = true;
    return changed;
  }

  remove(o: unknown): boolean {
    return this.$removeMatch(this.iterator(), o);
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
    this.$forEach(action, false);
  }

  spliterator(): Spliterator<E> {
    return new CollectionSpliterator(this, this.$characteristics());
  }

  stream(): Stream<E> {
    return streamOfSpliterator(this.spliterator());
  }

  parallelStream(): Stream<E> {
    return this.stream().parallel();
  }

  toArray(): E[];
  toArray<T>(target: T[] | ((length: number) => T[])): E[];
  toArray(...args: unknown[]): E[] {
    if (args.length === 0) return this.$toArray();
    const target = requireNonNull(typeof args[0] === "function" ? args[0](0) : args[0], "the array");
    if (!Array.isArray(target)) failExpecting("an array", target);
    const items = this.$toArray();
    if (target.length < items.length) return items;
    items.forEach((item, i) => (target[i] = item));
    if (target.length > items.length) target[items.length] = null;
    return target;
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
    return `[${Array.from(this, (element: unknown) => (element === this ? "(this Collection)" : textOf(element))).join(", ")}]`;
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    return inspectAs(this, () => this.toArray(), depth, options, inspect);
  }

  /** @internal The count of structural changes if the collection is fail-fast, or else a constant. */
  $version(): number {
    return 0;
  }

  /** @internal The spliterator's characteristics. */
  $characteristics(): number {
    return FULLY_SIZED;
  }

  /** @internal A fresh array of the elements. */
  $toArray(): E[] {
    const items: E[] = [];
    for (const it = this.iterator(); it.hasNext();) items.push(it.next() ?? (null as E));
    return items;
  }

  /** @internal `contains` by linear search. A class with any other kind of search overrides `contains` itself. */
  $scan(o: unknown): boolean {
    for (const it = this.iterator(); it.hasNext();) if (equal(o, it.next())) return true;
    return false;
  }

  /** @internal `contains`, for a bulk method that will ask many times. */
  $membership(): Membership {
    const search: Membership = (value) => this.contains(value);
    return this.contains === AbstractCollection.prototype.contains ? indexedMembership(() => this, search) : search;
  }

  /** @internal The element as it is stored; throws if the class forbids it. */
  $admit(element: E): E {
    return element ?? (null as E);
  }

  /** @internal A copy of `c`, every element of it admitted, so that a bad one is refused before any is added. */
  $admitAll(c: Iterable<E>): E[] {
    const items = elementsOf(c);
    for (const item of items) this.$admit(item);
    return items;
  }

  /** @internal Removes the first element that `it` gives and that equals `o`. */
  $removeMatch(it: Iterator<E>, o: unknown): boolean {
    while (it.hasNext()) {
      if (!equal(o, it.next())) continue;
      removeThrough(it);
      return true;
    }
    return false;
  }

  /** @internal The one loop behind `removeIf`, `removeAll` and `retainAll`. */
  $removeWhere(test: (element: E) => boolean): boolean {
    let changed = false;
    for (const it = this.iterator(); it.hasNext();) {
      if (!test(it.next())) continue;
      removeThrough(it);
      changed = true;
    }
    return changed;
  }

  /** @internal Only some of the JDK's classes report a change that is made at the very last element. */
  $forEach(action: (element: E) => unknown, checkAfterLast: boolean): void {
    requireFunction(action, "the action");
    const version = this.$version();
    for (const it = this.iterator(); it.hasNext();) action(it.next());
    if (checkAfterLast) checkUnchanged(this.$version(), version);
  }
}
