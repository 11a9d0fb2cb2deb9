/* `emptySet` and `singleton`. As on the JVM, they refuse mostly just the calls that would change something. */
import { declareClass } from "../../../../core/classes.js";
import { AbstractSet } from "../../AbstractSet.js";
import type { Iterator } from "../../Iterator.js";
import type { Set } from "../../Set.js";
import { SnapshotIterator } from "../collection/SnapshotIterator.js";
import { refuse } from "./refuse.js";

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
