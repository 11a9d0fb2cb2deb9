import { checkUnchanged } from "../../../../core/checks.js";
import type { Cursor, Part } from "../../../../storage/mapProtocol.js";
import { Iterator } from "../../Iterator.js";
import { failExhausted, failNoCurrent } from "../collection/iterators.js";
import type { StoredMap } from "./StoredMap.js";

/**
 * The iterator of every view of every stored map. It fetches one mapping ahead, so `hasNext()` is a promise. It is
 * fail-fast if the map's `$version` moves, and weakly consistent if that is constant.
 */
export class CursorIterator<K, V> extends Iterator<unknown> {
  private expected: number;
  /** Whether the cursor stands on a mapping still to be returned; null if it has yet to look. */
  private ready: boolean | null = null;
  private removable = false;

  /** If `lazy`, the next mapping is fetched by `hasNext()`, not already by the `next()` before it. */
  constructor(
    private readonly map: StoredMap<K, V>,
    private readonly cursor: Cursor<K, V>,
    private readonly part: Part,
    private readonly lazy = false,
  ) {
    super();
    this.expected = map.$version();
    if (!lazy) this.hasNext();
  }

  hasNext(): boolean {
    return (this.ready ??= this.cursor.advance());
  }

  next(): unknown {
    const { cursor, part } = this;
    const more = this.hasNext();
    if (more || this.map.$checksAfterLast()) checkUnchanged(this.map.$version(), this.expected);
    if (!more) failExhausted();
    let result: unknown = cursor.key;
    if (part !== "keys") {
      cursor.refresh();
      result = part === "values" ? cursor.value : part === "pairs" ? [result, cursor.value] : this.map.$entryAt(cursor);
    }
    cursor.mark();
    this.removable = true;
    this.ready = null;
    if (!this.lazy) this.ready = cursor.advance();
    return result;
  }

  override remove(): void {
    if (!this.removable) failNoCurrent();
    checkUnchanged(this.map.$version(), this.expected);
    this.cursor.removeMarked();
    this.removable = false;
    this.expected = this.map.$version();
  }
}
