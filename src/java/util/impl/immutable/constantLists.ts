/*
 * `emptyList`, `singletonList` and `nCopies`. Unlike the unmodifiable views they refuse, as the JVM's do, mostly just the
 * calls that would change something: an empty list can be sorted or cleared.
 */
import { checkIndex, checkRange } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { equal } from "../../../../core/equality.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { AbstractList } from "../../AbstractList.js";
import type { List } from "../../List.js";
import { refuse } from "./refuse.js";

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
    checkRange(fromIndex, toIndex, this.$count, IllegalArgumentException);
    return new CopiesList(toIndex - fromIndex, this.$element);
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
