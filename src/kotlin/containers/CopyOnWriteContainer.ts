import { requireFunction } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import { IllegalStateException } from "../../core/exceptions.js";
import type { Block, DraftOf, GenericBlock, StorageFor } from "../collections/Block.js";
import type { MutableCollection } from "../collections/Collection.js";
import type { Contents } from "../collections/Contents.js";
import { edit } from "../views/drafts.js";
import { Facade } from "../views/Facade.js";
import type { Storage as JavaStorage } from "../views/storage.js";
import { attachStore, type StorageKind, Store } from "./Store.js";

export interface CopyOnWriteContainer<T> extends Contents<T> {}

/**
 * The base of the copy-on-write containers, and the container for any other Java collection. It has no mutators: each
 * change is a `write`. `T` is what `for…of` yields. `Storage` is the class of the copier's result, whose methods the
 * draft has too, and `Draft` is its mutable Kotlin type.
 *
 * - **Consistency:** snapshot; a write is all or nothing.
 * - **Nulls:** as the copier's collection has it.
 * - **Costs:** a write is one call of the copier, plus the block's own work.
 *
 * @throws UnsupportedOperationException if the container is frozen [in write*]
 * @throws IllegalStateException if it is called inside a write on this container [in write*, freeze]
 * @throws IllegalStateException if `block` returns a promise
 * @throws NullPointerException if `block` is null
 * @example
 * ```ts
 * const jobs = new CopyOnWriteContainer([3, 2], (data) => new PriorityQueue(data));
 * jobs.write((queue) => queue.add(1));
 * jobs.toString(); // "[1, 3, 2]"
 * jobs.write((queue) => queue.poll()); // 1
 * ```
 * @group Containers
 */
export class CopyOnWriteContainer<T, Draft = MutableCollection<T>, Storage = unknown> {
  static {
    declareClass(this, "CopyOnWriteContainer");
    borrowMethods(this, Facade);
  }

  /** @internal */
  static readonly $storageKind: StorageKind = null;

  /** @internal */
  declare readonly $store: Store<T>;

  /**
   * A container whose storage `copier` makes, now from `initialData` and at each write from the contents. The copier
   * must return a new Java collection or map each time.
   *
   * If `initialData` is a container of the same kind, nothing is copied: this one reads through to it until its own
   * first write.
   * @throws IllegalArgumentException if `initialData` is neither a collection nor a map
   */
  constructor(initialData: Iterable<T>, copier: (data: Iterable<T>) => Storage & StorageFor<T, Draft>) {
    attachStore(this, new Store(initialData, copier, new.target.$storageKind));
  }

  /** How many elements or mappings there are. */
  get size(): number {
    return this.$store.peek().size();
  }

  // `S` is always `Storage`. Going through a default keeps containers on different storage assignable to each other.

  /**
   * Changes the contents, all at once or not at all. `block` edits a draft of them, which replaces the contents when
   * `block` returns. Until then the container reads as before. If `block` throws, nothing changes.
   * @returns what `block` returns
   * @example
   * ```ts
   * const names = new CopyOnWriteArrayList(["ada"]);
   * names.write((draft) => {
   *   draft.add("bob");
   *   return `${names.size} outside, ${draft.size} in the draft`;
   * }); // "1 outside, 2 in the draft"
   * names.toString(); // "[ada, bob]"
   * ```
   */
  write<R, S = Storage>(block: Block<DraftOf<Draft, NoInfer<S>>, R>): R;
  /**
   * Changes the contents, all at once or not at all: `block` edits a draft of them, which replaces the contents when
   * `block` returns. This overload serves generic code, where the type of the block's result is a type parameter.
   * @returns what `block` returns
   */
  write<R, S = Storage, Then = never>(block: GenericBlock<DraftOf<Draft, NoInfer<S>>, R, Then>): R;
  write(block: (draft: never) => unknown): unknown {
    return this.$write(block, false);
  }

  /**
   * Changes the contents as `write` does, and then freezes the container. If `block` throws, it does neither.
   * @returns what `block` returns
   * @example
   * ```ts
   * const names = new CopyOnWriteArrayList<string>();
   * names.writeOnce((draft) => draft.add("ada")); // true
   * names.toString(); // "[ada]"
   * ```
   */
  writeOnce<R, S = Storage>(block: Block<DraftOf<Draft, NoInfer<S>>, R>): R;
  /**
   * Changes the contents as `write` does, and then freezes the container. This overload serves generic code, where the
   * type of the block's result is a type parameter.
   * @returns what `block` returns
   */
  writeOnce<R, S = Storage, Then = never>(block: GenericBlock<DraftOf<Draft, NoInfer<S>>, R, Then>): R;
  writeOnce(block: (draft: never) => unknown): unknown {
    return this.$write(block, true);
  }

  /** Makes every later write throw `UnsupportedOperationException`. */
  freeze(): void {
    if (this.$store.writing) failInsideWrite(this, "freeze");
    this.$store.frozen = true;
  }

  /** @internal */
  $contents(): JavaStorage {
    return this.$store.snapshot();
  }

  /** @internal */
  $direct(): JavaStorage {
    return this.$store.peek();
  }

  /** @internal */
  private $write(block: (draft: never) => unknown, freeze: boolean): unknown {
    requireFunction(block, "the block");
    const store = this.$store;
    if (store.writing) failInsideWrite(this, "write to");
    store.writing = true;
    try {
      const workpiece = store.beginWrite(this);
      const result = edit(workpiece, block);
      store.commit(workpiece, freeze);
      return result;
    } finally {
      store.writing = false;
    }
  }
}

function failInsideWrite(container: object, verb: string): never {
  throw new IllegalStateException(`cannot ${verb} a ${container.constructor.name} inside its own write`);
}
