import { failEmpty, unsupported } from "../../../../core/checks.js";
import type { Comparator } from "../../Comparator.js";
import type { Iterator } from "../../Iterator.js";
import type { NavigableMap } from "../../NavigableMap.js";
import type { NavigableSet } from "../../NavigableSet.js";
import { iterateAll } from "../collection/inputs.js";
import { fillTree, type TreeBacked } from "./TreeBacked.js";

export interface NavigableSetMethods<E> extends NavigableSet<E> {
  /** The map whose keys the set shows. */
  readonly $map: NavigableMap<E, unknown>;
  /** A set of this one's kind that shows the keys of a view of that map. */
  $keysOf(view: NavigableMap<E, unknown>): NavigableSet<E>;
}

/** The navigation and the views of the keys of a sorted map, for its key set and for the sorted sets to borrow. */
export class NavigableSetMethods<E> {
  comparator(): Comparator<E> | null {
    return this.$map.comparator();
  }

  first(): E {
    return this.$map.firstKey();
  }

  last(): E {
    return this.$map.lastKey();
  }

  getFirst(): E {
    return this.first();
  }

  getLast(): E {
    return this.last();
  }

  addFirst(_element: E): void {
    unsupported(this, "addFirst");
  }

  addLast(_element: E): void {
    unsupported(this, "addLast");
  }

  pollFirst(): E | null {
    return this.$map.pollFirstEntry()?.getKey() ?? null;
  }

  pollLast(): E | null {
    return this.$map.pollLastEntry()?.getKey() ?? null;
  }

  removeFirst(): E {
    return this.isEmpty() ? failEmpty(this) : (this.pollFirst() as E);
  }

  removeLast(): E {
    return this.isEmpty() ? failEmpty(this) : (this.pollLast() as E);
  }

  lower(element: E): E | null {
    return this.$map.lowerKey(element);
  }

  floor(element: E): E | null {
    return this.$map.floorKey(element);
  }

  ceiling(element: E): E | null {
    return this.$map.ceilingKey(element);
  }

  higher(element: E): E | null {
    return this.$map.higherKey(element);
  }

  subSet(fromElement: E, toElement: E): NavigableSet<E>;
  subSet(fromElement: E, fromInclusive: boolean, toElement: E, toInclusive: boolean): NavigableSet<E>;
  subSet(fromElement: E, ...rest: [E] | [boolean, E, boolean]): NavigableSet<E> {
    if (rest.length !== 3) return this.subSet(fromElement, true, rest[0], false);
    return this.$keysOf(this.$map.subMap(fromElement, ...rest));
  }

  headSet(toElement: E, inclusive?: boolean): NavigableSet<E> {
    if (inclusive === undefined) return this.headSet(toElement, false);
    return this.$keysOf(this.$map.headMap(toElement, inclusive));
  }

  tailSet(fromElement: E, inclusive?: boolean): NavigableSet<E> {
    if (inclusive === undefined) return this.tailSet(fromElement, true);
    return this.$keysOf(this.$map.tailMap(fromElement, inclusive));
  }

  descendingSet(): NavigableSet<E> {
    return this.$keysOf(this.$map.descendingMap());
  }

  reversed(): NavigableSet<E> {
    return this.descendingSet();
  }

  descendingIterator(): Iterator<E> {
    return this.$map.descendingKeySet().iterator();
  }
}

/** A constructor's argument that makes a sorted set show the keys of this map. Users cannot obtain one. */
export class KeysOf<M> {
  constructor(readonly map: M) {}
}

/** Fills the empty map of a new sorted set from the constructor's argument. */
export function fillKeys<E>(map: TreeBacked<E, true>, source: Iterable<E>, sorted: boolean): void {
  const keys = iterateAll(source).map((key) => map.$admitKey(key));
  fillTree(map.$tree, { keys, values: keys.map(() => true) }, sorted);
}
