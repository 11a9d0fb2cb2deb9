import { requireFunction } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { Mutex } from "../../waiting/Mutex.js";
import type { WaitOptions } from "../../waiting/WaitOptions.js";
import type { MutableCollection } from "../collections/Collection.js";
import { Container } from "../containers/Container.js";
import { type AsyncBlock, editAsync } from "../views/drafts.js";

/**
 * The base of the containers with an awaitable `write`, and the container for any other Java collection. Writers run
 * one at a time, in call order; reads stay synchronous. `T` is what `for…of` yields. `Draft` is the mutable Kotlin type
 * of the copier's result.
 *
 * - **Consistency:** snapshot; a write is all or nothing, however often its block awaits.
 * - **Nulls:** as the copier's collection has it.
 * - **Costs:** a write is one call of the copier, plus the block's own work.
 *
 * @example
 * ```ts
 * const recent = new CopyOnWriteContainer(["a"], (data) => new ArrayDeque(data));
 * await recent.write(async (queue) => queue.add(await Promise.resolve("b")));
 * recent.toString(); // "[a, b]"
 * ```
 * @group Containers
 */
export class CopyOnWriteContainer<T, Draft = MutableCollection<T>> extends Container<T, Draft> {
  static {
    declareClass(this, "CopyOnWriteContainer");
  }

  /** @internal */
  private readonly $mutex = new Mutex();

  /**
   * Waits for the earlier writers, gives `block` a draft of the contents, publishes it when the block has finished, and
   * resolves with the block's result. If the block throws or rejects, nothing is published.
   *
   * **A block that awaits another `write`, `writeOnce` or `freeze` on its own container waits for ever.**
   * @throws `UnsupportedOperationException`, as a rejection, if the container is frozen when the turn comes
   * @throws `InterruptedException`, as a rejection, if `options.signal` aborts before the block starts
   */
  write<R>(block: AsyncBlock<Draft, R>, options?: WaitOptions): Promise<R> {
    return this.$write(block, false, options);
  }

  /** Writes as `write` does, and freezes in the same turn. If the block fails, it does neither. */
  writeOnce<R>(block: AsyncBlock<Draft, R>, options?: WaitOptions): Promise<R> {
    return this.$write(block, true, options);
  }

  /**
   * Waits for the earlier writers, then makes every later write reject with `UnsupportedOperationException`.
   * @throws `InterruptedException`, as a rejection, if `options.signal` aborts before the turn comes
   */
  freeze(options?: WaitOptions): Promise<void> {
    return this.$mutex.withLock(() => {
      this.$frozen = true;
    }, options);
  }

  /** @internal */
  private async $write<R>(block: AsyncBlock<Draft, R>, freeze: boolean, options?: WaitOptions): Promise<R> {
    requireFunction(block, "the block");
    return this.$mutex.withLock(async () => {
      const copy = this.$copy();
      const result = await editAsync(copy, block);
      this.$publish(copy, freeze);
      return result;
    }, options);
  }
}
