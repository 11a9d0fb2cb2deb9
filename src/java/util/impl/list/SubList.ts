import { checkRange } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import type { AbstractList } from "../../AbstractList.js";
import type { List } from "../../List.js";
import type { ListIterator } from "../../ListIterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { IndexSpliterator } from "./IndexSpliterator.js";
import { isRandomAccess } from "./listAlgorithms.js";
import { ListWindow } from "./ListWindow.js";
import { ReversedList } from "./ReversedList.js";
import { SubListIterator } from "./SubListIterator.js";

/** The sub-list of an `AbstractList`. */
export class SubList<E, Root extends AbstractList<E> = AbstractList<E>> extends ListWindow<E, Root> {
  static {
    declareClass(this, "SubList");
  }

  override clear(): void {
    this.$root["removeRange"](this.$offset, this.$end());
    this.$grew(-this.$size);
  }

  listIterator(index = 0): ListIterator<E> {
    return new SubListIterator(this.$root.listIterator(this.$positionInRoot(index)), this);
  }

  override spliterator(): Spliterator<E> {
    return this.$isRandomAccess() ? new IndexSpliterator(this) : super.spliterator();
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    checkRange(fromIndex, toIndex, this.size(), IllegalArgumentException);
    return new SubList(this.$root, this, this.$offset + fromIndex, toIndex - fromIndex);
  }

  reversed(): List<E> {
    return new ReversedList(this);
  }

  $isRandomAccess(): boolean {
    return isRandomAccess(this.$root);
  }

  protected $rootChanges(): number {
    return this.$root["modCount"];
  }

  /** The root would count even the insertion of nothing as a change, and so fail its iterators. */
  protected override $insertAll(index: number, items: E[]): boolean {
    return items.length > 0 && super.$insertAll(index, items);
  }
}
