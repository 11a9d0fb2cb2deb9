import { declareClass } from "../../core/classes.js";
import type { Set as JavaSet } from "../../java/util/Set.js";
import type { MutableSet, Set } from "../collections/Set.js";
import { CollectionView } from "../views/CollectionView.js";
import { borrowViewMethods } from "../views/factory.js";
import { CopyOnWriteContainer } from "./CopyOnWriteContainer.js";

export interface CopyOnWriteSet<E> extends Set<E> {}

/**
 * A copy-on-write set on the Java set of your choice, with an awaitable `write`.
 * `Storage` is the class of the copier's result, whose methods the draft has too.
 *
 * - **Consistency:** snapshot; a write is all or nothing.
 * - **Nulls:** as the copier's set has it.
 * - **Costs:** reads are those of that set; a write is one call of the copier, plus the block's own work.
 *
 * @example
 * ```ts
 * const ports = new CopyOnWriteSet([443], (data) => new TreeSet(data));
 * await ports.write((set) => set.add(80));
 * ports.toString(); // "[80, 443]"
 * ```
 * @group Containers
 */
export class CopyOnWriteSet<E, Storage = unknown> extends CopyOnWriteContainer<E, MutableSet<E>, Storage> {
  static {
    declareClass(this, "CopyOnWriteSet");
    borrowViewMethods(this, CollectionView);
  }

  /** @internal */
  static override readonly $storageKind = "Set";

  /** `copier` must return a new Java set with the elements that it is given. */
  constructor(initialData: Iterable<E>, copier: (data: Iterable<E>) => Storage & JavaSet<E>) {
    super(initialData, copier);
  }

  /** Whether `element` is one of the elements. */
  contains(element: E): boolean {
    return (this.$store.peek() as JavaSet<E>).contains(element);
  }
}
