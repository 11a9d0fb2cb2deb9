import { failEmpty, unsupported } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { Kind } from "../../../../core/kinds.js";
import type { Comparator } from "../../Comparator.js";
import type { Iterator } from "../../Iterator.js";
import type { NavigableSet } from "../../NavigableSet.js";
import { KeySet } from "../map/KeySet.js";
import { boundOf, twoBounds } from "./bounds.js";
import type { OrderedMap } from "./OrderedMap.js";
import type { OrderedView } from "./OrderedView.js";

/** The keys of a navigable map. */
export class NavigableKeySet<E> extends KeySet<E, OrderedMap<E, unknown>> implements NavigableSet<E> {
  static {
    declareClass(this, "KeySet", Kind.NavigableSet);
  }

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
    return (this.$map.pollFirstEntry() ?? failEmpty(this)).getKey();
  }

  removeLast(): E {
    return (this.$map.pollLastEntry() ?? failEmpty(this)).getKey();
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
  subSet(...args: unknown[]): NavigableSet<E> {
    return this.$view(this.$map.$narrowed(...twoBounds<E>(args)));
  }

  headSet(toElement: E, inclusive = false): NavigableSet<E> {
    return this.$view(this.$map.$narrowed(null, boundOf(toElement, inclusive)));
  }

  tailSet(fromElement: E, inclusive = true): NavigableSet<E> {
    return this.$view(this.$map.$narrowed(boundOf(fromElement, inclusive), null));
  }

  descendingSet(): NavigableSet<E> {
    return this.$view(this.$map.$turned());
  }

  reversed(): NavigableSet<E> {
    return this.descendingSet();
  }

  descendingIterator(): Iterator<E> {
    return this.descendingSet().iterator();
  }

  /** @internal A set of this one's kind that shows `view`. */
  $view(view: OrderedView<E, unknown>): NavigableSet<E> {
    return new NavigableKeySet(this.$map.$view(view));
  }
}
