/*
 * What runs a stream. All the stream objects of one chain share a pipeline, and each adds a stage to it.
 *
 *   stages:    filter    flatMap    map    sorted    limit    (the terminal operation's action)
 *            ^                    ^                ^
 *   feeds:   source               inner stream     sorted buffer
 *
 * A feed gives elements to the stages from its own place on, and one loop takes each element through those stages. So a
 * chain of any length needs no call stack.
 *
 * The feeds form a stack, and the top one is read. An inner stream goes on top. What must wait for everything before it,
 * a sorted buffer or the second half of a `concat`, goes at the bottom.
 *
 * A source is read as the JVM reads it, which shows when a callback changes the source: by `tryAdvance` if the stream
 * may stop early or is pulled by an iterator, and otherwise by one call of `forEachRemaining`.
 */
import { verdict } from "../../../../core/checks.js";
import { asInt } from "../../../../core/primitives.js";
import { attempt, throwFirst } from "./closing.js";
import type { Source } from "./sources.js";

/**
 * A function of one element. The element's type changes from stage to stage, and the stream classes keep track of it.
 * This type is taken from a method, so that TypeScript accepts a function of any element type for it.
 */
export type Callback = { call(element: unknown): unknown }["call"];

/**
 * What a stage does with the result of its callback. The commonest operations have a kind of their own, so that the
 * loop can call the user's function with no wrapper round it.
 */
export const enum StageKind {
  /** Passes the element on if the result is true. */
  Filter,
  /** Passes the result on. */
  Map,
  /** Passes the result on as an `int`. */
  MapToInt,
  /** Passes the result on, unless it is undefined, which no element is. */
  MapOrDrop,
}

interface Stage {
  readonly kind: StageKind;
  readonly callback: Callback;
  next: Stage | null;
}

interface Feed {
  readonly source: Source<unknown>;
  /** The feed's elements enter the pipeline after this stage, or at its start if this is null. */
  readonly after: Stage | null;
  /** How many stages come before the place where its elements enter. */
  readonly position: number;
  /** The inner stream of a `flatMap`, which is closed when the feed ends. */
  readonly inner: Pipeline | null;
  below: Feed | null;
}

/** From the number of elements that enter a stage to the number that leave it, or -1 if that is not known. */
type Resize = (size: number) => number;

/**
 * An inner stream is read before its outer source's callback returns, as on the JVM, and that takes call stack. Past this
 * many `flatMap` stages in a row, the inner stream is read just after the callback has returned.
 */
const MOST_NESTED_FEEDS = 64;

/** What is left of an element after the stages from `first` on, or undefined if one of them kept it back. */
function passThrough(first: Stage | null, element: unknown): unknown {
  for (let stage = first; stage !== null; stage = stage.next) {
    const { kind, callback } = stage;
    const result = callback(element);
    if (kind === StageKind.Filter) {
      if (result !== true && (result === false || !verdict(result))) return undefined;
    } else if (kind === StageKind.Map) {
      element = result ?? null;
    } else if (kind === StageKind.MapToInt) {
      element = asInt(result, "the value");
    } else if ((element = result) === undefined) {
      return undefined;
    }
  }
  return element;
}

export class Pipeline implements Source<unknown> {
  /** The stream that the chain starts with. */
  firstStream: object | null = null;
  /** The one stream that may still be used, if any. */
  usableStream: object | null = null;
  parallel = false;

  private firstStage: Stage | null = null;
  private lastStage: Stage | null = null;
  private stageCount = 0;
  private top: Feed | null;
  private bottom: Feed;
  /** A feed whose position is less than this may be stopped early. */
  private mayStopBefore = 0;
  /** A feed whose position is less than this is no longer wanted. */
  private stoppedBefore = 0;
  /** Whether the number of elements follows from the source's size and `resizes`. */
  private sized = true;
  private resizes: Resize[] | null = null;
  private closeHandlers: (() => unknown)[] | null = null;

  constructor(private readonly source: Source<unknown>) {
    this.top = this.bottom = { source, after: null, position: 0, inner: null, below: null };
  }

  /** Adds a stage that passes on as many elements as it gets, or as `resize` says. */
  addSizedStage(kind: StageKind, callback: Callback): this {
    const stage = { kind, callback, next: null };
    if (this.lastStage === null) this.firstStage = stage;
    else this.lastStage.next = stage;
    this.lastStage = stage;
    this.stageCount++;
    return this;
  }

  /** Adds a stage after which the number of elements is not known. */
  addStage(kind: StageKind, callback: Callback): this {
    this.sized = false;
    return this.addSizedStage(kind, callback);
  }

  /** Says how the stage or feed that was added last changes the number of elements. */
  resize(resize: Resize): this {
    (this.resizes ??= []).push(resize);
    return this;
  }

  /** Adds a stage that gives the elements of a source in place of each element. A pipeline is closed after use. */
  addExpandingStage<T>(expand: (element: T) => Source<unknown> | null): this {
    this.addStage(StageKind.MapOrDrop, (element: T) => {
      const source = expand(element);
      if (source === null) return;
      const inner = source instanceof Pipeline ? source : null;
      this.top = { source: inner?.simplified() ?? source, after, position, inner, below: this.top };
    });
    const { lastStage: after, stageCount: position } = this;
    return this;
  }

  /** Adds elements that come after all that the stages so far pass on. */
  append(source: Source<unknown>): this {
    const feed = { source, after: this.lastStage, position: this.stageCount, inner: null, below: null };
    this.bottom = this.bottom.below = feed;
    return this;
  }

  /** Returns the function by which the stage to be added next, or the terminal operation, stops what feeds it. */
  makeStopper(): () => undefined {
    const end = (this.mayStopBefore = this.stageCount + 1);
    return () => {
      this.stoppedBefore = Math.max(this.stoppedBefore, end);
    };
  }

  /** The source itself if the pipeline adds nothing to it, or else the pipeline. */
  simplified(): Source<unknown> {
    return this.stageCount === 0 && this.top === this.bottom ? this.source : this;
  }

  /** It runs no stage, and holds only before the first element is read. */
  getExactSizeIfKnown(): number {
    const sourceSize = this.sized ? this.source.getExactSizeIfKnown() : -1;
    return this.resizes?.reduce((size, resize) => (size < 0 ? -1 : resize(size)), sourceSize) ?? sourceSize;
  }

  /** Reads the sources until one element has come through all the stages. */
  tryAdvance(action: Callback): boolean {
    this.mayStopBefore = Infinity;
    let first: Stage | null = null;
    let delivered = false;
    const take = (element: unknown): void => {
      const result = passThrough(first, element ?? null);
      if (result === undefined) return;
      delivered = true;
      action(result);
    };
    while (!delivered && this.top !== null) {
      const feed = this.top;
      first = this.firstStageOf(feed);
      if (feed.position < this.stoppedBefore || !feed.source.tryAdvance(take)) this.endFeed(feed);
    }
    return delivered;
  }

  forEachRemaining(action: Callback): void {
    try {
      while (this.top !== null) this.read(this.top, action, 0);
    } catch (error) {
      throwFirst([error, ...this.endAllFeeds()]);
    }
  }

  /** Reads the top feed to its end. If it is nested too deep, it stops when another feed comes on top. */
  private read(feed: Feed, action: Callback, depth: number): void {
    const { source, position } = feed;
    const first = this.firstStageOf(feed);
    const mayNest = depth < MOST_NESTED_FEEDS;
    const take = (element: unknown): void => {
      const result = passThrough(first, element ?? null);
      if (result !== undefined) action(result);
      else if (this.top !== feed && mayNest) this.readAbove(feed, action, depth + 1);
    };
    // The JVM reads an inner stream step by step even if the stage that may stop comes before the flatMap.
    const mayStop = this.mayStopBefore > (feed.inner === null ? position : 0);
    if (mayNest && !mayStop) source.forEachRemaining(take);
    else while (this.top === feed && position >= this.stoppedBefore && source.tryAdvance(take));
    if (this.top === feed) this.endFeed(feed);
  }

  private firstStageOf({ after }: Feed): Stage | null {
    return after === null ? this.firstStage : after.next;
  }

  private readAbove(floor: Feed, action: Callback, depth: number): void {
    while (this.top !== null && this.top !== floor) this.read(this.top, action, depth);
  }

  private endFeed({ source, inner, below }: Feed): void {
    this.top = below;
    // A pipeline that was stopped early may have inner streams of its own under way.
    if (inner !== null) inner.close();
    else if (source instanceof Pipeline) source.closeInnerStreams();
  }

  /** Returns what the close handlers of inner streams threw. */
  private endAllFeeds(): unknown[] {
    const errors: unknown[] = [];
    for (let feed = this.top; feed !== null; feed = feed.below) attempt(() => this.endFeed(feed), errors);
    return errors;
  }

  onClose(handler: () => unknown): void {
    (this.closeHandlers ??= []).push(handler);
  }

  /** Runs each handler once, those of the inner streams that are under way first. What is left can still be read. */
  close(): void {
    const handlers = this.closeHandlers;
    this.closeHandlers = null;
    if (handlers === null) return this.closeInnerStreams();
    const errors: unknown[] = [];
    for (const handler of [() => this.closeInnerStreams(), ...handlers]) attempt(handler, errors);
    if (errors.length > 0) throwFirst(errors);
  }

  private closeInnerStreams(): void {
    let errors: unknown[] | undefined;
    for (let feed = this.top; feed !== null; feed = feed.below) {
      const { inner } = feed;
      if (inner !== null) attempt(() => inner.close(), (errors ??= []));
    }
    if (errors?.length) throwFirst(errors);
  }
}
