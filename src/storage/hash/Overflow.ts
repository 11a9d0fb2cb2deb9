/*
 * An index of the entries that lie too deep in a hash chain to be reached by walking it.
 *
 *   direct     key -> slot                                 keys whose equality the built-in Map can decide
 *   families   hash -> class -> sorted   key -> [slots]    comparable keys, with their ties
 *                               loose    {slots}           the others, and comparable ones not yet sorted in
 *
 * It is keyed by whole hash codes, not by buckets, so growing the table leaves it alone. As on the JVM, `compareTo` is
 * trusted only within one class, and keys of other classes are all tried.
 *
 * A long chain cannot be walked to its end, or to the entry before another, either. So from the first deep entry on, this
 * also links every chain of the table backwards.
 *
 * Invariant: each indexed slot is in exactly one of the three. Adding and removing a slot run no user code before they
 * take effect: a new slot starts loose, and the next search of its family sorts it in.
 */
import { builtInKey, equal } from "../../core/equality.js";
import { defineHidden } from "../../core/hidden.js";
import { hasNaturalOrder, isTypeMismatch } from "../../core/naturalOrder.js";
import { Order } from "../../core/Order.js";
import { BPlusTree } from "../tree/BPlusTree.js";
import type { Place } from "../tree/Node.js";

interface Table {
  readonly version: number;
  readonly heads: Int32Array | null;
  keyAt(slot: number): unknown;
  nextInChain(slot: number): number;
}

export class Overflow {
  /** For each slot, the one before it in its chain; for the first of a chain, the last. */
  readonly previous: number[] = [];
  private readonly direct = new Map<unknown, number>();
  // Searching rearranges the families, and the table is a back link, so both are hidden from deep comparison.
  declare private readonly families: Map<number, Map<unknown, Family>>;
  declare private readonly table: Table;

  constructor(table: Table) {
    defineHidden(this, "families", new Map());
    defineHidden(this, "table", table);
    table.heads?.forEach((head) => {
      for (let slot = head; slot !== 0; slot = table.nextInChain(slot)) this.linked(slot, slot === head ? 0 : head);
    });
  }

  /** Takes note that `slot` is now the first or the last of the chain that began with `oldHead`, or was empty. */
  linked(slot: number, oldHead: number): void {
    const { previous } = this;
    while (previous.length <= slot) previous.push(0);
    previous[slot] = oldHead === 0 ? slot : previous[oldHead];
    previous[oldHead] = slot;
  }

  /** Takes note that `slot` has left its chain. `follower` came after it, or is the first if it was the last. */
  unlinked(slot: number, follower: number): void {
    this.previous[follower] = this.previous[slot];
  }

  add(slot: number, key: unknown, hash: number): void {
    const token = builtInKey(key);
    if (token !== undefined) return void this.direct.set(token, slot);
    const type = (key as object).constructor;
    const byType = this.families.get(hash) ?? new Map<unknown, Family>();
    const family = byType.get(type) ?? new Family(this.table, hasNaturalOrder(key));
    family.loose.add(slot);
    this.families.set(hash, byType.set(type, family));
  }

  /** Forgets the slot, if it is indexed. The table must be whole already, since the tidying up may call `compareTo`. */
  remove(slot: number, key: unknown, hash: number): void {
    const token = builtInKey(key);
    if (token !== undefined) return void this.direct.delete(token);
    const type = (key as object).constructor;
    const byType = this.families.get(hash);
    const family = byType?.get(type);
    if (byType === undefined || family === undefined || !family.has(slot)) return;
    if (family.size === 1) byType.delete(type);
    if (byType.size === 0) this.families.delete(hash);
    family.remove(slot, key);
  }

  /** The slot of the key, or 0. The answer is void if the table changed meanwhile. */
  find(key: unknown, hash: number): number {
    const token = builtInKey(key);
    if (token !== undefined) return this.direct.get(token) ?? 0;
    const { table } = this;
    const { version } = table;
    const byType = this.families.get(hash);
    if (byType === undefined) return 0;
    const ownType = (key as object).constructor;
    for (const [type, family] of byType) {
      for (const slot of type === ownType ? family.candidates(key) : family.slots()) {
        if (table.version !== version) return 0;
        if (equal(key, table.keyAt(slot))) return slot;
      }
    }
    return 0;
  }
}

/** The deep keys of one hash code and one class. */
class Family {
  readonly loose = new Set<number>();
  /** For each sorted slot, the list of ties that holds it. */
  private readonly ties = new Map<number, number[]>();
  /** Null if the keys cannot all be compared. */
  private sorted: BPlusTree<unknown, number[]> | null;

  constructor(
    private readonly table: Table,
    comparable: boolean,
  ) {
    this.sorted = comparable ? new BPlusTree(new Order(null)) : null;
  }

  get size(): number {
    return this.loose.size + this.ties.size;
  }

  has(slot: number): boolean {
    return this.loose.has(slot) || this.ties.has(slot);
  }

  slots(): Iterable<number> {
    return this.ties.size === 0 ? this.loose : [...this.ties.keys(), ...this.loose];
  }

  /** The slots whose keys may equal `key`. */
  candidates(key: unknown): Iterable<number> {
    if (this.sorted === null) return this.loose;
    for (const slot of [...this.loose]) if (this.loose.has(slot)) this.sortIn(slot);
    const place = this.locate(key);
    return place === null ? this.slots() : place.found ? [...place.value] : [];
  }

  remove(slot: number, key: unknown): void {
    const ties = this.ties.get(slot);
    if (ties === undefined) return void this.loose.delete(slot);
    this.ties.delete(slot);
    ties.splice(ties.indexOf(slot), 1);
    const place = this.locate(key);
    if (place?.found && place.value.length === 0) this.sorted?.remove(place);
  }

  private sortIn(slot: number): void {
    const key = this.table.keyAt(slot);
    const place = this.locate(key);
    if (place === null || this.table.keyAt(slot) !== key || !this.loose.delete(slot)) return;
    const ties = place.found ? place.value : [];
    if (!place.found) this.sorted?.insert(place, key, ties);
    ties.push(slot);
    this.ties.set(slot, ties);
  }

  /** Null if the family is not sorted. A hash map needs no order, so keys that turn out to have none just end it. */
  private locate(key: unknown): Place<unknown, number[]> | null {
    try {
      const place = this.sorted?.locate(key) ?? null;
      return this.sorted === null ? null : place;
    } catch (error) {
      if (!isTypeMismatch(error)) throw error;
      for (const slot of this.ties.keys()) this.loose.add(slot);
      this.ties.clear();
      return (this.sorted = null);
    }
  }
}
