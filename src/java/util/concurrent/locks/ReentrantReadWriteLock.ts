import { declareClass } from "../../../../core/classes.js";
import { INSPECT } from "../../../../core/inspect.js";
import { strandOf } from "../../../lang/impl/threadChecks.js";
import type { Thread } from "../../../lang/Thread.js";
import { objectText } from "../impl/objectText.js";
import { requireFairness } from "../impl/synchronizerChecks.js";
import type { Condition } from "./Condition.js";
import { waitQueueLength } from "./impl/ConditionObject.js";
import { holdsOfCaller, ownerOf } from "./impl/lockMethods.js";
import { LockState } from "./impl/LockState.js";
import { ReadLock } from "./ReadLock.js";
import type { ReadWriteLock } from "./ReadWriteLock.js";
import { WriteLock } from "./WriteLock.js";

/**
 * A lock for many readers or one writer, which a thread can take again. A new reader waits behind a waiting writer, so
 * writers do not starve. A writer may take the read lock too and then let go of the write lock. A reader that asks for
 * the write lock waits for ever, as in Java.
 *
 * @throws NullPointerException if `condition` is null
 * @example
 * ```ts
 * const lock = new ReentrantReadWriteLock();
 * await lock.readLock().lock();
 * lock.writeLock().tryLock(); // false
 * lock.readLock().unlock();
 * await lock.writeLock().withLock(() => lock.isWriteLocked()); // true
 * ```
 * @group java.util.concurrent.locks
 */
export class ReentrantReadWriteLock implements ReadWriteLock {
  static {
    declareClass(this, "ReentrantReadWriteLock");
  }

  /** The class of `readLock()`. */
  static readonly ReadLock = ReadLock;
  /** The class of `writeLock()`. */
  static readonly WriteLock = WriteLock;

  /** @internal */
  readonly $state: LockState;
  /** @internal */
  private readonly $readLock: ReadLock;
  /** @internal */
  private readonly $writeLock: WriteLock;

  /**
   * A lock that nobody holds.
   * @param fair - makes almost no difference here, because waiting threads get the lock in the order they came either
   *   way
   */
  constructor(fair = false) {
    this.$state = new LockState(requireFairness(fair));
    this.$readLock = ReadLock.$of(this);
    this.$writeLock = WriteLock.$of(this);
  }

  readLock(): ReadLock {
    return this.$readLock;
  }

  writeLock(): WriteLock {
    return this.$writeLock;
  }

  /** How many times the read lock has been taken and not released, by all threads together. */
  getReadLockCount(): number {
    return this.$state.reads;
  }

  /** How many times the running thread has taken the read lock without releasing it. */
  getReadHoldCount(): number {
    return this.$state.readsOfCaller();
  }

  /** Whether anybody holds the write lock. */
  isWriteLocked(): boolean {
    return this.$state.owner !== null;
  }

  /** Whether the running thread holds the write lock. */
  isWriteLockedByCurrentThread(): boolean {
    return this.$state.isHeldByCaller();
  }

  /** How many times the running thread has taken the write lock without releasing it. */
  getWriteHoldCount(): number {
    return holdsOfCaller(this.$state);
  }

  /** Whether the lock was made fair. */
  isFair(): boolean {
    return this.$state.fair;
  }

  /** Whether any call is waiting to read or write. */
  hasQueuedThreads(): boolean {
    return !this.$state.line.isEmpty;
  }

  /**
   * Whether `thread` is waiting to read or write.
   * @throws NullPointerException if `thread` is null
   */
  hasQueuedThread(thread: Thread): boolean {
    return this.$state.isQueued(strandOf(thread));
  }

  /** How many calls are waiting to read or write. */
  getQueueLength(): number {
    return this.$state.line.size;
  }

  /**
   * Whether any call is waiting on `condition`.
   * @throws IllegalMonitorStateException if the caller does not hold the write lock
   * @throws IllegalArgumentException if `condition` belongs to another lock
   */
  hasWaiters(condition: Condition): boolean {
    return waitQueueLength(this.$state, condition) > 0;
  }

  /**
   * How many calls are waiting on `condition`.
   * @throws IllegalMonitorStateException if the caller does not hold the write lock
   * @throws IllegalArgumentException if `condition` belongs to another lock
   */
  getWaitQueueLength(condition: Condition): number {
    return waitQueueLength(this.$state, condition);
  }

  /** The thread that holds the write lock, or `null`. */
  protected getOwner(): Thread | null {
    return ownerOf(this.$state);
  }

  /** A description that ends in `[Write locks = count, Read locks = count]`. */
  toString(): string {
    const counts = `Write locks = ${this.$state.holds}, Read locks = ${this.$state.reads}`;
    return objectText(this, ReentrantReadWriteLock, "locks.ReentrantReadWriteLock", counts);
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}

/**
 * The types that Java nests in `ReentrantReadWriteLock`.
 * @group java.util.concurrent.locks
 */
export declare namespace ReentrantReadWriteLock {
  /** The type of `readLock()`. */
  type ReadLock = ReturnType<ReentrantReadWriteLock["readLock"]>;
  /** The type of `writeLock()`. */
  type WriteLock = ReturnType<ReentrantReadWriteLock["writeLock"]>;
}
