/*
 * The storage of `ArrayBlockingQueue`: a ring that fills at the back, and in which a traversal can keep its place while
 * elements leave from anywhere.
 *
 *   position    0   1   2   3   4
 *               .   .   c   d   e          taken = 2
 *
 * Invariant: the element at index i has position `taken + i`. Leaving by the front changes nobody's position. Leaving
 * from further back lowers each later one, so that is noted in a list of removals, which a `Place` reads when it is next
 * asked. The ring holds only the newest of them; the older ones live as long as a place has yet to read them.
 */
import { equal } from "../core/equality.js";
import { Ring } from "./Ring.js";

/** One removal from behind the front. */
interface Removal {
  readonly position: number;
  /** The position of the front at the time. */
  readonly taken: number;
  readonly wasLast: boolean;
  next: Removal | null;
}

export class TrackedRing<E> {
  readonly ring = new Ring<E>(16);
  /** How many elements have left by the front. */
  taken = 0;
  timesEmptied = 0;
  newestRemoval: Removal = { position: -1, taken: 0, wasLast: false, next: null };

  get size(): number {
    return this.ring.size;
  }

  addLast(element: E): void {
    this.ring.addLast(element);
  }

  pollFirst(): E | null {
    const { ring } = this;
    const element = ring.pollFirst();
    if (element === null) return null;
    this.taken++;
    if (ring.head === ring.tail) this.timesEmptied++;
    return element;
  }

  /** Removes the element that the place was made for, if it is still there, and says whether it was. */
  remove(place: Place): boolean {
    const { ring } = this;
    if (place.update().vacated) return false;
    const { index } = place;
    this.noteRemoval(index, ring.size);
    ring.removeCell(ring.offset(ring.head, index));
    return true;
  }

  clear(): void {
    while (this.pollFirst() !== null);
  }

  /** Passes the first element to `receiver`, and then removes it, unless the receiver threw or has done so. */
  handOverFirst(receiver: (element: E) => void): void {
    const place = new Place(this, 0);
    receiver(this.ring.peekFirst()!);
    this.remove(place);
  }

  /**
   * Reads the positions from `index` to the present end, as if they were cells of a circular array of `length`. Each gives
   * what it holds when its turn comes, and nothing if it is free by then.
   */
  forEachCell(index: number, length: number, action: (element: E) => unknown): void {
    const end = this.taken + this.size;
    for (let position = this.taken + index; position < end; position++) {
      const distance = (position - this.taken) % length;
      const element = this.ring.at(distance < 0 ? distance + length : distance);
      if (element !== null) action(element);
    }
  }

  contains(o: unknown): boolean {
    return o != null && this.scan((element) => equal(o, element));
  }

  /** Removes the first element that equals `o`, and says whether there was one. */
  removeEqual(o: unknown): boolean {
    return o != null && this.scan((element, place) => equal(o, element) && this.remove(place));
  }

  /** Tests every element, then removes those that passed in one pass, and says whether there was one. */
  removeWhere(test: (element: E) => boolean): boolean {
    const passed: Place[] = [];
    this.scan((element, place) => {
      if (test(element)) passed.push(place);
      return false;
    });
    const doomed = passed.filter((place) => !place.update().vacated).map((place) => place.index);
    if (doomed.length === 0) return false;
    const { size } = this;
    doomed.forEach((index, gone) => this.noteRemoval(index - gone, size - gone));
    let gone = 0;
    this.ring.refill(
      this.ring.toArray().filter((_, index) => {
        const stays = index !== doomed[gone];
        if (!stays) gone++;
        return stays;
      }),
    );
    return true;
  }

  /**
   * Calls `visit` on each element until it returns true, and says whether it did. Whatever `visit`
   * changes, no element is skipped or visited twice, and no more are visited than there were at the start.
   */
  private scan(visit: (element: E, place: Place) => boolean): boolean {
    for (let index = 0, left = this.size; left > 0 && index < this.size; left--) {
      const place = new Place(this, index);
      if (visit(this.ring.at(index)!, place)) return true;
      index = place.update().vacated ? place.index : place.index + 1;
    }
    return false;
  }

  private noteRemoval(index: number, size: number): void {
    const { taken } = this;
    if (size === 1) this.timesEmptied++;
    if (index === 0) {
      this.taken++;
      return;
    }
    const removal = { position: taken + index, taken, wasLast: index === size - 1, next: null };
    this.newestRemoval.next = removal;
    this.newestRemoval = removal;
  }
}

/** Follows one element through the ring; once that is gone, the next one, and so on. Call `update` before reading it. */
export class Place {
  /** Whether the element that it was made for is gone. */
  vacated = false;
  /** Whether at some moment there was no next element to follow. */
  ranOut = false;
  private position: number;
  private lastRead: Removal;
  private readonly timesEmptied: number;

  constructor(
    private readonly source: TrackedRing<unknown>,
    index: number,
  ) {
    this.position = source.taken + index;
    this.lastRead = source.newestRemoval;
    this.timesEmptied = source.timesEmptied;
  }

  get index(): number {
    return this.position - this.source.taken;
  }

  update(): this {
    for (let removal = this.lastRead.next; removal !== null; removal = removal.next) {
      this.lastRead = removal;
      this.keepUpWith(removal.taken);
      if (this.position > removal.position) this.position--;
      else if (this.position === removal.position) {
        this.vacated = true;
        this.ranOut ||= removal.wasLast;
      }
    }
    this.keepUpWith(this.source.taken);
    this.ranOut ||= this.source.timesEmptied !== this.timesEmptied;
    return this;
  }

  private keepUpWith(front: number): void {
    if (this.position >= front) return;
    this.position = front;
    this.vacated = true;
  }
}
