/*
 * One seed is one structure and a row of schedules on it, so that later ones meet memory that is used again and threads
 * whose views are out of date. In a schedule, three threads make a few calls each, and the observer then reads all that
 * is there. In the last one a thread is stopped for good, at some access. Its history is judged as it stands, and once
 * more after the thread has been let go, as that of a thread which was only slow.
 */
import { inspect } from "node:util";
import { Dice } from "./Dice.js";
import { type Call, linearize } from "./history.js";
import { callsOf, Library, type Patch } from "./Library.js";
import { Scheduler, Violation } from "./Scheduler.js";

const SCHEDULES_PER_SEED = 10;

/** One shared class, as the checker sees it. */
export interface Subject {
  /** The name under which it is exported. */
  name: string;
  /** They make its parts so small that a few calls fill them. */
  sizes: Patch[];
  /** Functions of its source that the schedules must reach. */
  events: string[];
  /** More of them, which a few hundred schedules may miss. */
  rareEvents?: string[];
  /** At least 2. Fewer than usual suit a class that has no memory to reuse, and give more stops. */
  schedulesPerSeed?: number;
  /** Creates a structure with the given exports. */
  create(exports, dice: Dice): Trial;
}

export interface Trial {
  structure: { handle: unknown };
  isCramped?: boolean;
  /** The model's state for the new structure. */
  state: unknown;
  /** Calls that fill it before the first schedule. */
  preparation: Call[];
  /** Gives a source of calls for one schedule, which starts from `state`. */
  callsFrom(state): () => Call;
  /** Calls that read all of it. */
  inspection(): Call[];
  /** Judges the latest schedule, if `linearize` of history.ts cannot. */
  linearize?: typeof linearize;
}

const show = (value) => (value?.operation ? showCall(value) : inspect(value, { breakLength: Infinity, compact: true }));
const showCall = ({ operation, args }: Call) => `${operation.name}(${args.map(show).join(", ")})`;

function showHistory({ threads, observer }: Scheduler): string[] {
  const calls = [...threads, observer].flatMap(({ name, calls }) => calls.map((call) => ({ ...call, name })));
  const outcome = (call) => (call.isUnfinished || !call.end ? "unfinished" : (call.refusal ?? show(call.result)));
  return calls
    .filter(({ start }) => start > 0)
    .sort((a, b) => a.start - b.start)
    .map(
      (call) => `  ${`${call.start}-${call.end || ""}`.padEnd(8)}${call.name}: ${showCall(call)} → ${outcome(call)}`,
    );
}

export class Explorer {
  /** How many schedules have run, how many of them stopped a thread, and how many calls were refused, by exception. */
  readonly counts: Record<string, number> = { schedules: 0, stops: 0 };
  private readonly scheduler: Scheduler;

  /** After a violation its threads are in the middle of calls, so it cannot be used again. */
  constructor(
    private readonly subject: Subject,
    faults: Patch[] = [],
  ) {
    this.scheduler = new Scheduler(new Library([...subject.sizes, ...faults]));
  }

  /** Runs seed after seed until it has run this many schedules. Returns its counts, and those of the subject's events. */
  explore(schedules: number, firstSeed = 1): Record<string, number> {
    const events = [...this.subject.events, ...(this.subject.rareEvents ?? [])];
    const before = events.map(callsOf);
    for (let seed = firstSeed; this.counts.schedules < schedules; seed++) this.run(seed);
    return { ...this.counts, ...Object.fromEntries(events.map((name, i) => [name, callsOf(name) - before[i]])) };
  }

  /** Runs the schedules of one seed. It throws a `Violation` that tells the whole of the first one that fails. */
  run(seed: number, trace: (line: string) => void = null): void {
    const { scheduler, subject } = this;
    const dice = new Dice(seed);
    const trial = subject.create(scheduler.observer.exports, dice);
    let { state } = trial;
    let [schedule, steps] = [0, 0];
    const last = subject.schedulesPerSeed ?? SCHEDULES_PER_SEED;
    scheduler.trace = trace;
    scheduler.isCramped = trial.isCramped ?? false;
    scheduler.observer.subject = trial.structure;
    for (const thread of scheduler.threads)
      thread.subject = thread.exports[subject.name].attach(trial.structure.handle);
    try {
      scheduler.start([[], [], []]);
      state = this.judge(trial, state, trial.preparation);
      while (++schedule <= last) {
        trace?.(`schedule ${schedule}`);
        const nextCall = trial.callsFrom(state);
        scheduler.start(scheduler.threads.map(() => [nextCall(), nextCall(), nextCall(), nextCall()]));
        const stopAt = schedule === last ? dice.below(Math.ceil(steps / (last - 1))) : Infinity;
        steps += scheduler.run(dice, stopAt);
        if (scheduler.stopped !== null) {
          this.judge(trial, state, trial.inspection());
          this.counts.stops++;
          scheduler.revive();
          scheduler.run(dice);
        }
        state = this.judge(trial, state, trial.inspection());
        this.count();
        if (trace) showHistory(scheduler).forEach((line) => trace(line));
      }
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
      const report = [
        `${subject.name}, seed ${seed}, schedule ${schedule}: ${error.message}`,
        `Before it: ${show(state)}`,
        ...showHistory(scheduler),
        `To see each switch: npm run ts test/workers/checker/run.ts ${subject.name} seed ${seed}`,
      ];
      throw new Violation(report.join("\n"), error.cause && { cause: error.cause });
    }
  }

  /** Has the observer make `calls`, and returns the state after the whole history. */
  private judge(trial: Trial, state: unknown, calls: Call[]): unknown {
    for (const call of calls) this.scheduler.observe(call);
    const after = (trial.linearize ?? linearize)(state, this.scheduler.history);
    if (after === undefined) throw new Violation("no order of these calls gives their results");
    return after;
  }

  private count(): void {
    this.counts.schedules++;
    for (const calls of this.scheduler.history) {
      for (const { refusal } of calls) if (refusal !== null) this.counts[refusal] = (this.counts[refusal] ?? 0) + 1;
    }
  }
}

/** Plants a fault, and returns how many schedules it takes to find it: `Infinity` if `limit` are not enough. */
export function schedulesToFind(subject: Subject, fault: Patch, limit: number): number {
  const explorer = new Explorer(subject, [fault]);
  try {
    explorer.explore(limit);
    return Infinity;
  } catch (error) {
    if (!(error instanceof Violation)) throw error;
    return explorer.counts.schedules + 1;
  }
}
