import { failExhausted, failNoCurrent } from "../../impl/collection/iterators.js";
import { type Part, partOf, type Parts } from "../../impl/map/Traversal.js";
import type { Spanning } from "../../impl/sorted/TreeBacked.js";
import { Iterator } from "../../Iterator.js";
import { SimpleImmutableEntry } from "../../SimpleImmutableEntry.js";

/** The weakly consistent iterator of the concurrent sorted containers. As the JVM's, it reads a whole mapping ahead. */
export class SkipListIterator<K, V, P extends Part> extends Iterator<Parts<K, V>[P]> {
  private readonly cursor: SkipListCursor<K, V>;
  private hasMore: boolean;
  /** The key returned last, or null if there is none to remove. */
  private current: K | null = null;

  constructor(
    private readonly map: SkipListBacked<K, V>,
    private readonly part: P,
  ) {
    super();
    this.cursor = map.$cursor(part);
    this.hasMore = this.cursor.advance();
  }

  hasNext(): boolean {
    return this.hasMore;
  }

  next(): Parts<K, V>[P] {
    if (!this.hasMore) failExhausted();
    const { cursor } = this;
    const element = snapshotOf(this.part, cursor);
    this.current = cursor.key;
    cursor.mark();
    this.hasMore = cursor.advance();
    return element;
  }

  override remove(): void {
    const key = this.current ?? failNoCurrent();
    if (this.map.$overridesRemove()) this.map.remove(key);
    else this.cursor.removeMarked();
    this.current = null;
  }
}

/** Walks what a skip list map shows, in the map's direction. `TreeCursor` describes the members. */
export interface SkipListCursor<K, V> {
  readonly key: K;
  readonly value: V;
  advance(): boolean;
  mark(): void;
  removeMarked(): void;
}

/** A `ConcurrentSkipListMap`, its shared namesake, or a view of one. */
export interface SkipListBacked<K, V> extends Spanning<K, V> {
  /** A cursor before the first mapping that the map shows. For the part "keys", it may skip the values. */
  $cursor(part?: Part): SkipListCursor<K, V>;
  /** Whether removals have to go through `remove`, as they do on the JVM, because a subclass would notice. */
  $overridesRemove(): boolean;
  /** `forEach`, but out of the reach of an override. */
  $walk(action: (key: K, value: V) => unknown): void;
}

export function snapshotOf<K, V, P extends Part>(part: P, { key, value }: SkipListCursor<K, V>): Parts<K, V>[P] {
  return (part === "entries" ? new SimpleImmutableEntry(key, value) : partOf(part, key, value)) as Parts<K, V>[P];
}
