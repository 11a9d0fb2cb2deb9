import { requireFunction } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import { defineHidden } from "../../core/hidden.js";
import { Mutex } from "../../waiting/Mutex.js";
import type { WaitOptions } from "../../waiting/WaitOptions.js";
import type { AsyncBlock, DraftOf, StorageFor } from "../collections/Block.js";
import type { MutableCollection } from "../collections/Collection.js";
import type { Contents } from "../collections/Contents.js";
import { attachStore, type StorageKind, Store } from "../containers/Store.js";
import { editAsync } from "../views/drafts.js";
import { Facade } from "../views/Facade.js";
import type { Storage as JavaStorage } from "../views/storage.js";

export interface CopyOnWriteContainer<T> extends Contents<T> {}

/**
 * The base of the containers with an awaitable `write`, and the container for any other Java collection. Writers run
 * one at a time, in call order; reads stay synchronous. `T` is what `for…of` yields. `Storage` is the class of the
 * copier's result, whose methods the draft has too, and `Draft` is its mutable Kotlin type.
 *
 * - **Consistency:** snapshot; a write is all or nothing, however often its block awaits.
 * - **Nulls:** as the copier's collection has it.
 * - **Costs:** a write is one call of the copier, plus the block's own work.
 *
 * @throws UnsupportedOperationException as a rejection, if the container is frozen when the turn of this call comes [in
 *   write*]
 * @throws InterruptedException as a rejection, if the signal aborts before the turn of this call comes [in write*,
 *   freeze]
 * @example
 * ```ts
 * const recent = new CopyOnWriteContainer(["a"], (data) => new ArrayDeque(data));
 * await recent.write(async (queue) => queue.add(await Promise.resolve("b")));
 * recent.toString(); // "[a, b]"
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
  /** @internal */
  declare private readonly $mutex: Mutex;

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
    defineHidden(this, "$mutex", new Mutex());
  }

  /** How many elements or mappings there are. */
  get size(): number {
    return this.$store.peek().size();
  }

  // `S` is always `Storage`. Going through a default keeps containers on different storage assignable to each other.

  /**
   * Waits for the earlier writers, and then changes the contents, all at once or not at all. `block` edits a draft of
   * them, which replaces the contents when `block` has finished. Until then the container reads as before. If `block`
   * throws or rejects, nothing changes.
   *
   * **A block that awaits another `write`, `writeOnce` or `freeze` on its own container waits for ever.**
   * @returns a promise of what `block` returns
   * @example
   * ```ts
   * const names = new CopyOnWriteArrayList<string>();
   * const first = names.write(async (draft) =>
   *   draft.add(await Promise.resolve("ada")),
   * );
   * const second = names.write((draft) => draft.add("bob")); // waits for the first
   * await Promise.all([first, second]);
   * names.toString(); // "[ada, bob]"
   * ```
   */
  write<R, S = Storage>(block: AsyncBlock<DraftOf<Draft, NoInfer<S>>, R>, options?: WaitOptions): Promise<R> {
    return this.$write(block, false, options);
  }

  /**
   * Waits for the earlier writers, changes the contents as `write` does, and freezes the container before any other
   * writer has a turn. If `block` fails, it does neither.
   * @returns a promise of what `block` returns
   */
  writeOnce<R, S = Storage>(block: AsyncBlock<DraftOf<Draft, NoInfer<S>>, R>, options?: WaitOptions): Promise<R> {
    return this.$write(block, true, options);
  }

  /** Waits for the earlier writers, then makes every later write reject with `UnsupportedOperationException`. */
  freeze(options?: WaitOptions): Promise<void> {
    return this.$mutex.withLock(() => {
      this.$store.frozen = true;
    }, options);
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
  private async $write<D, R>(block: AsyncBlock<D, R>, freeze: boolean, options?: WaitOptions): Promise<R> {
    requireFunction(block, "the block");
    return this.$mutex.withLock(async () => {
      const workpiece = this.$store.beginWrite(this);
      const result = (await editAsync(workpiece, block)) as R;
      this.$store.commit(workpiece, freeze);
      return result;
    }, options);
  }
}
