/*
 * The ways of reading a `SharedLinkedBlockingQueue`. They read ahead as those of its namesake do: an iterator by one
 * element, and the loops by a batch. Between two reads they keep only a rank, and hold no lock.
 */
import { requireFunction } from "../../core/checks.js";
import { BATCH_SIZE } from "../../java/util/concurrent/impl/queue/nodeTraversals.js";
import { CONCURRENT, NONNULL, ORDERED } from "../../java/util/impl/collection/characteristics.js";
import { failExhausted, failNoCurrent } from "../../java/util/impl/collection/iterators.js";
import { SourceSpliterator } from "../../java/util/impl/collection/spliterators.js";
import { Iterator } from "../../java/util/Iterator.js";
import { checkWritable } from "../memory/computing.js";
import { valueOf } from "../memory/items.js";
import type { Place, RecordChain } from "../storage/RecordChain.js";
import type { SharedLine } from "../waiting/SharedLine.js";

export class Batches<E> {
  /** Once a batch has reached the end of the queue, all later ones are empty. */
  ended = false;
  private rank: number;

  /** It starts after `near`, or else at the head. */
  constructor(
    private readonly chain: RecordChain,
    private near: Place | null = null,
  ) {
    this.rank = near === null ? 0 : near.rank + 1;
  }

  read(limit = BATCH_SIZE): Place[] {
    if (this.ended) return [];
    const places = this.chain.read(this.rank, this.near, limit + 1);
    this.ended = places.length <= limit;
    if (this.ended) return places;
    this.near = places.pop()!;
    this.rank = this.near.rank;
    return places;
  }

  elementAt(place: Place): E {
    return valueOf(place.item, this.chain.region.codec);
  }

  forEach(action: (element: E) => unknown): void {
    while (!this.ended) for (const place of this.read()) action(this.elementAt(place));
  }

  /** Tests what is still there of a batch, then removes those that passed, even if a test threw, and so on. */
  removePassing(test: (element: E) => boolean): boolean {
    let changed = false;
    while (!this.ended) {
      const passed: Place[] = [];
      try {
        for (const place of this.read()) if (this.chain.holds(place) && test(this.elementAt(place))) passed.push(place);
      } finally {
        if (passed.length > 0 && this.chain.removeEach(passed)) changed = true;
      }
    }
    return changed;
  }
}

export class PlaceIterator<E> extends Iterator<E> {
  /** The element that `hasNext()` promises. */
  private ahead: Place | null;
  /** The element returned last, or null if there is none to remove. */
  private current: Place | null = null;

  /** A removal may let one of the `putters` in. */
  constructor(
    private readonly chain: RecordChain,
    private readonly putters: SharedLine,
  ) {
    super();
    this.ahead = chain.read(0, null, 1)[0] ?? null;
  }

  hasNext(): boolean {
    return this.ahead !== null;
  }

  next(): E {
    const place = this.ahead ?? failExhausted();
    this.ahead = this.chain.read(place.rank + 1, place, 1)[0] ?? null;
    this.current = place;
    return valueOf(place.item, this.chain.region.codec);
  }

  override remove(): void {
    checkWritable();
    this.chain.removeEach([this.current ?? failNoCurrent()]);
    this.current = null;
    this.putters.serve();
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    const { ahead } = this;
    if (ahead === null) return;
    this.ahead = null;
    const batches = new Batches<E>(this.chain, ahead);
    for (let batch = [ahead, ...batches.read(BATCH_SIZE - 1)]; batch.length > 0; batch = batches.read()) {
      this.current = batch.at(-1)!;
      for (const place of batch) action(batches.elementAt(place));
    }
  }
}

export class PlaceSpliterator<E> extends SourceSpliterator<E> {
  private readonly batches: Batches<E>;
  private estimate: number;

  constructor(chain: RecordChain) {
    super(ORDERED | NONNULL | CONCURRENT);
    this.batches = new Batches(chain);
    this.estimate = chain.size();
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    const [place] = this.batches.read(1);
    if (place === undefined) return false;
    this.estimate--;
    action(this.batches.elementAt(place));
    return true;
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    try {
      this.batches.forEach(action);
    } finally {
      this.batches.ended = true;
    }
  }

  estimateSize(): number {
    return this.batches.ended ? 0 : Math.max(0, this.estimate);
  }
}
