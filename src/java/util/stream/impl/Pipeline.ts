/*
 * What runs a stream. All the stream objects of one chain share a pipeline, and each adds a stage to it.
 *
 *   stages:    filter    flatMap    map    sorted    limit    (terminal action)
 *            ^                    ^                ^
 *   feeds:   source               inner stream     sorted buffer
 *
 * A feed pushes elements into the stages from its own place on. Feeds form a stack, and only the top one runs: an inner
 * stream goes on top, and what must wait for everything before it (a sorted buffer, the second half of a `concat`) goes
 * at the bottom. So one loop runs any number of stages, with no recursion, and can pause after any element.
 */
import { requireFunction } from "../../../../core/checks.js";
import { ORDERED } from "../../impl/collection/characteristics.js";
import { Spliterator } from "../../Spliterator.js";

/** Gives `action` one more element, if there is one, and says whether there was. */
export type Advance<T = unknown> = (action: (element: T) => unknown) => boolean;

/** From an element to what is passed on. No element is undefined, so undefined passes nothing on. */
export type Stage<T> = (element: T) => unknown;

/** From the number of elements that enter a stage to the number that leave it. `NaN` is unknown. */
export type Resize = (size: number) => number;

type Feed = [advance: Advance, firstStage: number, inner?: Pipeline];

export const unknownSize = (): number => NaN;

export function advanceOver<T>(items: ArrayLike<T>): Advance<T> {
  let index = 0;
  return (action) => index < items.length && (action(items[index++]), true);
}

export class Pipeline extends Spliterator<unknown> {
  /** The one stream that may still be used, if any. */
  owner: object | null = null;
  parallel = false;
  readonly closers: (() => unknown)[] = [];
  readonly stages: Stage<never>[] = [];
  readonly feeds: Feed[] = [];
  readonly resizes: Resize[] = [];
  /** A feed that starts before this stage is no longer wanted. */
  private wantedFrom = 0;

  /** Adds elements that come after all that the stages so far pass on. */
  append(advance: Advance, resize: Resize): this {
    this.feeds.unshift([advance, this.stages.length]);
    this.resizes.push(resize);
    return this;
  }

  stopBefore(stage: number): undefined {
    this.wantedFrom = Math.max(this.wantedFrom, stage);
  }

  /** The number of elements, if it is known without running anything, or else `NaN`. */
  size(): number {
    return this.resizes.reduce((size, resize) => resize(size), 0);
  }

  /** Hands elements to `isLast` until it returns true, and says whether it did. */
  run(isLast: (element: never) => boolean): boolean {
    const { stages, feeds } = this;
    let paused = false;
    let feed: Feed | undefined;
    // The stages run inside the source's `tryAdvance`, which so notices if they change a fail-fast collection.
    const push = (element: unknown = null): void => {
      for (let i = feed![1]; i < stages.length; i++) if ((element = stages[i](element as never)) === undefined) return;
      paused = isLast(element as never);
    };
    while (!paused && (feed = feeds[feeds.length - 1])) {
      if (feed[1] < this.wantedFrom || !feed[0](push)) feeds.pop()![2]?.close();
    }
    return paused;
  }

  /** Drops what is left, closing the inner streams that are under way. */
  abandon(): void {
    this.stopBefore(Infinity);
    this.run(Boolean);
  }

  /** Runs every handler once, and throws the first error of any. */
  close(): void {
    const errors: unknown[] = [];
    this.owner = null;
    for (const closer of [() => this.abandon(), ...this.closers.splice(0)]) {
      try {
        closer();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  tryAdvance(action: (element: unknown) => unknown): boolean {
    requireFunction(action, "the action");
    return this.run((element) => (action(element), true));
  }

  trySplit(): null {
    return null;
  }

  /** Java's `Long.MAX_VALUE`, for "unknown". */
  estimateSize(): number {
    return 2 ** 63;
  }

  characteristics(): number {
    return ORDERED;
  }
}
