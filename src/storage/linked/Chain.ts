/*
 * The storage of `LinkedList`: elements in numbered slots, ordered by `Links`.
 *
 *   items   [ -  b  .  a  . ]        in order: 3, 1        free: 4, 2
 *
 * Invariants: a slot is either linked and holds an element, or free and holds undefined. The free slots are strung
 * together through `links.next`. Slot 0 holds undefined, so reading an end of an empty chain gives that.
 *
 * A slot keeps its number until the chain is trimmed, which `trim`, `pollFirst` and `pollLast` do when most are free.
 */
import { Links } from "./Links.js";

/** Up to this many slots are kept however few are in use, so that a queue that fills and empties does not allocate. */
const SLOTS_ALWAYS_KEPT = 1024;

export class Chain<E> {
  items: (E | undefined)[] = [undefined];
  size = 0;
  /** The first free slot, or 0. */
  private free = 0;

  constructor(readonly links = new Links()) {}

  /** Inserts before the slot `successor`; before 0 is at the back. */
  insert(element: E, successor: number): void {
    const { items, links } = this;
    let slot = this.free;
    if (slot === 0) slot = items.length;
    else this.free = links.next[slot];
    items[slot] = element;
    links.insert(slot, successor);
    this.size++;
  }

  /** Frees the slot, whose links mean nothing from then on. The other slots keep their numbers. */
  remove(slot: number): E {
    const { items, links } = this;
    const element = items[slot] as E;
    items[slot] = undefined;
    links.remove(slot);
    links.next[slot] = this.free;
    this.free = slot;
    this.size--;
    return element;
  }

  addFirst(element: E): void {
    this.insert(element, this.links.next[0]);
  }

  addLast(element: E): void {
    this.insert(element, 0);
  }

  pollFirst(): E | null {
    return this.pollSlot(this.links.next[0]);
  }

  pollLast(): E | null {
    return this.pollSlot(this.links.previous[0]);
  }

  add(element: E, atFront: boolean): void {
    this.insert(element, atFront ? this.links.next[0] : 0);
  }

  peek(atFront: boolean): E | null {
    return this.items[this.links.step(0, !atFront)] ?? null;
  }

  poll(atFront: boolean): E | null {
    return this.pollSlot(this.links.step(0, !atFront));
  }

  /** The slot of the element at `index`, from the nearer end; 0 for the index one past the last. */
  slotAt(index: number): number {
    const backwards = index > this.size >> 1;
    let slot = 0;
    for (let steps = backwards ? this.size - index : index + 1; steps > 0; steps--)
      slot = this.links.step(slot, backwards);
    return slot;
  }

  /** Gives memory back if seven slots in eight are free. Returns the number that the slot `held` has afterwards. */
  trim(held = 0): number {
    const { length } = this.items;
    return length > SLOTS_ALWAYS_KEPT && this.size < length >> 3 ? this.renumber(held) : held;
  }

  clear(): void {
    this.items = [undefined];
    this.free = 0;
    this.size = 0;
    this.links.clear();
  }

  private pollSlot(slot: number): E | null {
    if (slot === 0) return null;
    const element = this.remove(slot);
    this.trim();
    return element;
  }

  private renumber(held: number): number {
    const { items } = this;
    const { next } = this.links;
    let renumbered = 0;
    this.clear();
    for (let slot = next[0]; slot !== 0; slot = next[slot]) {
      this.addLast(items[slot] as E);
      if (slot === held) renumbered = this.size;
    }
    return renumbered;
  }
}
