/*
 * A doubly linked order over numbered slots, kept in arrays. Slot 0 is both ends:
 *
 *   0 <-> 3 <-> 1 <-> 2 <-> 0
 *
 * Numbers in place of node objects cost the collector nothing, cannot keep a dead neighbour alive, and let two long
 * lists be compared deeply without recursion. The owner allots the slots: a new one is never past the arrays' end.
 */
export class Links {
  next = [0];
  previous = [0];

  /** The slot after or before `slot`; from 0, the first or the last. */
  step(slot: number, backwards: boolean): number {
    return backwards ? this.previous[slot] : this.next[slot];
  }

  /** Puts `slot` before `successor`; before 0 is at the back. */
  insert(slot: number, successor: number): void {
    const predecessor = this.previous[successor];
    this.next[slot] = successor;
    this.previous[slot] = predecessor;
    this.next[predecessor] = this.previous[successor] = slot;
  }

  remove(slot: number): void {
    const successor = this.next[slot];
    const predecessor = this.previous[slot];
    this.next[predecessor] = successor;
    this.previous[successor] = predecessor;
  }

  clear(): void {
    this.next = [0];
    this.previous = [0];
  }
}
