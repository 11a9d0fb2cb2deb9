/* The stages that have more than one source. */
import { Cell, Dependent, Failure } from "./Cell.js";
import { Relay, Rule, Stage, type StageFunction, type Venue } from "./Stage.js";

/** Stands for a stage among the dependents of its second source. */
class Deputy extends Dependent {
  constructor(
    source: Cell,
    private readonly stage: Stage,
  ) {
    super(source);
  }

  fire(): Cell | null {
    return this.stage.fire();
  }
}

abstract class TwoSourceStage extends Stage {
  /** Each source fires the stage, and only one of those calls may act. */
  private fired = false;

  constructor(
    first: Cell,
    protected readonly second: Cell,
    target: Cell,
    rule: Rule,
    fn: StageFunction,
    venue: Venue | null,
  ) {
    super(first, target, rule, fn, venue);
  }

  protected abstract get isReady(): boolean;

  override fire(): Cell | null {
    if (this.fired || !this.isReady) return null;
    this.fired = true;
    return super.fire();
  }

  protected override helpSources(): void {
    for (const source of [this.second, this.source]) if (source.isDone) source.runDependents();
  }
}

/** Waits for both sources, even if one has failed. If both have, the first one's exception counts. */
export class BothStage extends TwoSourceStage {
  private readyAtOnce = false;

  override start(): void {
    const { source, second } = this;
    this.readyAtOnce = this.isReady;
    if (this.readyAtOnce) return void this.fire();
    if (!source.isDone) source.add(this);
    if (!second.isDone) second.add(new Deputy(second, this));
  }

  protected get isReady(): boolean {
    return this.source.isDone && this.second.isDone;
  }

  protected override input(): unknown {
    const first = this.source.outcome;
    const second = this.second.outcome;
    return second instanceof Failure && !(first instanceof Failure) ? second : first;
  }

  protected override needsExecutor(input: unknown): boolean {
    return this.readyAtOnce || super.needsExecutor(input);
  }

  protected override callWithValue(value: unknown): unknown {
    const { fn } = this;
    return fn(value, this.second.outcome);
  }
}

/** Acts on the first of two sources to be done. It is started only while neither is. */
export class EitherStage extends TwoSourceStage {
  override start(): void {
    race([this, new Deputy(this.second, this)], this.target);
  }

  protected get isReady(): boolean {
    return true;
  }

  protected override input(): unknown {
    return (this.source.isDone ? this.source : this.second).outcome;
  }

  protected override needsExecutor(): boolean {
    return true;
  }
}

function race(racers: Dependent[], target: Cell): void {
  for (const racer of racers) racer.source.add(racer);
  target.racers = racers;
}

/** Gives `target` the outcome of the first of `sources` to be done. */
export function followAny(sources: Cell[], target: Cell): void {
  const done = sources.find((source) => source.isDone);
  if (done !== undefined) return void new Relay(done, target).fire();
  const racers = sources.map((source) => new Relay(source, target));
  race(racers, target);
}

function doNothing(): void {}

/** Completes `target` once the sources from `from` up to `to` are done. They are joined in pairs, as a balanced tree. */
export function followAll(sources: Cell[], target: Cell, from = 0, to = sources.length): Cell {
  const half = (start: number, end: number): Cell =>
    end - start === 1 ? sources[start] : followAll(sources, new Cell(), start, end);
  const middle = (from + to + 1) >> 1;
  const first = half(from, middle);
  new BothStage(first, middle === to ? first : half(middle, to), target, Rule.Run, doNothing, null).start();
  return target;
}
