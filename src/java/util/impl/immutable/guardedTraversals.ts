/* The iterators and spliterators of unmodifiable views that have more to hide than `remove`. */
import { requireFunction } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import type { Comparator } from "../../Comparator.js";
import { ListIterator } from "../../ListIterator.js";
import { Spliterator } from "../../Spliterator.js";
import { forward } from "./forwarding.js";
import { refuse } from "./refuse.js";

/** Makes an element safe to hand out. */
export type Guard<E> = (element: E) => E;

export class ReadOnlyListIterator<E> extends (ListIterator as new () => object) {
  static {
    declareClass(this, "ReadOnlyListIterator");
    forward(this, "hasNext next hasPrevious previous nextIndex");
    refuse(this, "set add");
  }

  constructor(readonly $base: ListIterator<E>) {
    super();
  }
}

export class GuardedSpliterator<E> extends Spliterator<E> {
  constructor(
    private readonly base: Spliterator<E>,
    private readonly guard: Guard<E>,
  ) {
    super();
  }

  tryAdvance(action: (element: E) => unknown): boolean {
    requireFunction(action, "the action");
    return this.base.tryAdvance((element) => action(this.guard(element)));
  }

  trySplit(): Spliterator<E> | null {
    const prefix = this.base.trySplit();
    return prefix && new GuardedSpliterator(prefix, this.guard);
  }

  estimateSize(): number {
    return this.base.estimateSize();
  }

  characteristics(): number {
    return this.base.characteristics();
  }

  override getComparator(): Comparator<E> | null {
    return this.base.getComparator();
  }
}
