import { type Candidate, interfaceValue, Kind } from "../../../core/kinds.js";
import type { LongLike } from "../../../core/long.js";
import type { WaitOptions } from "../../../waiting/WaitOptions.js";
import type { BlockingQueue } from "./BlockingQueue.js";
import type { TimeUnit } from "./TimeUnit.js";

/**
 * A blocking queue whose producers can wait until their element has been received.
 * @group java.util.concurrent
 */
export interface TransferQueue<E> extends BlockingQueue<E> {
  /**
   * Hands the element to a waiting consumer, or else inserts it and waits until it has left the queue. If the wait is
   * interrupted, the element is withdrawn.
   * @throws NullPointerException if the element is null
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  transfer(element: E, options?: WaitOptions): Promise<void>;
  /**
   * As `transfer`, but withdraws the element when the time is up. Says whether it was received.
   * @throws NullPointerException if the element is null
   * @throws InterruptedException if the thread is interrupted, or the signal aborts
   */
  tryTransfer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Hands the element to a consumer if one waits now, and says whether one did. It is never inserted.
   * @throws NullPointerException if the element is null
   */
  tryTransfer(element: E): boolean;
  /** Whether a `take` or a timed `poll` is waiting. */
  hasWaitingConsumer(): boolean;
  /** How many calls of `take` and timed `poll` are waiting. */
  getWaitingConsumerCount(): number;
}

/**
 * The run-time side of {@link TransferQueue:interface | TransferQueue}.
 * @group java.util.concurrent
 */
export const TransferQueue: {
  /** Makes `x instanceof TransferQueue` work. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is TransferQueue<E>;
} = /* @__PURE__ */ interfaceValue(Kind.TransferQueue);
