import { declareClass } from "../../core/classes.js";
import type { List as JavaList } from "../../java/util/List.js";
import type { List, MutableList } from "../collections/List.js";
import { ListView } from "../views/ListView.js";
import { borrowViewMethods } from "../views/factory.js";
import { CopyOnWriteContainer } from "./CopyOnWriteContainer.js";

export interface CopyOnWriteList<E> extends List<E> {}

/**
 * A copy-on-write list on the Java list of your choice.
 * `Storage` is the class of the copier's result, whose methods the draft has too.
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
export class CopyOnWriteList<E, Storage = unknown> extends CopyOnWriteContainer<E, MutableList<E>, Storage> {
  static {
    declareClass(this, "CopyOnWriteList");
    borrowViewMethods(this, ListView);
  }

  /** @internal */
  static override readonly $storageKind = "List";

  /**
   * A list that starts with `initialData`.
   * @param copier - must return a new Java list with the elements that it is given
   */
  constructor(initialData: Iterable<E>, copier: (data: Iterable<E>) => Storage & JavaList<E>) {
    super(initialData, copier);
  }

  get(index: number): E {
    return (this.$store.peek() as JavaList<E>).get(index);
  }
}
