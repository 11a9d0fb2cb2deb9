/*
 * A shortcut to the slots of those keys whose Java hash is dear to get: long strings, and objects that hash by identity.
 *
 * A string's hash takes a step for each character, an object's takes a search of a weak map, and neither value has a
 * place to keep it. The built-in `Map` finds both by a hash that the engine does keep, so a table that is read often
 * lists them in one. A table that is mostly filled, or whose keys come and go, never builds it, and so pays nothing.
 */
import { isDate } from "../../core/builtIns.js";
import { defineHidden } from "../../core/hidden.js";

/** For a shorter string, computing the hash is as quick as looking it up. */
const SHORTEST_STRING = 20;
const USES_FOR_EACH_ENTRY = 3;
/** Well below the most that a built-in `Map` holds. */
const MOST_LISTED = 1 << 22;

interface Table {
  readonly size: number;
  keyAt(slot: number): unknown;
  forEachSlot(visit: (slot: number) => void): void;
}

/** A quick test that rules out most other keys. */
export function mayBeListed(key: unknown): boolean {
  return typeof key === "string" ? key.length >= SHORTEST_STRING : typeof key === "object" && key !== null;
}

export function isWorthListing(key: unknown): boolean {
  if (!mayBeListed(key)) return false;
  return typeof key === "string" || (typeof (key as { hashCode?: unknown }).hashCode !== "function" && !isDate(key));
}

export class KeyIndex {
  /** Reading changes it, so it is hidden from deep comparison. */
  declare private readonly state: { uses: number; slots: Map<unknown, number> | null };

  constructor() {
    defineHidden(this, "state", { uses: 0, slots: null });
  }

  /** The slot of this very key; or undefined, in which case the table has to search. */
  slotOf(key: unknown, table: Table): number | undefined {
    const { state } = this;
    if (state.slots !== null) return state.slots.get(key);
    if (++state.uses > USES_FOR_EACH_ENTRY * table.size + 64) this.build(table);
    return undefined;
  }

  add(key: unknown, slot: number): void {
    const { slots } = this.state;
    if (slots !== null && slots.size < MOST_LISTED) slots.set(key, slot);
    // Inserting a key and removing it later are two uses, which should not count towards building the index.
    else this.state.uses = Math.max(0, this.state.uses - 2);
  }

  remove(key: unknown): void {
    this.state.slots?.delete(key);
  }

  private build(table: Table): void {
    this.state.slots = new Map();
    table.forEachSlot((slot) => {
      const key = table.keyAt(slot);
      if (isWorthListing(key)) this.add(key, slot);
    });
  }
}
