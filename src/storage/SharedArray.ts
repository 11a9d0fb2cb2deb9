/*
 * An array that is copied on write, lazily.
 *
 * Invariant: an array that `snapshot()` has handed out is never changed again. `shared` says whether the current
 * array has been handed out. A write copies it only then, so a run of writes between two reads costs one copy.
 */
import { checkUnchanged } from "../core/checks.js";
import { isStrictlyComparable } from "../core/equality.js";
import { defineHidden } from "../core/hidden.js";
import { asArrayOfAny, restoreBehindProxy, spliceArray } from "./arrays.js";
import { indexIn, lastIndexIn } from "./arraySearch.js";

export class SharedArray<E> {
  /** Read it directly only while no user code can run. */
  items: E[];
  declare private shared: boolean;
  /** The count of all writes. */
  revision = 0;
  /** The count of writes that changed the length. */
  version = 0;

  /** Takes ownership of `items`. */
  constructor(items: E[]) {
    this.items = asArrayOfAny(items);
    defineHidden(this, "shared", false);
  }

  snapshot(): readonly E[] {
    if (!this.shared) this.shared = true;
    return this.items;
  }

  /** The array to search for `target`: a snapshot if the search may call a user's `equals`. */
  searchable(target: unknown): readonly E[] {
    return isStrictlyComparable(target) ? this.items : this.snapshot();
  }

  indexOf(target: unknown, from: number, to: number): number {
    return indexIn(this.searchable(target), target, from, to);
  }

  lastIndexOf(target: unknown, from: number, to: number): number {
    return lastIndexIn(this.searchable(target), target, from, to);
  }

  slice(from: number, to: number): E[] {
    return this.items.slice(from, to);
  }

  /** The array, safe to change, for a write that makes it longer by `growth`. */
  writable(growth: number): E[] {
    if (this.shared) this.adopt(this.items.slice());
    this.countWrite(growth);
    return this.items;
  }

  /** Replaces a range with `insert`, which may become the array itself. */
  splice(from: number, to: number, insert: E[]): void {
    const growth = insert.length - (to - from);
    if (to - from === this.items.length) {
      this.adopt(asArrayOfAny(insert));
      this.countWrite(growth);
    } else if (insert.length > 0 || from < to) {
      spliceArray(this.writable(growth), from, to, insert);
    }
  }

  /** Replaces a range with what `edit` makes of a copy of it. If `edit` throws, or itself writes, nothing is replaced. */
  rewrite(from: number, to: number, edit: (copy: E[]) => E[]): void {
    this.splice(from, to, this.edited(from, to, edit));
  }

  /** As `rewrite`, for each element by itself. */
  replaceEach(from: number, to: number, operator: (element: E) => E): void {
    this.rewrite(from, to, (copy) => copy.map((element) => operator(element) ?? (null as E)));
  }

  /** As `rewrite`, but writes only if some element passes the test. Returns how many did. */
  removeWhere(from: number, to: number, test: (element: E) => boolean): number {
    const kept = this.edited(from, to, (copy) => copy.filter((element) => !test(element)));
    const count = to - from - kept.length;
    if (count > 0) this.splice(from, to, kept);
    return count;
  }

  clone(): SharedArray<E> {
    const copy = new SharedArray<E>([]);
    copy.items = this.items;
    copy.shared = this.shared = true;
    return copy;
  }

  private edited(from: number, to: number, edit: (copy: E[]) => E[]): E[] {
    const { revision } = this;
    const result = edit(this.slice(from, to));
    checkUnchanged(this.revision, revision);
    return result;
  }

  private adopt(items: E[]): void {
    this.items = items;
    this.shared = false;
    restoreBehindProxy(this.items, items);
  }

  private countWrite(growth: number): void {
    this.revision++;
    if (growth !== 0) this.version++;
  }
}
