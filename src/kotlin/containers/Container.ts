/*
 * All of a copy-on-write container but how its writers take turns. A write is `$copy`, an edit, and `$publish`.
 *
 * Invariant: published storage is never changed, so views and other containers may hold it for as long as they like.
 */
import { requireFunction, requireNonNull } from "../../core/checks.js";
import { IllegalArgumentException, UnsupportedOperationException } from "../../core/exceptions.js";
import { isKind, Kind } from "../../core/kinds.js";
import { describe } from "../../core/text.js";
import { unwrap } from "../../core/unwrap.js";
import type { Collection as JavaCollection } from "../../java/util/Collection.js";
import { elementsOf, isCollection, isIterable, isMap } from "../../java/util/impl/collection/inputs.js";
import { LinkedHashMap } from "../../java/util/LinkedHashMap.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { Map as JavaMap } from "../../java/util/Map.js";
import type { MutableList } from "../collections/List.js";
import type { MutableMap } from "../collections/Map.js";
import { Facade, type Storage, View } from "../views/Facade.js";

/** The Java interface that a container's storage must have; null for any collection or map. */
export type StorageKind = "List" | "Set" | "Map" | null;

const KINDS = { List: Kind.List, Set: Kind.Set, Map: Kind.Map };

function isStorage(value: unknown): value is Storage {
  return isCollection(value) || isMap(value);
}

export abstract class Container<T, Draft> extends Facade<T> {
  /** @internal */
  static readonly $storageKind: StorageKind = null;

  /** @internal The published storage, or the container that this one reads through to. */
  private $current!: Storage | Container<unknown, unknown>;
  /** @internal */
  private readonly $copier: (data: Iterable<T>) => unknown;
  /** @internal */
  protected $frozen = false;

  /**
   * A container whose storage `copier` makes, now from `initialData` and at each write from the contents. The copier
   * must return a new Java collection or map each time.
   *
   * If `initialData` is a container of the same kind, nothing is copied: this one reads through to it until its own
   * first write.
   * @throws `IllegalArgumentException` if `initialData` is neither a collection nor a map
   */
  constructor(
    initialData: Iterable<T>,
    copier: (
      data: Iterable<T>,
    ) => Draft extends MutableMap<infer K, infer V>
      ? JavaMap<K, V>
      : Draft extends MutableList<infer E>
        ? JavaList<E>
        : JavaCollection<T>,
  ) {
    super();
    if (!isIterable(requireNonNull(initialData, "initialData"))) {
      const hint = typeof initialData === "object" ? "; for a plain object, pass Object.entries(object)" : "";
      throw new IllegalArgumentException(`${describe(initialData)} is neither a collection nor a map${hint}`);
    }
    requireFunction(copier, "the copier");
    this.$copier = copier;
    if (initialData instanceof Container && (this.$wants() === null || this.$wants() === initialData.$wants())) {
      this.$current = initialData.$frozen ? initialData.$current : initialData;
    } else {
      this.$publish(this.$copyOf(unwrap(initialData) as Iterable<unknown>), false);
    }
  }

  /** @internal */
  $contents(): Storage {
    let current = this.$current;
    while (current instanceof Container) current = current.$current;
    return current;
  }

  /** @internal The storage for a write to edit. */
  protected $copy(): Storage {
    if (this.$frozen) throw new UnsupportedOperationException(`this ${this.constructor.name} is frozen`);
    return this.$copyOf(this.$contents());
  }

  /** @internal */
  protected $publish(storage: Storage, freeze: boolean): void {
    // Reading must not reorder what is published.
    if (storage instanceof LinkedHashMap) storage.$table.reachedGoes = null;
    this.$current = storage;
    this.$frozen = freeze;
  }

  /** @internal */
  private $wants(): StorageKind {
    return (this.constructor as typeof Container).$storageKind;
  }

  /** @internal The copier never gets hold of anything through which it could change `data`. */
  private $copyOf(data: Iterable<unknown>): Storage {
    const copier = this.$copier;
    const copy = copier(isStorage(data) ? new View<T, Storage>(data) : elementsOf(data as Iterable<T>));
    const kind = this.$wants();
    if (copy !== data && isStorage(copy) && (kind === null || isKind(copy, KINDS[kind]))) return copy;
    throw new IllegalArgumentException(
      `the copier must return a new Java ${kind ?? "collection or map"}, but returned ${describe(copy)}`,
    );
  }
}
