/*
 * The storage of the linked list and the linked queues: elements in slots, ordered by `Links`.
 *
 * Invariants: a slot is either linked and holds an element, or free and holds undefined. Slot 0 holds undefined, so
 * reading an end of an empty chain gives that. An empty chain keeps no more than a few free slots.
 */
import type { Links } from "./Links.js";

const SPARE_SLOTS = 64;

export class Chain<E, L extends Links = Links> {
  items: (E | undefined)[] = [undefined];
  size = 0;
  private free: number[] = [];

  constructor(readonly links: L) {}

  /** Inserts before the slot `successor`; before 0 is at the back. */
  insert(element: E, successor: number): void {
    const slot = this.free.pop() ?? this.items.length;
    this.items[slot] = element;
    this.links.insert(slot, successor);
    this.size++;
  }

  remove(slot: number): E {
    const element = this.items[slot] as E;
    this.items[slot] = undefined;
    this.links.remove(slot);
    this.free.push(slot);
    if (--this.size === 0 && this.items.length > SPARE_SLOTS) this.clear();
    return element;
  }

  add(element: E, atFront: boolean): void {
    this.insert(element, atFront ? this.links.next[0] : 0);
  }

  peek(atFront: boolean): E | null {
    return this.items[this.links.step(0, !atFront)] ?? null;
  }

  poll(atFront: boolean): E | null {
    return this.size === 0 ? null : this.remove(this.links.step(0, !atFront));
  }

  /** The slot of the element at `index`, from the nearer end; 0 for the index one past the last. */
  slotAt(index: number): number {
    const backwards = index > this.size >> 1;
    let slot = 0;
    for (let steps = backwards ? this.size - index : index + 1; steps > 0; steps--)
      slot = this.links.step(slot, backwards);
    return slot;
  }

  clear(): void {
    this.items = [undefined];
    this.free = [];
    this.size = 0;
    this.links.clear();
  }
}
