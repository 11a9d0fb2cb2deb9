/* What stands behind a facade. The `Direct` types list the calls that a draft can serve without copying its storage. */
import type { Collection as JavaCollection } from "../../java/util/Collection.js";
import type { Map as JavaMap } from "../../java/util/Map.js";

export type Storage = JavaCollection<unknown> | JavaMap<unknown, unknown>;

export interface Sized {
  size(): number;
  isEmpty(): boolean;
}

export interface DirectCollection<E> extends Sized {
  contains(element: E): boolean;
  add(element: E): boolean;
  addAll(elements: Iterable<E>): boolean;
  removeElement(element: E): boolean;
}

export interface DirectList<E> extends DirectCollection<E> {
  get(index: number): E;
  set(index: number, element: E): E;
  removeAt(index: number): E;
  removeLast(): E;
}

export interface DirectMap<K, V> extends Sized {
  get(key: K): V | null;
  getOrDefault(key: K, defaultValue: V): V;
  containsKey(key: K): boolean;
  put(key: K, value: V): V | null;
  putAll(from: Iterable<readonly [K, V]>): void;
  putIfAbsent(key: K, value: V): V | null;
  remove(key: K): V | null;
  remove(key: K, value: V): boolean;
  compute(key: K, remap: (key: K, value: V | null) => V | null | undefined): V | null;
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | null;
  computeIfPresent(key: K, remap: (key: K, value: NonNullable<V>) => V | null | undefined): V | null;
  merge(key: K, value: V, combine: (old: NonNullable<V>, value: NonNullable<V>) => V | null | undefined): V | null;
}

/**
 * The changes of one write, kept beside the published storage, which they leave alone until the write is committed.
 * Any call that they cannot serve goes to `copy()`, and from then on the write is an ordinary edit of that copy.
 */
export abstract class Changes<S extends Storage = Storage> implements Sized {
  /** The result of `copy()`, once that has been called. */
  copied: S | null = null;

  constructor(readonly published: S) {}

  abstract size(): number;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  /** A copy of the published storage, with the changes so far. It is the same one each time. */
  copy(): S {
    return (this.copied ??= this.applyTo(this.clonePublished()));
  }

  /** The storage to publish: the published one itself, changed in place, unless a copy was made already. */
  commitInPlace(): S {
    return this.copied ?? this.applyTo(this.published);
  }

  protected abstract clonePublished(): S;

  /** Makes the changes in the published storage or in a clone of it, and returns that. It is called once. */
  protected abstract applyTo(storage: S): S;
}
