/*
 * The elements of a `SharedCopyOnWriteArrayList` as values: what lies between its storage, which knows only items, and
 * the list with its views. It offers what the views of `CopyOnWriteArrayList` ask of their array.
 */
import { checkUnchanged } from "../../core/checks.js";
import { isObject } from "../../core/equality.js";
import { defineHidden } from "../../core/hidden.js";
import type { CopyOnWriteArray } from "../../java/util/impl/list/copyOnWriteViews.js";
import { listEquals } from "../../java/util/impl/list/listAlgorithms.js";
import { checkWritable } from "../memory/computing.js";
import { copyOf, hashCodeOf, itemOf, sameItem, soughtItem, valueOf } from "../memory/items.js";
import type { CellArray, Slot } from "../storage/CellArray.js";

export class ListElements<E> implements CopyOnWriteArray<E> {
  /** The storage's counts of writes. They are right while this thread has the turn. */
  declare revision: number;
  declare version: number;
  /** The slots of the latest snapshot in which each stands for itself, so that readers can share it. */
  declare private plain: readonly Slot[];

  constructor(readonly cells: CellArray) {
    defineHidden(this, "revision", 0);
    defineHidden(this, "version", 0);
    defineHidden(this, "plain", []);
  }

  /** Runs `action` while no other worker writes. */
  inTurn<T>(action: () => T): T {
    return this.cells.inTurn(() => {
      this.readCounts();
      return action();
    });
  }

  /** As `inTurn`, for a call that may write. `action` gets the size. */
  write<T>(action: (size: number) => T): T {
    checkWritable();
    return this.inTurn(() => action(this.cells.size()));
  }

  slotOf(element: E): Slot {
    return element == null ? null : itemOf(element, this.cells.region.codec, "an element");
  }

  /** The slot to look for, or undefined if the list cannot hold one that equals `o`. */
  soughtSlot(o: unknown): Slot | undefined {
    return o == null ? null : (soughtItem(o, this.cells.region.codec) ?? undefined);
  }

  elementOf(slot: Slot): E {
    return valueOf(slot, this.cells.region.codec) as E;
  }

  /** The size, and where `o` is within a range, or -1. */
  find(o: unknown, from: number, to: number, backwards: boolean): { size: number; index: number } {
    const slot = this.soughtSlot(o);
    return slot === undefined ? { size: this.cells.size(), index: -1 } : this.cells.find(slot, from, to, backwards);
  }

  indexOf(o: unknown, from: number, to: number): number {
    return this.find(o, from, to, false).index;
  }

  lastIndexOf(o: unknown, from: number, to: number): number {
    return this.find(o, from, to, true).index;
  }

  /** An array that nobody changes. Its objects are new, so that a reader who changes one harms no other. */
  snapshot(): readonly E[] {
    const { slots } = this.cells.snapshot();
    if (slots !== this.plain && slots.some(isObject)) return slots.map((slot) => this.elementOf(copyOf(slot)));
    this.plain = slots;
    return slots as readonly E[];
  }

  /** The `equals` of a list that holds `slots`. */
  equals(list: object, slots: readonly Slot[], o: unknown): boolean {
    return listEquals(list, o, (other) => {
      const theirs = other.listIterator(0);
      const isNext = (slot: Slot): boolean => {
        const sought = theirs.hasNext() ? this.soughtSlot(theirs.next()) : undefined;
        return sought !== undefined && sameItem(slot, sought);
      };
      return slots.every(isNext) && !theirs.hasNext();
    });
  }

  /** The `hashCode` of a list that holds `slots`. */
  hashCode(slots: readonly Slot[]): number {
    const { codec } = this.cells.region;
    const add = (hash: number, slot: Slot): number =>
      (Math.imul(hash, 31) + (slot === null ? 0 : hashCodeOf(slot, codec))) | 0;
    return slots.reduce(add, 1);
  }

  // The rest is for a thread that has the turn.

  slice(from: number, to: number): E[] {
    return this.cells.slice(from, to).map((slot) => this.elementOf(slot));
  }

  spliceSlots(from: number, to: number, slots: readonly Slot[]): void {
    checkWritable();
    if (from === to && slots.length === 0) return;
    this.cells.splice(from, to, slots);
    this.readCounts();
  }

  splice(from: number, to: number, insert: E[]): void {
    this.rewriteSlots(from, to, () => insert);
  }

  /** Replaces a range with what `edit` makes of a copy of it. If `edit` throws, or itself writes, nothing is replaced. */
  rewrite(from: number, to: number, edit: (copy: E[]) => E[]): void {
    this.rewriteSlots(from, to, () => edit(this.slice(from, to)));
  }

  replaceEach(from: number, to: number, operator: (element: E) => E): void {
    this.rewrite(from, to, (copy) => copy.map((element) => operator(element)));
  }

  /** As `rewrite`. Returns how many elements passed the test. */
  removeWhere(from: number, to: number, test: (element: E) => boolean): number {
    checkWritable();
    const { revision } = this;
    const passed: number[] = [];
    this.slice(from, to).forEach((element, i) => test(element) && passed.push(from + i));
    checkUnchanged(this.revision, revision);
    if (passed.length > 0) this.cells.removeEach(passed);
    this.readCounts();
    return passed.length;
  }

  private rewriteSlots(from: number, to: number, make: () => E[]): void {
    const { revision } = this;
    const slots = make().map((element) => this.slotOf(element));
    checkUnchanged(this.revision, revision);
    this.spliceSlots(from, to, slots);
  }

  private readCounts(): void {
    this.revision = this.cells.revision();
    this.version = this.cells.resizes();
  }
}
