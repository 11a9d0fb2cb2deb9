import { havingMethods } from "../../../../core/havingMethods.js";
import type { Lock } from "./Lock.js";

/**
 * A pair of locks that guard the same data. Any number of threads may hold the read lock at once, or else one thread
 * may hold the write lock.
 * @group java.util.concurrent.locks
 */
export interface ReadWriteLock {
  /** The lock that readers share. */
  readLock(): Lock;
  /** The lock that a writer has to itself. */
  writeLock(): Lock;
}

/**
 * What `instanceof ReadWriteLock` tests against.
 * @group java.util.concurrent.locks
 */
export const ReadWriteLock = /* @__PURE__ */ havingMethods<ReadWriteLock>("readLock", "writeLock");
