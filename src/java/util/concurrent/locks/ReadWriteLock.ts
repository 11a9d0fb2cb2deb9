import { havingMethods } from "../../../../core/havingMethods.js";
import type { Lock } from "./Lock.js";

/**
 * Two locks over one thing: any number of readers may be in at once, or else one writer.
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
