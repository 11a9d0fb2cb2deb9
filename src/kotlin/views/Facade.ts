/*
 * Everything on the Kotlin side stands for one Java collection or map, and asks `$contents()` for it on every call:
 *
 *   a container   gives what was published last, which is never changed again
 *   a view        gives the one it was made on; so a container's views are snapshots
 *   a draft       is a view with mutators and a lease, and throws once the lease has ended
 *
 * The read methods of the views use nothing but `$contents()`, so the containers borrow them.
 */
import { declareClass } from "../../core/classes.js";
import { INSPECT, type Inspect, inspectAs, type InspectOptions } from "../../core/inspect.js";
import type { Collection as JavaCollection } from "../../java/util/Collection.js";
import { ForOf } from "../../java/util/impl/collection/ForOf.js";
import { isMap } from "../../java/util/impl/collection/inputs.js";
import { MappedIterator } from "../../java/util/impl/collection/iterators.js";
import type { Iterator as JavaIterator } from "../../java/util/Iterator.js";
import type { Map as JavaMap } from "../../java/util/Map.js";
import type { Contents } from "../collections/Contents.js";
import { IteratorView } from "./iterators.js";
import type { Lease } from "./Lease.js";

export type Storage = JavaCollection<unknown> | JavaMap<unknown, unknown>;

export abstract class Facade<T> implements Contents<T> {
  /** @internal The Java side calls this too, to see through a facade. */
  abstract $contents(): Storage;

  get size(): number {
    return this.$contents().size();
  }

  isEmpty(): boolean {
    return this.$contents().isEmpty();
  }

  /** The contents for `for…of` and spread. A map yields `[key, value]`. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.$contents()[Symbol.iterator]() as IterableIterator<T>;
  }

  toJSON(): T[] {
    return this.$contents().toJSON() as T[];
  }

  equals(other: unknown): boolean {
    return this.$contents().equals(other);
  }

  hashCode(): number {
    return this.$contents().hashCode();
  }

  toString(): string {
    return this.$contents().toString();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    const contents = this.$contents();
    return inspectAs(this, () => (isMap(contents) ? new Map(contents) : contents.toArray()), depth, options, inspect);
  }
}

export class View<T, S extends Storage> extends Facade<T> {
  static {
    declareClass(this, "View");
  }

  constructor(
    private readonly $storage: S,
    protected readonly $lease?: Lease,
  ) {
    super();
  }

  $contents(): S {
    this.$lease?.check();
    return this.$storage;
  }

  override [Symbol.iterator](): IterableIterator<T> {
    const contents: Storage = this.$contents();
    const items = isMap(contents)
      ? new MappedIterator(contents.entrySet().iterator(), (entry) => [entry.getKey(), entry.getValue()])
      : contents.iterator();
    return new ForOf(new IteratorView(items as JavaIterator<T>, this.$lease));
  }

  /** @internal Logging a spent draft must not throw. */
  override [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    return this.$lease?.ended ? `[${this.constructor.name}: revoked]` : super[INSPECT](depth, options, inspect);
  }
}
