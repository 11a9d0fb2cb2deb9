/*
 * Tells the waiters of all workers that something has changed: an event count in one shared word.
 *
 *   bit 0       somebody listens
 *   bits 1-31   how often it has rung for a listener, wrapping round
 *
 * A waiter listens, looks at what it waits for, and then sleeps unless the word has changed. A writer makes its change
 * with an atomic write, and then rings. So either the waiter sees the change, or the writer sees the listener.
 *
 * Ringing wakes every sleeper, and all look again. Nothing is addressed to one of them, so one that has given up or has
 * been terminated swallows nothing. While nobody listens, ringing is one read.
 */

const LISTENING = 1;

type Sleep = { async: true; value: Promise<unknown> } | { async: false };

interface AsyncAtomics {
  waitAsync(words: Int32Array, index: number, expected: number, millis: number): Sleep;
}

/** Whether this host can wait on shared memory without blocking. */
export function canSleep(): boolean {
  return "waitAsync" in Atomics;
}

export class Bell {
  constructor(
    private readonly words: Int32Array,
    private readonly index: number,
  ) {}

  /** Asks for the next change to be announced. Returns what to pass to `sleep`. */
  listen(): number {
    return Atomics.or(this.words, this.index, LISTENING) | LISTENING;
  }

  /** Calls `wake` at the next ring, or after `millis`. If it has rung since `listen`, this returns false instead. */
  sleep(heard: number, millis: number, wake: () => void): boolean {
    const sleep = (Atomics as unknown as AsyncAtomics).waitAsync(this.words, this.index, heard, millis);
    if (sleep.async) void sleep.value.then(wake);
    return sleep.async;
  }

  ring(): void {
    const word = Atomics.load(this.words, this.index);
    if ((word & LISTENING) === 0) return;
    // If the exchange fails, another writer has just rung, and everybody who has listened since will see our change.
    if (Atomics.compareExchange(this.words, this.index, word, word + 1) === word) this.wakeSleepers();
  }

  /** Also the only way to take a `sleep` back. */
  wakeSleepers(): void {
    Atomics.notify(this.words, this.index);
  }
}
