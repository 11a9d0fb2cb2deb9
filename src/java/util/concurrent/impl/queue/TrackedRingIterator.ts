import { requireFunction } from "../../../../../core/checks.js";
import { Place, type TrackedRing } from "../../../../../storage/TrackedRing.js";
import { failExhausted, failNoCurrent } from "../../../impl/collection/iterators.js";
import { Iterator } from "../../../Iterator.js";
import type { Gate } from "./Gate.js";

/**
 * The iterator of `ArrayBlockingQueue`. As on the JVM, it fetches one element ahead and also notes the one after that.
 * If there is none, or the queue runs out there, it sees no later addition.
 */
export class TrackedRingIterator<E> extends Iterator<E> {
  private promised: E | null = null;
  /** The places of the element returned last, of the promised one, and of the one after it; or null. */
  private current: Place | null = null;
  private ahead: Place | null = null;
  private following: Place | null = null;
  /** How often the front had gone round an array as long as the capacity, at the latest step. */
  private lap: number;

  constructor(
    private readonly source: TrackedRing<E>,
    private readonly gate: Gate,
  ) {
    super();
    this.lap = Math.floor(source.taken / gate.capacity);
    this.fetch(source.size > 0 ? 0 : -1);
  }

  hasNext(): boolean {
    return this.promised !== null;
  }

  next(): E {
    const element = this.promised ?? failExhausted();
    this.current = this.ahead;
    this.fetch(this.followingIndex());
    return element;
  }

  override remove(): void {
    const place = this.current ?? failNoCurrent();
    this.current = null;
    this.followingIndex();
    this.gate.waking(this.source.remove(place));
  }

  override forEachRemaining(action: (element: E) => unknown): void {
    requireFunction(action, "the action");
    try {
      if (this.promised === null) return;
      action(this.promised);
      const index = this.followingIndex();
      if (index >= 0) this.source.forEachCell(index, this.gate.capacity, action);
    } finally {
      this.current = null;
      this.fetch(-1);
    }
  }

  /** Where the element after the promised one is now, or -1. An iterator that has fallen two laps behind gives up. */
  private followingIndex(): number {
    const lap = Math.floor(this.source.taken / this.gate.capacity);
    if (lap - this.lap > 1 || this.following?.update().ranOut) this.following = null;
    this.lap = lap;
    return this.following?.index ?? -1;
  }

  private fetch(index: number): void {
    const { source } = this;
    const found = index >= 0;
    this.promised = found ? source.ring.at(index) : null;
    this.ahead = found ? new Place(source, index) : null;
    this.following = found && index + 1 < source.size ? new Place(source, index + 1) : null;
  }
}
