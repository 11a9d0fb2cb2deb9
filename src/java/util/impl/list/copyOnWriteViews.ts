/* The two views of a `CopyOnWriteArrayList`. Their traversals are snapshots, and their bulk writes are all or nothing. */
import {
  checkIndex,
  checkRange,
  checkUnchanged,
  type ExceptionClass,
  failEmpty,
  requireFunction,
  requireInteger,
} from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IndexOutOfBoundsException } from "../../../../core/exceptions.js";
import { hashOfSequence } from "../../../../core/hashing.js";
import { shallowCopy } from "../../../../core/shallowCopy.js";
import type { SharedArray } from "../../../../storage/SharedArray.js";
import type { ComparatorLike } from "../../Comparator.js";
import type { List } from "../../List.js";
import type { ListIterator } from "../../ListIterator.js";
import type { Spliterator } from "../../Spliterator.js";
import { FULLY_SIZED, IMMUTABLE, ORDERED } from "../collection/characteristics.js";
import { elementsOf } from "../collection/inputs.js";
import type { Membership } from "../collection/membership.js";
import { SnapshotIterator } from "../collection/SnapshotIterator.js";
import { ArraySpliterator } from "../collection/spliterators.js";
import { textOfElements } from "../collection/textOfElements.js";
import { sortArray } from "../comparators.js";
import { listEquals, listMembership, sameElements } from "./listAlgorithms.js";
import { ListWindow } from "./ListWindow.js";
import { ReversedList } from "./ReversedList.js";
import { SubListIterator } from "./SubListIterator.js";

/** What the views need of their list's array. */
export type CopyOnWriteArray<E> = Pick<
  SharedArray<E>,
  | "revision"
  | "version"
  | "snapshot"
  | "slice"
  | "indexOf"
  | "lastIndexOf"
  | "splice"
  | "rewrite"
  | "replaceEach"
  | "removeWhere"
>;

type CopyOnWrite<E> = List<E> & { readonly $array: CopyOnWriteArray<E> };

/** Removes what a search of `view` finds, unless the `equals` that the search called has written to the array. */
function removeFound<E>(view: List<E>, array: CopyOnWriteArray<E>, o: unknown): boolean {
  const { revision } = array;
  const index = view.indexOf(o);
  checkUnchanged(array.revision, revision);
  if (index >= 0) view.removeAt(index);
  return index >= 0;
}

export class CopyOnWriteSubList<E> extends ListWindow<E, CopyOnWrite<E>> {
  static {
    declareClass(this, "SubList");
  }

  override contains(o: unknown): boolean {
    return this.indexOf(o) >= 0;
  }

  override indexOf(o: unknown): number {
    return this.$indexFromRoot(this.$root.$array.indexOf(o, this.$offset, this.$end()));
  }

  override lastIndexOf(o: unknown): number {
    return this.$indexFromRoot(this.$root.$array.lastIndexOf(o, this.$offset, this.$end()));
  }

  override removeElement(o: unknown): boolean {
    return removeFound(this, this.$root.$array, o);
  }

  override clear(): void {
    this.$root.$array.splice(this.$offset, this.$end(), []);
    this.$grew(-this.$size);
  }

  override replaceAll(operator: (element: E) => E): void {
    requireFunction(operator, "the operator");
    this.$root.$array.replaceEach(this.$offset, this.$end(), operator);
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    this.$root.$array.rewrite(this.$offset, this.$end(), (items) => sortArray(items, comparator));
  }

  /** The iterator gets a copy of this window, whose size stays what it is now. */
  listIterator(index = 0): ListIterator<E> {
    return new SubListIterator(this.$root.listIterator(this.$positionInRoot(index)), shallowCopy(this));
  }

  override forEach(action: (element: E) => unknown): void {
    this.$snapshot().forEachRemaining(action);
  }

  override spliterator(): Spliterator<E> {
    return new ArraySpliterator(this.$toArray(), ORDERED | IMMUTABLE | FULLY_SIZED);
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    checkRange(fromIndex, toIndex, this.size());
    return new CopyOnWriteSubList(this.$root, this, this.$offset + fromIndex, toIndex - fromIndex);
  }

  reversed(): List<E> {
    return new ReversedCopyOnWriteList(this, this.$root.$array, IndexOutOfBoundsException);
  }

  override equals(o: unknown): boolean {
    return listEquals(this, o, (other) => sameElements(this.$snapshot(), other.listIterator(0)));
  }

  override hashCode(): number {
    return hashOfSequence(this.$snapshot());
  }

  override toString(): string {
    return textOfElements(this.$snapshot(), this);
  }

  $isRandomAccess(): boolean {
    return true;
  }

  override $membership(): Membership {
    return listMembership(this, CopyOnWriteSubList.prototype);
  }

  override $toArray(): E[] {
    return this.$root.$array.slice(this.$offset, this.$end());
  }

  override $removeWhere(test: (element: E) => boolean): boolean {
    const count = this.$root.$array.removeWhere(this.$offset, this.$end(), test);
    this.$grew(-count);
    return count > 0;
  }

  protected $rootChanges(): number {
    return this.$root.$array.version;
  }

  private $snapshot(): ListIterator<E> {
    return new SnapshotIterator(this.$root.$array.snapshot(), 0, this.$offset, this.$end());
  }
}

export class ReversedCopyOnWriteList<E> extends ReversedList<E> {
  static {
    declareClass(this, "ReversedList");
  }

  /** `$BadIndex` is what `base` throws for an index outside it. */
  constructor(
    base: List<E>,
    readonly $array: CopyOnWriteArray<E>,
    private readonly $BadIndex: ExceptionClass,
  ) {
    super(base);
  }

  override getFirst(): E {
    return this.$base.get(this.$sizeUnlessEmpty() - 1);
  }

  override getLast(): E {
    return this.get(this.$sizeUnlessEmpty() - 1);
  }

  override addFirst(element: E): void {
    this.$base.add(element);
  }

  override addAll(index: number, c: Iterable<E>): boolean;
  override addAll(c: Iterable<E>): boolean;
  override addAll(...args: [number, Iterable<E>] | [Iterable<E>]): boolean {
    if (args.length !== 2) return super.addAll(args[0]);
    // With nothing to insert, the JVM's view does not look at the range of the index.
    const index = requireInteger(args[0], "index");
    const items = elementsOf(args[1]);
    return items.length > 0 && super.addAll(index, items);
  }

  override removeFirst(): E {
    return this.$base.remove(this.$sizeUnlessEmpty() - 1);
  }

  override removeLast(): E {
    return this.removeAt(this.$sizeUnlessEmpty() - 1);
  }

  override removeElement(o: unknown): boolean {
    return removeFound(this, this.$array, o);
  }

  override removeAll(c: Iterable<unknown>): boolean {
    return this.$base.removeAll(c);
  }

  override retainAll(c: Iterable<unknown>): boolean {
    return this.$base.retainAll(c);
  }

  override spliterator(): Spliterator<E> {
    const spliterator = super.spliterator();
    // Its first use takes the snapshot, which must be of this moment.
    spliterator.estimateSize();
    return spliterator;
  }

  protected override $indexInBase(index: number): number {
    const size = this.size();
    checkIndex(index, size, this.$BadIndex);
    return size - 1 - index;
  }

  private $sizeUnlessEmpty(): number {
    return this.size() || failEmpty(this);
  }
}
