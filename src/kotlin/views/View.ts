import { declareClass } from "../../core/classes.js";
import { INSPECT, type Inspect, type InspectOptions } from "../../core/inspect.js";
import type { Collection as JavaCollection } from "../../java/util/Collection.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { Map as JavaMap } from "../../java/util/Map.js";
import type { Collection, MutableCollection } from "../collections/Collection.js";
import type { List, MutableList } from "../collections/List.js";
import type { Map, MutableMap } from "../collections/Map.js";
import type { MutableSet, Set } from "../collections/Set.js";
import { Facade } from "./Facade.js";
import { LeasedForOf } from "./iterators.js";
import type { Lease } from "./Lease.js";
import type { Changes, Sized, Storage } from "./storage.js";

/**
 * Makes a view of each kind. Every kind hands out views of the others (`groupBy`, `keys`, `toMutableList`), so each
 * view is given this, and their files need not import one another.
 */
export interface Views {
  collection<E>(storage: JavaCollection<E>): Collection<E>;
  list<E>(storage: JavaList<E>): List<E>;
  set<E>(storage: JavaCollection<E>): Set<E>;
  map<K, V>(storage: JavaMap<K, V>): Map<K, V>;
  mutableCollection<E>(storage: JavaCollection<E>, lease: Lease): MutableCollection<E>;
  mutableList<E>(storage: JavaList<E>, lease: Lease): MutableList<E>;
  mutableSet<E>(storage: JavaCollection<E>, lease: Lease): MutableSet<E>;
  mutableMap<K, V>(storage: JavaMap<K, V>, lease: Lease): MutableMap<K, V>;
}

/** A facade on the storage `S`, of which `Direct` is the part that `$direct()` gives. */
export class View<T, S extends Storage, Direct extends Sized = Sized> extends Facade<T> {
  static {
    declareClass(this, "View");
  }

  /** With `$changes`, the view shows those, and `$storage` is the published storage beneath them. */
  constructor(
    protected readonly $views: Views,
    private readonly $storage: S & Direct,
    protected readonly $lease: Lease,
    private readonly $changes?: Changes<S & Direct> & Direct,
  ) {
    super();
  }

  $contents(): S {
    this.$lease.check();
    return this.$changes === undefined ? this.$storage : this.$changes.copy();
  }

  override $direct(): Direct {
    this.$lease.check();
    return this.$changes === undefined ? this.$storage : (this.$changes.copied ?? this.$changes);
  }

  override [Symbol.iterator](): IterableIterator<T> {
    const items = super[Symbol.iterator]();
    return this.$lease.canEnd ? new LeasedForOf(items, this.$lease) : items;
  }

  /** Logging a spent draft must not throw. */
  override [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    return this.$lease.ended ? `[${this.constructor.name}: revoked]` : super[INSPECT](depth, options, inspect);
  }
}
