/*
 * An index of the entries that lie too deep in a hash chain to be reached by walking it.
 *
 *   direct    key -> slot                        keys whose equality the built-in Map can decide
 *   groups    hash -> sorted   key -> [slots]    comparable keys of one class, with their ties
 *                     loose    {slots}           all others, and comparable ones not yet sorted in
 *
 * It is keyed by whole hash codes, not by buckets, so growing the table leaves it alone.
 *
 * Invariant: each indexed slot is in exactly one of the three. Adding and removing a slot run no user code before they
 * take effect: a new slot starts loose, and the next search of its group sorts it in.
 */
import { builtInKey, equal } from "../../java/lang/equality.js";
import { hasNaturalOrder } from "../../java/lang/naturalOrder.js";
import { Order } from "../Order.js";
import { SkipList } from "../ordered/SkipList.js";

interface Group {
  /** The class of the sorted keys: that of the first comparable key searched for. */
  type: unknown;
  readonly sorted: SkipList<unknown, number[]>;
  readonly loose: Set<number>;
  size: number;
}

interface Table {
  readonly version: number;
  keyAt(slot: number): unknown;
}

export class Overflow {
  private readonly direct = new Map<unknown, number>();
  private readonly groups = new Map<number, Group>();
  /** For each sorted slot, the list of ties that holds it. */
  private readonly ties = new Map<number, number[]>();

  constructor(private readonly table: Table) {}

  add(slot: number, key: unknown, hash: number): void {
    const token = builtInKey(key);
    if (token !== undefined) return void this.direct.set(token, slot);
    let group = this.groups.get(hash);
    if (group === undefined) {
      group = { type: null, sorted: new SkipList(new Order(null)), loose: new Set(), size: 0 };
      this.groups.set(hash, group);
    }
    group.loose.add(slot);
    group.size++;
  }

  /** Forgets the slot, if it is indexed. The table must be whole already, since the tidying up may call `compareTo`. */
  remove(slot: number, key: unknown, hash: number): void {
    const token = builtInKey(key);
    if (token !== undefined) return void this.direct.delete(token);
    const group = this.groups.get(hash);
    const ties = this.ties.get(slot);
    if (group === undefined || !(group.loose.delete(slot) || this.ties.delete(slot))) return;
    if (--group.size === 0) this.groups.delete(hash);
    if (ties === undefined) return;
    ties.splice(ties.indexOf(slot), 1);
    const place = group.sorted.locate(key);
    if (place.found && place.value.length === 0) group.sorted.remove(place);
  }

  /** The slot of the key, or 0. The answer is void if the table changed meanwhile. */
  find(key: unknown, hash: number): number {
    const token = builtInKey(key);
    if (token !== undefined) return this.direct.get(token) ?? 0;
    const group = this.groups.get(hash);
    if (group === undefined) return 0;
    const { version } = this.table;
    for (const slot of this.candidates(group, key as object)) {
      if (this.table.version !== version) break;
      if (equal(key, this.table.keyAt(slot))) return slot;
    }
    return 0;
  }

  private candidates(group: Group, key: object): number[] {
    if (hasNaturalOrder(key) && key.constructor === (group.type ??= key.constructor)) {
      this.sortIn(group);
      return [...(group.sorted.get(key) ?? []), ...group.loose];
    }
    const slots = [...group.loose];
    for (const place = group.sorted.edge(false); place.toKeyAfter(); place.index++) {
      for (const slot of place.value) slots.push(slot);
    }
    return slots;
  }

  private sortIn({ type, sorted, loose }: Group): void {
    for (const slot of [...loose]) {
      const key = this.table.keyAt(slot) as object;
      if (!loose.has(slot) || key.constructor !== type || !hasNaturalOrder(key)) continue;
      const place = sorted.locate(key);
      if (this.table.keyAt(slot) !== key || !loose.delete(slot)) continue;
      const ties = place.found ? place.value : [];
      if (!place.found) sorted.insert(place, key, ties);
      ties.push(slot);
      this.ties.set(slot, ties);
    }
  }
}
