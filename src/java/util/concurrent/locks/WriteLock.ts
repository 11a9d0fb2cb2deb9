import { declareClass } from "../../../../core/classes.js";
import { INSPECT } from "../../../../core/inspect.js";
import type { LongLike } from "../../../../core/long.js";
import type { WaitOptions } from "../../../../waiting/WaitOptions.js";
import type { Timed } from "../impl/maybeTimed.js";
import { objectText } from "../impl/objectText.js";
import type { TimeUnit } from "../TimeUnit.js";
import type { Condition } from "./Condition.js";
import { ConditionObject } from "./impl/ConditionObject.js";
import { holdsOfCaller, ownerText, tryLock } from "./impl/lockMethods.js";
import type { LockState } from "./impl/LockState.js";
import type { Lock } from "./Lock.js";
import type { ReentrantReadWriteLock } from "./ReentrantReadWriteLock.js";

/**
 * The exclusive half of a {@link ReentrantReadWriteLock}. Java calls it `ReentrantReadWriteLock.WriteLock`, and so can you.
 *
 * @example
 * ```ts
 * const write = new ReentrantReadWriteLock().writeLock();
 * await write.withLock(() => write.getHoldCount()); // 1
 * ```
 * @group java.util.concurrent.locks
 */
export class WriteLock implements Lock {
  static {
    declareClass(this, "WriteLock");
  }

  /** @internal */
  private readonly $state: LockState;

  /** For a subclass: another object through which to use this half of `lock`. */
  protected constructor(lock: ReentrantReadWriteLock) {
    this.$state = lock.$state;
  }

  /** @internal */
  static $of(lock: ReentrantReadWriteLock): WriteLock {
    return new WriteLock(lock);
  }

  lock(): Promise<void> {
    return this.$state.lock(false);
  }

  lockInterruptibly(options?: WaitOptions): Promise<void> {
    return this.$state.lockInterruptibly(false, options);
  }

  tryLock(): boolean;
  tryLock(time: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  tryLock(...args: [] | Timed): boolean | Promise<boolean> {
    return tryLock(this.$state, false, args);
  }

  unlock(): void {
    this.$state.unlock(false);
  }

  withLock<R>(block: () => R | PromiseLike<R>): Promise<R> {
    return this.$state.withLock(false, block);
  }

  newCondition(): Condition {
    return new ConditionObject(this.$state);
  }

  /** Whether the running thread holds the write lock. */
  isHeldByCurrentThread(): boolean {
    return this.$state.isHeldByCaller();
  }

  /** How many times the running thread has taken the write lock without releasing it. */
  getHoldCount(): number {
    return holdsOfCaller(this.$state);
  }

  /** A description that ends in `[Unlocked]` or `[Locked by thread name]`. */
  toString(): string {
    return objectText(this, WriteLock, "locks.ReentrantReadWriteLock$WriteLock", ownerText(this.$state));
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}
