/*
 * An array that is copied on write, lazily.
 *
 * Invariant: an array that `snapshot()` has handed out is never changed again. `shared` says whether the current
 * array has been handed out. A write copies it only then, so a run of writes between two reads costs one copy.
 */
import { isStrictlyComparable } from "../core/equality.js";
import { defineHidden } from "../core/hidden.js";
import { spliceArray } from "./arrays.js";

export class SharedArray<E> {
  declare private shared: boolean;
  /** The count of all writes. */
  revision = 0;
  /** The count of writes that changed the length. */
  version = 0;

  /** Takes ownership of `items`. Read it directly only while no user code can run. */
  constructor(public items: E[]) {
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

  /** The array, safe to change, for a write that makes it longer by `growth`. */
  writable(growth: number): E[] {
    this.publish(this.shared ? this.items.slice() : this.items, growth);
    return this.items;
  }

  /** Replaces a range with `insert`, which may become the array itself. */
  splice(from: number, to: number, insert: E[]): void {
    const growth = insert.length - (to - from);
    if (to - from === this.items.length) this.publish(insert, growth);
    else if (insert.length > 0 || from < to) spliceArray(this.writable(growth), from, to, insert);
  }

  clone(): SharedArray<E> {
    const copy = new SharedArray(this.items);
    copy.shared = this.shared = true;
    return copy;
  }

  private publish(items: E[], growth: number): void {
    this.items = items;
    this.shared = false;
    this.revision++;
    if (growth !== 0) this.version++;
  }
}
