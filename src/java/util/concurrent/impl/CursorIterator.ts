import type { Cursor } from "../../../../storage/hash/Cursor.js";
import { failExhausted, failNoCurrent } from "../../impl/collection/iterators.js";
import { type Part, partOf, type Parts } from "../../impl/map/Traversal.js";
import { Iterator } from "../../Iterator.js";
import type { TableBacked } from "./ConcurrentHashMethods.js";
import { PutThroughEntry } from "./PutThroughEntry.js";

/** The weakly consistent iterator of the concurrent hash maps. It looks for a mapping when `hasNext()` asks for one. */
export class CursorIterator<K, V, P extends Part> extends Iterator<Parts<K, V>[P]> {
  /** Whether the cursor stands on a mapping still to be returned; null if it has yet to look. */
  private ready: boolean | null = null;
  /** The key returned last, or null if there is none to remove. */
  private current: K | null = null;
  private currentSlot = 0;

  constructor(
    private readonly map: TableBacked<K, V>,
    private readonly cursor: Cursor<K, V>,
    private readonly part: P,
  ) {
    super();
  }

  hasNext(): boolean {
    return (this.ready ??= this.cursor.advance());
  }

  next(): Parts<K, V>[P] {
    if (!this.hasNext()) failExhausted();
    const { cursor, part } = this;
    if (part !== "keys") cursor.refresh();
    const { key } = cursor;
    this.current = key;
    this.currentSlot = cursor.slot;
    this.ready = null;
    if (part === "keys") return key as Parts<K, V>[P];
    const { value } = cursor;
    return (part === "entries" ? new PutThroughEntry(this.map, key, value) : partOf(part, key, value)) as Parts<
      K,
      V
    >[P];
  }

  override remove(): void {
    this.map.$table.removeFound(this.currentSlot, this.current ?? failNoCurrent(), null);
    this.current = null;
  }
}

/** The iterator of `ConcurrentHashMap`, which on the JVM finds each mapping as it returns the one before. */
export class LookAheadIterator<K, V, P extends Part> extends CursorIterator<K, V, P> {
  constructor(map: TableBacked<K, V>, cursor: Cursor<K, V>, part: P) {
    super(map, cursor, part);
    this.hasNext();
  }

  override next(): Parts<K, V>[P] {
    const element = super.next();
    this.hasNext();
    return element;
  }
}

/** Goes through the map without looking ahead, as `forEach` and the bulk methods do on the JVM. */
export function stepwise<K, V, P extends Part>(
  map: TableBacked<K, V>,
  part: P,
  backwards = false,
): Iterator<Parts<K, V>[P]> {
  return new CursorIterator(map, map.$cursor(backwards), part);
}
