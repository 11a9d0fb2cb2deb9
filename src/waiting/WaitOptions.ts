/**
 * The last, optional argument of every method that waits.
 * @group java.util.concurrent
 */
export interface WaitOptions {
  /**
   * An `AbortSignal`, which ends the wait as an interrupt of its thread would. If it aborts before the wait is over, the call
   * rejects with {@link InterruptedException} and has no effect.
   */
  readonly signal?: {
    /** Whether the signal has aborted. */
    readonly aborted: boolean;
    /** Why; it becomes the exception's cause. */
    readonly reason?: unknown;
    /** Subscribes to the abort. */
    addEventListener(type: "abort", listener: () => void): void;
    /** Ends that subscription. */
    removeEventListener(type: "abort", listener: () => void): void;
  };
}
