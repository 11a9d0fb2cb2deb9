import { borrowMethods, declareClass } from "../../core/classes.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { List, MutableList } from "../collections/List.js";
import { CollectionView } from "../views/CollectionView.js";
import { ListView } from "../views/ListView.js";
import { CopyOnWriteContainer } from "./CopyOnWriteContainer.js";

export interface CopyOnWriteList<E> extends List<E> {}

/**
 * A copy-on-write list on the Java list of your choice.
 *
 * - **Consistency:** snapshot; a write is all or nothing.
 * - **Nulls:** as the copier's list has it.
 * - **Costs:** reads are those of that list; a write is one call of the copier, plus the block's own work.
 *
 * @example
 * ```ts
 * const steps = new CopyOnWriteList(["b"], (data) => new LinkedList(data));
 * steps.write((list) => list.add(0, "a"));
 * steps.toString(); // "[a, b]"
 * ```
 * @group Containers
 */
export class CopyOnWriteList<E> extends CopyOnWriteContainer<E, MutableList<E>> {
  static {
    declareClass(this, "CopyOnWriteList");
    borrowMethods(this, ListView);
    borrowMethods(this, CollectionView);
  }

  /** @internal */
  static override readonly $storageKind = "List";

  /** `copier` must return a new Java list with the elements that it is given. */
  constructor(initialData: Iterable<E>, copier: (data: Iterable<E>) => JavaList<E>) {
    super(initialData, copier);
  }
}
