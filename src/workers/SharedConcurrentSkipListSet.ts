import { borrowMethods, declareClass } from "../core/classes.js";
import { Kind } from "../core/kinds.js";
import { shallowCopy } from "../core/shallowCopy.js";
import { AbstractSet } from "../java/util/AbstractSet.js";
import { SkipListIterator } from "../java/util/concurrent/impl/SkipListIterator.js";
import { SkipListTraversal } from "../java/util/concurrent/impl/SkipListTraversal.js";
import { equalsSetBothWays, removeEach } from "../java/util/impl/collection/membership.js";
import { KeysOf, NavigableSetMethods } from "../java/util/impl/sorted/NavigableSetMethods.js";
import type { Iterator } from "../java/util/Iterator.js";
import type { NavigableSet } from "../java/util/NavigableSet.js";
import type { Spliterator } from "../java/util/Spliterator.js";
import { AtomicEndMethods } from "./impl/tree/sharedTreeViews.js";
import { Region } from "./memory/Region.js";
import { SharedConcurrentSkipListMap } from "./SharedConcurrentSkipListMap.js";
import type { SharedHandle } from "./SharedHandle.js";
import type { AttachOptions, SharedOptions } from "./SharedOptions.js";
import { SharedTree } from "./storage/tree/SharedTree.js";

const NAME = "SharedConcurrentSkipListSet";

export interface SharedConcurrentSkipListSet<E> extends NavigableSet<E> {}

/**
 * A sorted set in shared memory, which several workers read and write at once. It answers as
 * {@link ConcurrentSkipListSet} does, ranges and descending views included, but only in natural order, since a
 * comparator cannot cross between workers. Every call is synchronous.
 *
 * - **Elements:** strings, numbers, booleans, or bigints within 64 bits, all of one of these types. A JSBI comes back
 *   as a bigint.
 * - **Consistency:** each call that finds, adds or removes one element is atomic across all workers, on a view too.
 *   Iterators are weakly consistent, keep the order and hold no lock. Calls on many elements, such as `addAll`
 *   and `clear`, are not atomic.
 * - **Nulls:** refused.
 * - **Costs:** those of {@link SharedConcurrentSkipListMap}.
 *
 * @throws IllegalArgumentException if an element to add is an object, or a bigint beyond 64 bits [in add, addAll]
 * @throws OutOfMemoryError if an element does not fit within `maxBytes`; it is then not added [in add, addAll]
 * @throws IllegalStateException if called from within a `compute` or `merge` function of a shared hash map [in add,
 *   addAll, remove*, retainAll, poll*, clear]
 * @throws IllegalStateException if an internal lock stays held for `lockTimeout`, as after a worker was terminated in a
 *   write [in add, addAll, remove*, retainAll, poll*, clear, contains*, isEmpty, forEach, first, last, getFirst,
 *   getLast, lower, floor, ceiling, higher]
 * @throws NullPointerException if `element`, `o`, `fromElement` or `toElement` is null [not in equals]
 * @throws NullPointerException if an element of `c` is null [in addAll, containsAll, removeAll]
 * @example
 * ```ts
 * const free = new SharedConcurrentSkipListSet<number>();
 * free.addAll([8080, 8443, 9000]);
 * const handle = free.handle; // send this with postMessage or as workerData
 *
 * // In a worker, which claims the lowest free port from 8100 on:
 * const same = SharedConcurrentSkipListSet.attach<number>(handle);
 * same.tailSet(8100).pollFirst(); // 8443
 *
 * free.toString(); // "[8080, 9000]"
 * ```
 * @group java.util.concurrent
 */
export class SharedConcurrentSkipListSet<E> extends AbstractSet<E> implements NavigableSet<E> {
  static {
    declareClass(this, NAME, Kind.NavigableSet);
    borrowMethods(this, AtomicEndMethods);
    borrowMethods(this, NavigableSetMethods);
  }

  /** @internal */
  $map: SharedConcurrentSkipListMap<E, true>;

  /**
   * An empty set in new shared memory.
   * @throws IllegalArgumentException if an option is unknown or out of range, or the argument is a comparator or a
   *   collection
   * @throws UnsupportedOperationException if the host has no `SharedArrayBuffer`, as a page without the COOP and COEP
   *   headers
   * @throws OutOfMemoryError if the host cannot reserve `maxBytes` of address space
   */
  constructor(options?: Omit<SharedOptions, "codec">);
  /** @internal */
  constructor(keys: KeysOf<SharedConcurrentSkipListMap<E, true>>);
  constructor(source?: unknown) {
    super();
    this.$map =
      source instanceof KeysOf ? source.map : new SharedConcurrentSkipListMap(SharedTree.create(NAME, source));
  }

  /**
   * The set that `handle` came from, for use on this side. The type of its elements is taken on trust.
   * @throws IllegalArgumentException if `handle` is not that of a shared sorted set of this release's layout, or if an
   * option is unknown or out of range
   */
  static attach<E>(handle: SharedHandle, options?: Omit<AttachOptions, "codec">): SharedConcurrentSkipListSet<E> {
    const tree = new SharedTree(Region.attach(NAME, handle, options));
    return new SharedConcurrentSkipListSet<E>(new KeysOf(new SharedConcurrentSkipListMap<E, true>(tree)));
  }

  /**
   * What another worker passes to `attach` in order to use this set. A view has none: each side takes its own views.
   */
  get handle(): SharedHandle {
    return this.$map.handle;
  }

  /** How many elements there are. On a range, it is an estimate while other workers write. */
  size(): number {
    return this.$map.size();
  }

  override isEmpty(): boolean {
    return this.$map.isEmpty();
  }

  override contains(o: unknown): boolean {
    return this.$map.containsKey(o);
  }

  override add(element: E): boolean {
    return this.$map.putIfAbsent(element, true) === null;
  }

  override remove(o: unknown): boolean {
    return this.$map.remove(o) !== null;
  }

  /** Removes each element that is among those of `c`. */
  override removeAll(c: Iterable<unknown>): boolean {
    return removeEach(this, c);
  }

  /** Removes the elements one by one, so other workers may see some gone and others not yet. It takes O(n log n). */
  override clear(): void {
    this.$map.clear();
  }

  iterator(): Iterator<E> {
    return new SkipListIterator<E, true, "keys">(this.$map, "keys");
  }

  override spliterator(): Spliterator<E> {
    return new SkipListTraversal<E, true, "keys">(this.$map, "keys").spliterator();
  }

  override equals(o: unknown): boolean {
    return equalsSetBothWays(this, o);
  }

  /**
   * A copy in new shared memory, with the same options and a handle of its own. While other workers write, it holds
   * what an iterator would have seen.
   * @throws OutOfMemoryError if the host cannot reserve the memory
   */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$map = this.$map.clone();
    return copy;
  }

  /** @internal */
  override $admit(element: E): E {
    return this.$map.$admitKey(element);
  }

  /** @internal */
  $keysOf(view: SharedConcurrentSkipListMap<E, true>): NavigableSet<E> {
    return new SharedConcurrentSkipListSet(new KeysOf(view));
  }
}
