import type { HashSet } from "../../java/util/HashSet.js";
import { elementsOf } from "../../java/util/impl/collection/inputs.js";
import type { DirectCollection } from "../views/storage.js";
import { TableChanges } from "./TableChanges.js";

/** The changes that a write makes to a `HashSet`. */
export class SetChanges<E> extends TableChanges<E, true, HashSet<E>> implements DirectCollection<E> {
  contains(element: E): boolean {
    const mapping = this.find(element);
    return mapping === null ? this.copy().contains(element) : mapping.value !== undefined;
  }

  add(element: E): boolean {
    const mapping = this.find(element);
    if (mapping?.value !== undefined) return false;
    return (mapping !== null && this.tryStore(mapping, element, true, "append")) || this.copy().add(element);
  }

  addAll(elements: Iterable<E>): boolean {
    let changed = false;
    for (const element of elementsOf(elements)) if (this.add(element)) changed = true;
    return changed;
  }

  removeElement(element: E): boolean {
    const mapping = this.find(element);
    return mapping === null ? this.copy().remove(element) : this.delete(mapping) !== undefined;
  }
}
