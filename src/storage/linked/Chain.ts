/*
 * The storage of `LinkedList`: elements in numbered slots, which `Links` joins into one circle.
 *
 *      first             end
 *        3 <-> 1 <-> 4 <-> 2 <-> 5 <-> (3)
 *        a     b     c     .     .
 *
 * Invariants: the slots from `first` up to `end` hold the elements; the rest, `end` among them, are free and hold
 * undefined. So adding or removing at an end only moves `first` or `end` round the circle, and changes no link.
 * Slot 0 is not in the circle: to callers it is the place after the last element.
 *
 * A slot keeps its number until the chain is trimmed, which `trim`, `pollFirst` and `pollLast` do when most are free.
 */
import { Links } from "./Links.js";

/** Up to this many slots are kept however few are in use, so that a queue that fills and empties does not allocate. */
const SLOTS_ALWAYS_KEPT = 1024;

function circleOfOne(): Links {
  const links = new Links();
  links.next = [0, 1];
  links.previous = [0, 1];
  return links;
}

export class Chain<E> {
  items: (E | undefined)[] = [undefined, undefined];
  size = 0;
  private links = circleOfOne();
  private first = 1;
  private end = 1;

  /** The slot of the next element, or 0 after the last. */
  after(slot: number): number {
    const next = this.links.next[slot];
    return next === this.end ? 0 : next;
  }

  /** The slot of the element before, which must exist. */
  before(slot: number): number {
    return this.links.previous[slot === 0 ? this.end : slot];
  }

  /** The slot of the element at `index`, from the nearer end; 0 for the index one past the last. */
  slotAt(index: number): number {
    if (index === this.size) return 0;
    const backwards = index > this.size >> 1;
    let slot = backwards ? this.end : this.first;
    for (let steps = backwards ? this.size - index : index; steps > 0; steps--) slot = this.links.step(slot, backwards);
    return slot;
  }

  peek(atFront: boolean): E | null {
    return this.items[atFront ? this.first : this.links.previous[this.end]] ?? null;
  }

  addFirst(element: E): void {
    const slot = this.links.previous[this.first];
    this.first = slot === this.end ? this.newSlot() : slot;
    this.items[this.first] = element;
    this.size++;
  }

  addLast(element: E): void {
    const slot = this.links.next[this.end];
    this.items[this.end] = element;
    this.end = slot === this.first ? this.newSlot() : slot;
    this.size++;
  }

  /** Inserts before the slot `successor`. */
  insert(element: E, successor: number): void {
    if (successor === 0) return this.addLast(element);
    const { first } = this;
    this.addFirst(element);
    if (successor === first) return;
    this.move(this.first, successor);
    this.first = first;
  }

  pollFirst(): E | null {
    if (this.size === 0) return null;
    const element = this.release(this.first);
    this.first = this.links.next[this.first];
    this.trim();
    return element;
  }

  pollLast(): E | null {
    if (this.size === 0) return null;
    this.end = this.links.previous[this.end];
    const element = this.release(this.end);
    this.trim();
    return element;
  }

  /** Frees the slot. The others keep their numbers. */
  remove(slot: number): E {
    if (slot === this.first) this.first = this.links.next[slot];
    else this.move(slot, this.first);
    return this.release(slot);
  }

  /** Gives memory back if seven slots in eight are free. Returns the number that the slot `held` has afterwards. */
  trim(held = 0): number {
    const { length } = this.items;
    return length > SLOTS_ALWAYS_KEPT && this.size < length >> 3 ? this.renumber(held) : held;
  }

  clear(): void {
    this.items = [undefined, undefined];
    this.size = 0;
    this.links = circleOfOne();
    this.first = this.end = 1;
  }

  /** Adds a free slot to the circle, just before `first`. */
  private newSlot(): number {
    const slot = this.items.push(undefined) - 1;
    this.links.insert(slot, this.first);
    return slot;
  }

  private move(slot: number, successor: number): void {
    this.links.remove(slot);
    this.links.insert(slot, successor);
  }

  private release(slot: number): E {
    const element = this.items[slot] as E;
    this.items[slot] = undefined;
    this.size--;
    return element;
  }

  private renumber(held: number): number {
    const { items, links, first, end } = this;
    let renumbered = 0;
    this.clear();
    for (let slot = first; slot !== end; slot = links.next[slot]) {
      if (slot === held) renumbered = this.end;
      this.addLast(items[slot] as E);
    }
    return renumbered;
  }
}
