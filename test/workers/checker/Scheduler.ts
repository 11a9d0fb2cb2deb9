/*
 * Runs three simulated threads, one at a time, and switches between them at accesses to shared memory that the dice
 * choose. Runs are short and long in turn: some faults need two threads in step, and others need one to stand still at
 * one spot while another does a great deal.
 *
 * The clock creeps while threads run, and jumps to the next deadline when all sleep. So a time-out costs nothing, and
 * is never the cure for a lost wake-up: a sleeper that nobody woke is noticed before the jump.
 */
import type { Dice } from "./Dice.js";
import { Call, type Operation, OUT_OF_BOUNDS } from "./history.js";
import { ASLEEP, Host, type Sleeper, type World } from "./Host.js";
import { type Library, places } from "./Library.js";
import { invoke, turn, Unpausable } from "./runtime.js";

const MILLIS_PER_SWITCH = 1 / 16;
/** No schedule comes near this, unless it is in a loop. */
const MOST_STEPS = 300_000;
/** The steps of a turn that is counted in calls, which has to end even if one of them does not. */
const LONGEST_TURN = 4096;
/** How long the waiters have to notice a change whose writer was stopped before it could tell them. */
const GRACE_MILLIS = 300;
/** A thread that blocks for no longer than this is not waiting to be woken. */
const NAP_MILLIS = 5;
/** A thread that reads the clock this often in one call is spinning. */
const READINGS_OF_A_SPIN = 16;

/** A fault of the library, as opposed to one of the checker. */
export class Violation extends Error {}

/** Says that a call is still waiting at an instant when all threads sleep. */
const STILL_WAITING: Operation = {
  name: "still waiting in",
  run() {},
  model: (state, { operation, args }) => [operation.mustWait(state, ...args), state],
  explains: undefined,
  mustWait: undefined,
};

export class Thread extends Host {
  readonly exports;
  /** Its own object for the shared structure. */
  subject;
  calls: Call[] = [];
  current: Call | null = null;
  steps: Generator<number> | null = null;
  clockReadings = 0;

  constructor(
    readonly name: string,
    world: World,
    library: Library,
    isPage?: boolean,
  ) {
    super(world, isPage);
    this.exports = library.load(this.globals);
  }
}

export class Scheduler implements World {
  clock = 0;
  sleepers: Sleeper[] = [];
  readonly threads: Thread[];
  /** Creates the structure, and looks at it when the others sleep or have finished. It is never scheduled. */
  readonly observer: Thread;
  stopped: Thread | null = null;
  /** Whether any thread has been stopped since `start`, which is the only excuse for a lock's time-out. */
  hasStopped = false;
  /** Whether the structure has so little memory that it may run out. */
  isCramped = false;
  /** Receives a line for each switch. */
  trace: ((line: string) => void) | null = null;
  private moments = 0;
  /** Of the running thread's turn: how many calls it may still finish, and how many steps it has given back. */
  private callsLeft = Infinity;
  private unused = 0;
  private lastChangeAt = 0;
  private sleepersOfStopped: Sleeper[] = [];

  constructor(library: Library) {
    turn.left = MOST_STEPS;
    this.threads = ["A", "B", "C"].map((name) => new Thread(name, this, library, name === "C"));
    this.observer = new Thread("observer", this, library);
  }

  get history(): Call[][] {
    return [...this.threads, this.observer].map(({ calls }) => calls);
  }

  clockWasRead(thread: Thread): void {
    if (++thread.clockReadings < READINGS_OF_A_SPIN) return;
    this.endTurn();
    if (this.stopped !== null) this.clock += 1000;
  }

  /** Gives each thread its calls. */
  start(calls: Call[][]): void {
    this.moments = 0;
    this.hasStopped = false;
    this.observer.calls = [];
    this.threads.forEach((thread, i) => {
      thread.calls = calls[i];
      thread.steps = this.stepsOf(thread);
      thread.isAwake = true;
    });
  }

  private *stepsOf(thread: Thread) {
    for (const call of thread.calls) {
      this.begin(thread, call);
      try {
        const result = yield* invoke(call.operation.run, thread.subject, ...call.args, thread.exports);
        call.result = result instanceof thread.globals.Promise ? yield* thread.outcomeOf(result) : result;
      } catch (error) {
        this.refuse(thread, call, error);
      }
      this.finish(thread, call);
    }
  }

  /** Makes a call as the observer, in one step. */
  observe(call: Call): void {
    const { observer } = this;
    observer.calls.push(call);
    this.begin(observer, call);
    turn.left = MOST_STEPS;
    try {
      call.result = call.operation.run(observer.subject, ...call.args, observer.exports);
    } catch (error) {
      this.refuse(observer, call, error);
    }
    this.finish(observer, call);
  }

  private begin(thread: Thread, call: Call): void {
    thread.current = call;
    thread.clockReadings = 0;
    call.start = ++this.moments;
  }

  private finish(thread: Thread, call: Call): void {
    thread.current = null;
    call.end = ++this.moments;
    call.isUnfinished = false;
    this.lastChangeAt = this.clock;
    if (--this.callsLeft === 0) this.endTurn();
  }

  private refuse(thread: Thread, call: Call, error): void {
    if (error instanceof Unpausable) throw error;
    const isTimeOut = error.name === "IllegalStateException" && error.message.includes("lockTimeout");
    if (error.name.endsWith(OUT_OF_BOUNDS)) call.result = OUT_OF_BOUNDS;
    else if (isTimeOut ? this.hasStopped : error.name === "OutOfMemoryError" && this.isCramped)
      call.refusal = error.name;
    else throw new Violation(`${call.operation.name} threw in ${thread.name}: ${error}`, { cause: error });
  }

  /**
   * Runs until every thread that is not stopped has made its calls, and returns how many steps that took. It stops the
   * thread that makes step `stopAt`.
   */
  run(dice: Dice, stopAt = Infinity): number {
    const longestRun = dice.pick([2, 4, 5, 6, 7, 8]);
    const hasWholeCalls = !dice.oneIn(3);
    // Where plain accesses count for little, more of the switches come just before and after locks.
    turn.plainCost = dice.oneIn(2) && stopAt === Infinity ? 1 / 16 : 1;
    let steps = 0;
    let thread: Thread | null = null;
    while ((thread = this.choose(dice, thread)) !== null) {
      if (steps > MOST_STEPS) throw new Violation("the threads run for ever");
      this.callsLeft = hasWholeCalls && dice.oneIn(3) ? 1 + dice.below(3) : Infinity;
      const length = this.callsLeft < Infinity ? LONGEST_TURN : dice.below(2 << dice.below(longestRun));
      const allowed = Math.min(length, Math.max(stopAt - steps, 0));
      const place = this.resume(thread, allowed);
      steps += Math.max(allowed - Math.max(turn.left, 0) - this.unused, 1);
      if (steps >= stopAt && place >= 0) {
        this.stop(thread);
        stopAt = Infinity;
      }
    }
    turn.left = MOST_STEPS;
    return steps;
  }

  /** Makes the running thread pause at its next access. */
  private endTurn(): void {
    if (!turn.isScheduled) return;
    this.unused += Math.max(turn.left, 0);
    turn.left = 0;
  }

  private resume(thread: Thread, allowed: number): number | undefined {
    turn.left = allowed;
    this.unused = 0;
    turn.isScheduled = true;
    try {
      const { value: place, done } = thread.steps.next();
      if (done) thread.steps = null;
      this.trace?.(`${thread.name} ${done ? "ends" : place === ASLEEP ? "sleeps" : `pauses before ${places[place]}`}`);
      return place;
    } finally {
      turn.isScheduled = false;
    }
  }

  /** Another thread than `last` if there is one that can run; null once all have finished. */
  private choose(dice: Dice, last: Thread | null): Thread | null {
    const { threads } = this;
    this.advanceTo(this.clock + MILLIS_PER_SWITCH);
    for (;;) {
      let [chosen, candidates] = [last !== null && this.canRun(last) ? last : null, 0];
      for (const thread of threads)
        if (thread !== last && this.canRun(thread) && dice.oneIn(++candidates)) chosen = thread;
      if (chosen !== null) return chosen;
      const sleeping = threads.filter((thread) => thread.steps !== null && thread !== this.stopped);
      if (sleeping.length === 0) return null;
      this.noteSleepers(sleeping);
      this.skipSleep();
    }
  }

  private canRun(thread: Thread): boolean {
    return thread.steps !== null && thread.isAwake && thread !== this.stopped;
  }

  /** Puts in the history that these threads wait, so that the search must find a state in which they have to. */
  private noteSleepers(threads: Thread[]): void {
    const blocked = threads.find(({ isBlocked }) => isBlocked);
    const isNapping = this.sleepers.some(({ host, deadline }) => host.isBlocked && deadline - this.clock <= NAP_MILLIS);
    if (blocked && !isNapping && !this.hasStopped) {
      throw new Violation(`${blocked.name} waits for a lock, and nobody will wake it`);
    }
    if (blocked || (this.hasStopped && this.clock - this.lastChangeAt < GRACE_MILLIS)) return;
    if (this.observer.calls.at(-1)?.end === this.moments) return;
    for (const { current } of threads) {
      const note = new Call(STILL_WAITING, [current]);
      [note.start, note.end, note.result] = [++this.moments, ++this.moments, true];
      this.observer.calls.push(note);
    }
  }

  private skipSleep(): void {
    const deadline = Math.min(...this.sleepers.map((sleeper) => sleeper.deadline));
    if (deadline === Infinity) throw new Violation("all threads sleep for ever");
    if (this.clock - this.lastChangeAt > 3_600_000) throw new Violation("no call has ended in an hour");
    const endOfGrace = this.lastChangeAt + GRACE_MILLIS;
    this.advanceTo(this.hasStopped && this.clock < endOfGrace ? Math.min(deadline, endOfGrace) : deadline);
  }

  private advanceTo(time: number): void {
    this.clock = time;
    if (!this.sleepers.some(({ deadline }) => deadline <= time)) return;
    const due = this.sleepers.filter(({ deadline }) => deadline <= time);
    this.sleepers = this.sleepers.filter(({ deadline }) => deadline > time);
    for (const sleeper of due) sleeper.wake("timed-out");
  }

  /** As `terminate` does: the thread runs no `finally`, and sleeps on nothing. */
  private stop(thread: Thread): void {
    this.trace?.(`${thread.name} is stopped`);
    this.stopped = thread;
    this.hasStopped = true;
    this.lastChangeAt = this.clock;
    Object.assign(thread.current, { end: ++this.moments, isUnfinished: true });
    this.sleepersOfStopped = this.sleepers.filter(({ host }) => host === thread);
    this.sleepers = this.sleepers.filter(({ host }) => host !== thread);
  }

  /** Lets the stopped thread go on, as if it had only been very slow. */
  revive(): void {
    this.trace?.(`${this.stopped.name} goes on`);
    this.sleepers.push(...this.sleepersOfStopped.map((sleeper) => Object.assign(sleeper, { deadline: this.clock })));
    this.stopped = null;
  }
}
