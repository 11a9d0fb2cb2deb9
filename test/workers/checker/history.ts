/*
 * Decides whether a history is linearizable: whether its calls can be put in one order, in which each gives the result
 * that it gave when made on a plain model, and a call that ended before another began comes first.
 */

/** Something that a thread can do. A state is never changed in place. */
export interface Operation {
  name: string;
  /**
   * Makes the real call. After the call's arguments it is given its thread's copy of what entry.ts hands out. Its result is a
   * primitive, a byte array or an array of results, or a promise of one.
   */
  run(subject, ...args): unknown;
  /** The result and the next state, for an operation that takes effect at one instant. */
  model?(state, ...args): [result: unknown, next: unknown];
  /** For a weakly consistent one: whether the states that there were while it ran can explain its result. */
  explains?(states, result, ...args): boolean;
  /** For one that waits: whether it has to, in this state. */
  mustWait?(state, ...args): boolean;
}

/** The result of a call that throws this exception, or a subclass. */
export const OUT_OF_BOUNDS = "IndexOutOfBoundsException";

export class Call {
  /** Positions in the order of all starts and ends, from 1. */
  start = 0;
  end = 0;
  result: unknown = undefined;
  /** Its thread was stopped: it may have taken effect, but only as a whole. */
  isUnfinished = false;
  /** The name of the exception with which it ended, which promises that it has changed nothing. */
  refusal: string | null = null;

  constructor(
    readonly operation: Operation,
    readonly args: unknown[],
  ) {}
}

export function same(a, b): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return Object.is(a, b);
  return a.constructor === b.constructor && a.length === b.length && a.every((element, i) => same(element, b[i]));
}

/** Later than any call ends. */
const NEVER = 2 ** 29;

/** A depth-first search, which puts next in the order each call that may come next and gives its result there. */
class Search {
  /** The calls of each thread that take effect at one instant, and how many of them are in `order`. */
  private readonly threads: Call[][] = [];
  private readonly placed: number[] = [];
  private readonly weakCalls: Call[] = [];
  private readonly order: Call[] = [];
  /** `states[i]` is the state before `order[i]`. */
  readonly states: unknown[];

  constructor(initial: unknown, history: Call[][]) {
    this.states = [initial];
    for (const calls of history) {
      const atomic = [];
      for (const call of calls) {
        if (call.start === 0 || call.refusal !== null) continue;
        if (call.operation.model) atomic.push(call);
        else if (!call.isUnfinished) this.weakCalls.push(call);
      }
      this.threads.push(atomic);
      this.placed.push(0);
    }
  }

  succeedsFrom(state: unknown): boolean {
    const { threads, placed } = this;
    let firstEnd = NEVER;
    for (let i = 0; i < threads.length; i++) {
      if (placed[i] < threads[i].length) firstEnd = Math.min(firstEnd, threads[i][placed[i]].end);
    }
    if (firstEnd === NEVER) return this.weakCalls.every((call) => this.explains(call));

    for (let i = 0; i < threads.length; i++) {
      if (placed[i] === threads[i].length) continue;
      const call = threads[i][placed[i]];
      if (call.start > firstEnd) continue;
      const [result, next] = call.operation.model(state, ...call.args);
      if ((call.isUnfinished || same(result, call.result)) && this.succeedsAfter(i, call, next)) return true;
      if (call.isUnfinished && next !== state && this.succeedsAfter(i, call, state)) return true;
    }
    return false;
  }

  private succeedsAfter(thread: number, call: Call, state: unknown): boolean {
    this.placed[thread]++;
    this.order.push(call);
    this.states.push(state);
    if (this.succeedsFrom(state)) return true;
    this.placed[thread]--;
    this.order.pop();
    this.states.pop();
    return false;
  }

  private explains({ operation, args, start, end, result }: Call): boolean {
    const first = this.order.findLastIndex((call) => call.end < start) + 1;
    const last = this.order.findIndex((call) => call.start > end);
    return operation.explains(this.states.slice(first, last < 0 ? undefined : last + 1), result, ...args);
  }
}

/** The state after a history, given as the calls of each thread, or undefined if it is not linearizable. */
export function linearize(initial: unknown, history: Call[][]): unknown {
  const search = new Search(initial, history);
  return search.succeedsFrom(initial) ? search.states.at(-1) : undefined;
}
