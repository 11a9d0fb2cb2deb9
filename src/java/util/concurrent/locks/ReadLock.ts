import { unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { INSPECT } from "../../../../core/inspect.js";
import type { LongLike } from "../../../../core/long.js";
import type { WaitOptions } from "../../../../waiting/WaitOptions.js";
import type { Timed } from "../impl/maybeTimed.js";
import { objectText } from "../impl/objectText.js";
import type { TimeUnit } from "../TimeUnit.js";
import type { Condition } from "./Condition.js";
import { tryLock } from "./impl/lockMethods.js";
import type { LockState } from "./impl/LockState.js";
import type { Lock } from "./Lock.js";
import type { ReentrantReadWriteLock } from "./ReentrantReadWriteLock.js";

/**
 * The shared half of a {@link ReentrantReadWriteLock}. Java calls it `ReentrantReadWriteLock.ReadLock`, and so can you.
 *
 * @example
 * ```ts
 * const read = new ReentrantReadWriteLock().readLock();
 * [read.tryLock(), read.tryLock()]; // [true, true]
 * ```
 * @group java.util.concurrent.locks
 */
export class ReadLock implements Lock {
  static {
    declareClass(this, "ReadLock");
  }

  /** @internal */
  private readonly $state: LockState;

  /** For a subclass: another object through which to use this half of `lock`. */
  protected constructor(lock: ReentrantReadWriteLock) {
    this.$state = lock.$state;
  }

  /** @internal */
  static $of(lock: ReentrantReadWriteLock): ReadLock {
    return new ReadLock(lock);
  }

  lock(): Promise<void> {
    return this.$state.lock(true);
  }

  lockInterruptibly(options?: WaitOptions): Promise<void> {
    return this.$state.lockInterruptibly(true, options);
  }

  tryLock(): boolean;
  tryLock(time: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  tryLock(...args: [] | Timed): boolean | Promise<boolean> {
    return tryLock(this.$state, true, args);
  }

  unlock(): void {
    this.$state.unlock(true);
  }

  withLock<R>(block: () => R | PromiseLike<R>): Promise<R> {
    return this.$state.withLock(true, block);
  }

  /**
   * Always throws, because a read lock has no conditions.
   * @throws UnsupportedOperationException always
   */
  newCondition(): Condition {
    unsupported(this, "newCondition");
  }

  /** A description that ends in `[Read locks = count]`. */
  toString(): string {
    return objectText(this, ReadLock, "locks.ReentrantReadWriteLock$ReadLock", `Read locks = ${this.$state.reads}`);
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}
