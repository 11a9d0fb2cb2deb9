import { requireFunction } from "../../core/checks.js";
import { borrowMethods, declareClass } from "../../core/classes.js";
import { equal } from "../../core/equality.js";
import { isPlainArray } from "../../core/long.js";
import { Order } from "../../core/Order.js";
import { unwrap } from "../../core/unwrap.js";
import type { Comparator, ComparatorLike } from "../../java/util/Comparator.js";
import { elementsOf, isCollection } from "../../java/util/impl/collection/inputs.js";
import { comparatorOf, compareWith, naturalOrder } from "../../java/util/impl/comparators.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { SortedSet } from "../../java/util/SortedSet.js";
import type { Stream } from "../../java/util/stream/Stream.js";
import { TreeSet } from "../../java/util/TreeSet.js";
import type { Block, GenericBlock } from "../collections/Block.js";
import type { Iterator } from "../collections/Iterator.js";
import type { List, ListLike } from "../collections/List.js";
import type { MutableSet, Set as KotlinSet } from "../collections/Set.js";
import { asList } from "../functions/lists.js";
import { CollectionView } from "../views/CollectionView.js";
import { draftClassFor, edit } from "../views/drafts.js";
import { Facade } from "../views/Facade.js";
import { borrowViewMethods } from "../views/factory.js";
import { SortedRun } from "./SortedRun.js";

/** `from` is inclusive and `to` is exclusive. Undefined is no bound; null is one, for a comparator that takes it. */
interface Bounds<E> {
  readonly from?: E;
  readonly to?: E;
}

export interface ListAsSortedSet<E> extends KotlinSet<E> {}

/**
 * A sorted list without repeats, as a read-only set. {@link assertIsSortedSet} and {@link copyToSortedSet} make one.
 * Elements are matched by the set's order. Ranges keep their bounds, and check them as `java.util.TreeSet` does.
 * It is also exported as `SortedSet`, its alias in kcontainers.
 *
 * - **Consistency:** that of the list. The set and its ranges are live views of it.
 * - **Nulls:** only if the comparator takes them.
 * - **Costs:** `contains` is O(log n) calls of the list's `get`. So is each call on a range, to find its ends.
 *
 * @example
 * ```ts
 * const primes = copyToSortedSet([7, 2, 5, 3]);
 * primes.contains(5); // true
 * primes.tailSet(3).headSet(7).toString(); // "[3, 5]"
 * ```
 * @group Sorted sets
 */
export class ListAsSortedSet<E> {
  static {
    declareClass(this, "ListAsSortedSet");
    borrowViewMethods(this, CollectionView);
    borrowMethods(this, Facade);
  }

  private constructor(
    private readonly $whole: List<E>,
    private readonly $order: Order<E>,
    private readonly $bounds: Bounds<E>,
  ) {}

  /** @internal */
  static $of<E>(list: ListLike<E>, order: Order<E>, bounds: Bounds<E> = {}): ListAsSortedSet<E> {
    return new ListAsSortedSet(asList(list), order, bounds);
  }

  /** The elements as a list. For a range it is a `subList` of what now lies within the bounds. */
  get list(): List<E> {
    const { from, to } = this.$bounds;
    if (from === undefined && to === undefined) return this.$whole;
    const whole = this.$runOf(this.$whole);
    const start = from === undefined ? 0 : whole.countBefore(from);
    return this.$whole.subList(start, to === undefined ? whole.size() : whole.countBefore(to));
  }

  /** The order, or `null` for the natural one. */
  get comparator(): Comparator<E> | null {
    return comparatorOf(this.$order);
  }

  /** An iterator over the elements, in order. */
  iterator(): Iterator<E> {
    return this.list.iterator();
  }

  /** The iterator behind `for…of` and spread, in order. */
  [Symbol.iterator](): IterableIterator<E> {
    return this.list[Symbol.iterator]();
  }

  /** A Java stream of the elements, in order. */
  stream(): Stream<E> {
    return this.list.stream();
  }

  /**
   * The least element, or the least that passes the test.
   * @throws NoSuchElementException if there is none
   */
  first(predicate?: (element: E) => boolean): E {
    return this.list.first(predicate);
  }

  /**
   * The greatest element, or the greatest that passes the test.
   * @throws NoSuchElementException if there is none
   */
  last(predicate?: (element: E) => boolean): E {
    return passing(this.list, predicate).last();
  }

  /** The least element, or the least that passes the test; `null` if there is none. */
  firstOrNull(predicate?: (element: E) => boolean): E | null {
    return this.list.firstOrNull(predicate);
  }

  /** The greatest element, or the greatest that passes the test; `null` if there is none. */
  lastOrNull(predicate?: (element: E) => boolean): E | null {
    return passing(this.list, predicate).lastOrNull();
  }

  /**
   * A view from `fromElement` up to but not including `toElement`.
   * @throws IllegalArgumentException if the two are the wrong way round, or outside the bounds of this set
   */
  subSet(fromElement: E, toElement: E): ListAsSortedSet<E> {
    this.$emptyTree().subSet(fromElement, toElement);
    return this.$within({ from: fromElement ?? (null as E), to: toElement ?? (null as E) });
  }

  /**
   * A view of the elements before `toElement`.
   * @throws IllegalArgumentException if it is outside the bounds of this set
   */
  headSet(toElement: E): ListAsSortedSet<E> {
    this.$emptyTree().headSet(toElement);
    return this.$within({ to: toElement ?? (null as E) });
  }

  /**
   * A view of the elements from `fromElement` on.
   * @throws IllegalArgumentException if it is outside the bounds of this set
   */
  tailSet(fromElement: E): ListAsSortedSet<E> {
    this.$emptyTree().tailSet(fromElement);
    return this.$within({ from: fromElement ?? (null as E) });
  }

  /**
   * A new set, in this order and without bounds, of the elements that `other` has too. With a `ListAsSortedSet` of the
   * same comparator it costs the lesser of a merge and a bisection for each element of the smaller set. With any other
   * iterable it costs a bisection for each element of that.
   */
  intersect(other: Iterable<E>): ListAsSortedSet<E> {
    const common =
      other instanceof ListAsSortedSet && orderOf(other) === orderOf(this)
        ? this.$contents().intersectSorted(other.$contents())
        : this.$contents().among(elementsOf(other));
    return ListAsSortedSet.$of(common, this.$order);
  }

  /**
   * A changed copy of this set, with the same order and bounds. `block` edits a draft, whose elements become those of
   * the copy. Adding an element outside the bounds throws `IllegalArgumentException`.
   * @throws IllegalStateException if the block returns a promise
   */
  buildCopy<R>(block: Block<MutableSet<E>, R>): ListAsSortedSet<E>;
  /**
   * A changed copy of this set, whose elements are those that `block` leaves in a draft. This overload serves generic
   * code, where the type of the block's result is a type parameter.
   * @throws IllegalStateException if the block returns a promise
   */
  buildCopy<R, Then = never>(block: GenericBlock<MutableSet<E>, R, Then>): ListAsSortedSet<E>;
  buildCopy(block: (draft: MutableSet<E>) => unknown): ListAsSortedSet<E> {
    requireFunction(block, "the block");
    const copy = this.$emptyTree();
    copy.addAll(this);
    edit({ storage: copy, Draft: draftClassFor(copy) }, block);
    return ListAsSortedSet.$of(copy.toArray(), this.$order, this.$bounds);
  }

  /**
   * Whether `other` is a collection of any kind, an array and a built-in `Set` included, with equal elements in the
   * same order. As in kcontainers, this is not the rule of other sets, and so need not hold both ways.
   */
  equals(other: unknown): boolean {
    if (!(isPlainArray(other) || other instanceof Set || isCollection(unwrap(other)))) return false;
    const mine = this.toJSON();
    const theirs = elementsOf(other as Iterable<unknown>);
    return mine.length === theirs.length && mine.every((element, i) => equal(element, theirs[i]));
  }

  /** The hash code of `list`. */
  hashCode(): number {
    return this.list.hashCode();
  }

  /** @internal */
  $contents(): SortedRun<E> {
    return this.$runOf(this.list);
  }

  /** @internal */
  private $runOf(list: List<E>): SortedRun<E> {
    return new SortedRun(unwrap(list) as JavaList<E>, compareWith(this.comparator));
  }

  /** @internal */
  private $within(bounds: Bounds<E>): ListAsSortedSet<E> {
    return new ListAsSortedSet(this.$whole, this.$order, { ...this.$bounds, ...bounds });
  }

  /** @internal A Java set with this order and these bounds, so that Java's own range checks serve here too. */
  private $emptyTree(): SortedSet<E> {
    const { from, to } = this.$bounds;
    const tree: SortedSet<E> = new TreeSet(this.comparator);
    const tail = from === undefined ? tree : tree.tailSet(from);
    return to === undefined ? tail : tail.headSet(to);
  }
}

/** On a set Kotlin's `last` tests every element from the first on, where on a list it starts at the end. */
function passing<E>(list: List<E>, predicate: ((element: E) => boolean) | undefined): List<E> {
  return predicate === undefined ? list : list.filter(predicate);
}

function orderOf<E>(set: ListAsSortedSet<E>): Comparator<E> {
  return set.comparator ?? naturalOrder();
}

/**
 * A live view, made in O(1), of a list that the caller knows to be sorted and distinct: by `comparator`, or by default
 * in natural order. Nothing checks that it is; if it is not, searches give wrong answers.
 * @group Sorted sets
 */
export function assertIsSortedSet<E>(list: ListLike<E>, comparator?: ComparatorLike<E> | null): ListAsSortedSet<E> {
  return ListAsSortedSet.$of(list, new Order(comparator));
}

/**
 * A sorted copy of `items`, by default in natural order. Of items that tie, the first is kept.
 * @group Sorted sets
 */
export function copyToSortedSet<E>(items: Iterable<E>, comparator?: ComparatorLike<E> | null): ListAsSortedSet<E> {
  const order = new Order(comparator);
  const sorted = new TreeSet(comparatorOf(order));
  sorted.addAll(items);
  return ListAsSortedSet.$of(sorted.toArray(), order);
}
