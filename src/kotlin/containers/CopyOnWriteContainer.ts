import { requireFunction } from "../../core/checks.js";
import { declareClass } from "../../core/classes.js";
import { IllegalStateException } from "../../core/exceptions.js";
import type { MutableCollection } from "../collections/Collection.js";
import { type Block, edit } from "../views/drafts.js";
import { Container } from "./Container.js";

/**
 * The base of the copy-on-write containers, and the container for any other Java collection. It has no mutators: each
 * change is a `write`. `T` is what `for…of` yields. `Draft` is the mutable Kotlin type of the copier's result.
 *
 * - **Consistency:** snapshot; a write is all or nothing.
 * - **Nulls:** as the copier's collection has it.
 * - **Costs:** a write is one call of the copier, plus the block's own work.
 *
 * @example
 * ```ts
 * const jobs = new CopyOnWriteContainer([3, 2], (data) => new PriorityQueue(data));
 * jobs.write((queue) => queue.add(1));
 * jobs.toString(); // "[1, 3, 2]"
 * ```
 * @group Containers
 */
export class CopyOnWriteContainer<T, Draft = MutableCollection<T>> extends Container<T, Draft> {
  static {
    declareClass(this, "CopyOnWriteContainer");
  }

  /** @internal */
  private $writing = false;

  /**
   * Gives `block` a draft of the contents, publishes it when the block returns, and returns the block's result. Until
   * then the container reads as before. If the block throws, nothing is published.
   * @throws `UnsupportedOperationException` if the container is frozen
   * @throws `IllegalStateException` inside another write on this container, or if the block returns a promise
   */
  write<R>(block: Block<Draft, R>): R {
    return this.$write(block, false);
  }

  /** Writes as `write` does, then freezes. If the block throws, it does neither. */
  writeOnce<R>(block: Block<Draft, R>): R {
    return this.$write(block, true);
  }

  /**
   * Makes every later write throw `UnsupportedOperationException`.
   * @throws `IllegalStateException` inside a write on this container
   */
  freeze(): void {
    this.$checkIdle("freeze");
    this.$frozen = true;
  }

  /** @internal */
  private $write<R>(block: Block<Draft, R>, freeze: boolean): R {
    requireFunction(block, "the block");
    this.$checkIdle("write to");
    this.$writing = true;
    try {
      const copy = this.$copy();
      const result = edit(copy, block);
      this.$publish(copy, freeze);
      return result;
    } finally {
      this.$writing = false;
    }
  }

  /** @internal */
  private $checkIdle(verb: string): void {
    if (this.$writing)
      throw new IllegalStateException(`cannot ${verb} a ${this.constructor.name} inside its own write`);
  }
}
