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
   * Hands the element to a consumer, and waits until one has received it. If no consumer is waiting, the element joins
   * the queue until it is taken. If the wait is interrupted, the element is removed again.
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<string>();
   * const received = queue.transfer("job"); // waits for a consumer
   * await queue.take(); // "job"
   * await received;
   * ```
   */
  transfer(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Hands the element to a consumer, waiting up to `timeout` until one has received it. If the time runs out, the
   * element is removed from the queue again.
   * @returns a promise of true if it was received, or of false if the time ran out
   */
  tryTransfer(element: E, timeout: LongLike, unit: TimeUnit, options?: WaitOptions): Promise<boolean>;
  /**
   * Hands the element to a consumer if one is waiting now. Otherwise the element is not inserted.
   * @returns whether a consumer received it
   */
  tryTransfer(element: E): boolean;
  /** Whether a `take` or a timed `poll` is waiting. */
  hasWaitingConsumer(): boolean;
  /** How many calls of `take` and timed `poll` are waiting. */
  getWaitingConsumerCount(): number;
}

/**
 * The run-time side of {@link TransferQueue}.
 * @group java.util.concurrent
 */
export const TransferQueue: {
  /** True for any `TransferQueue` of this library, and for an instance of a subclass of one. */
  [Symbol.hasInstance]<E>(value: Candidate<E>): value is TransferQueue<E>;
} = /* @__PURE__ */ interfaceValue(Kind.TransferQueue);
