/*
 * The `empty*`, `singleton*` and `nCopies` collections, and the map of `partitioningBy`. Unlike the unmodifiable views
 * they refuse, as the JVM's do, mostly just the calls that would change something: an empty list can be sorted or cleared.
 */
import { checkIndex, unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { equal } from "../../../../core/equality.js";
import { AbstractList } from "../../AbstractList.js";
import { AbstractMap } from "../../AbstractMap.js";
import { AbstractSet } from "../../AbstractSet.js";
import type { Entry } from "../../Entry.js";
import type { Iterator } from "../../Iterator.js";
import type { List } from "../../List.js";
import type { Map } from "../../Map.js";
import type { Set } from "../../Set.js";
import { SimpleImmutableEntry } from "../../SimpleImmutableEntry.js";
import { SnapshotIterator } from "../collection/SnapshotIterator.js";
import { CONDITIONAL_MAP_WRITES, refuse } from "./refuse.js";

/** One element, any number of times, in constant space. */
export class CopiesList<E> extends AbstractList<E> {
  static {
    declareClass(this, "CopiesList");
  }

  constructor(
    private readonly $count: number,
    private readonly $element: E,
  ) {
    super();
  }

  size(): number {
    return this.$count;
  }

  get(index: number): E {
    checkIndex(index, this.$count);
    return this.$element ?? (null as E);
  }

  override indexOf(o: unknown): number {
    return this.$count > 0 && equal(o, this.get(0)) ? 0 : -1;
  }

  override lastIndexOf(o: unknown): number {
    return this.contains(o) ? this.$count - 1 : -1;
  }

  override subList(fromIndex: number, toIndex: number): List<E> {
    return new CopiesList(super.subList(fromIndex, toIndex).size(), this.$element);
  }

  override contains(o: unknown): boolean {
    return this.indexOf(o) >= 0;
  }

  $isRandomAccess(): boolean {
    return true;
  }
}

export class SingletonList<E> extends CopiesList<E> {
  static {
    declareClass(this, "SingletonList");
    refuse<List<unknown>>(this, ["removeIf", "replaceAll"]);
  }

  override sort(): void {}
}

/** A few distinct elements, searched one by one. */
export class ConstantSet<E> extends AbstractSet<E> {
  static {
    declareClass(this, "ConstantSet");
  }

  constructor(private readonly $items: E[]) {
    super();
  }

  size(): number {
    return this.$items.length;
  }

  iterator(): Iterator<E> {
    return new SnapshotIterator(this.$items);
  }
}

export class SingletonSet<E> extends ConstantSet<E> {
  static {
    declareClass(this, "SingletonSet");
    refuse<Set<unknown>>(this, ["removeIf"]);
  }
}

/** A few mappings with distinct keys, searched one by one. */
export class ConstantMap<K, V> extends AbstractMap<K, V> {
  static {
    declareClass(this, "ConstantMap");
  }

  private readonly $entries: Entry<K, V>[];

  constructor(...pairs: [K, V][]) {
    super();
    this.$entries = pairs.map(([key, value]) => new SimpleImmutableEntry(key, value));
  }

  entrySet(): Set<Entry<K, V>> {
    return new ConstantSet(this.$entries);
  }
}

/** The empty map and the singleton map. */
export class TinyMap<K, V> extends ConstantMap<K, V> {
  static {
    declareClass(this, "ConstantMap");
    refuse<Map<unknown, unknown>>(this, CONDITIONAL_MAP_WRITES);
  }

  override remove(key: unknown): V | null;
  override remove(key: unknown, value: unknown): boolean;
  override remove(key: unknown): V | null | boolean {
    return arguments.length > 1 ? unsupported(this, "remove") : super.remove(key);
  }
}
