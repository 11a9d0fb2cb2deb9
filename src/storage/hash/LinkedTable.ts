/* The table of `LinkedHashMap` and `LinkedHashSet`: a plain one whose slots are also linked in iteration order. */
import { Links } from "../linked/Links.js";
import type { HashTable } from "./HashTable.js";
import { PlainTable } from "./PlainTable.js";

export type End = "first" | "last";

export class LinkedTable<K, V> extends PlainTable<K, V> {
  declare links: Links;
  /** Where an entry goes when it is reached: nowhere in insertion order, and last in access order. */
  reachedGoes: End | null = null;

  constructor(loadFactor: number) {
    super(loadFactor);
    this.links = new Links();
  }

  override touch(slot: number): void {
    if (this.reachedGoes !== null) this.move(slot, this.reachedGoes);
  }

  /** The first or the last slot; 0 if there is none. */
  slotAt(end: End): number {
    return this.links.step(0, end === "last");
  }

  /** Runs `put`, during which the entry that is inserted or reached goes to the given end. */
  placingAt<T>(end: End, put: () => T): T {
    const usual = this.reachedGoes;
    this.reachedGoes = end;
    try {
      return put();
    } finally {
      this.reachedGoes = usual;
    }
  }

  protected override insert(key: K, hash: number, value: V, depth: number, atHead: boolean): number {
    const slot = super.insert(key, hash, value, depth, atHead);
    if (this.reachedGoes === "first") this.move(slot, "first");
    return slot;
  }

  protected override copyEntriesOf(source: HashTable<K, V>): void {
    super.copyEntriesOf(source);
    const { next, previous } = source.links as Links;
    this.links.next = next.slice();
    this.links.previous = previous.slice();
  }

  private move(slot: number, end: End): void {
    const { links } = this;
    if (this.slotAt(end) === slot) return;
    links.remove(slot);
    links.insert(slot, end === "first" ? links.step(0, false) : 0);
    this.changes++;
  }
}
