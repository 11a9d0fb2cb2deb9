/*
 * The changes that a write makes to an `ArrayList`, for as long as they move no element.
 *
 *   published   [ a b c d e ]
 *   replaced        x             indexes [1], replacements [x]
 *   kept          <----->         4: `e` was removed from the end
 *   appended              [ y z ]
 *   the draft   [ a x c d   y z ]
 */
import { checkIndex } from "../../core/checks.js";
import type { ArrayList } from "../../java/util/ArrayList.js";
import { elementsOf } from "../../java/util/impl/collection/inputs.js";
import { Changes, type DirectList } from "../views/storage.js";

export class ListChanges<E> extends Changes<ArrayList<E>> implements DirectList<E> {
  /** How many of the published elements, from the first on, are still there. */
  private kept = this.published.size();
  private readonly indexes: number[] = [];
  private readonly replacements: E[] = [];
  private readonly appended: E[] = [];
  /** How many steps all searches of `indexes` have taken. Once they have cost as much as a copy, one is made. */
  private searched = 0;

  size(): number {
    return this.kept + this.appended.length;
  }

  get(index: number): E {
    checkIndex(index, this.size());
    if (index >= this.kept) return this.appended[index - this.kept];
    if (this.searched > this.kept) return this.copy().get(index);
    const position = this.positionOf(index);
    return position < 0 ? this.published.get(index) : this.replacements[position];
  }

  set(index: number, element: E): E {
    checkIndex(index, this.size());
    if (index >= this.kept) return exchange(this.appended, index - this.kept, element);
    if (this.searched > this.kept) return this.copy().set(index, element);
    const position = this.positionOf(index);
    if (position >= 0) return exchange(this.replacements, position, element);
    this.indexes.push(index);
    this.replacements.push(element ?? (null as E));
    return this.published.get(index);
  }

  add(element: E): boolean {
    this.appended.push(element ?? (null as E));
    return true;
  }

  addAll(elements: Iterable<E>): boolean {
    const items = elementsOf(elements);
    // If `elements` is this very draft, or a view of it, then reading it has just made the copy.
    if (this.copied !== null) return this.copied.addAll(items);
    for (const item of items) this.appended.push(item);
    return items.length > 0;
  }

  removeAt(index: number): E {
    checkIndex(index, this.size());
    return index === this.size() - 1 ? this.removeLast() : this.copy().removeAt(index);
  }

  removeLast(): E {
    if (this.appended.length > 0) return this.appended.pop() as E;
    if (this.kept === 0 || this.searched > this.kept) return this.copy().removeLast();
    const last = this.get(this.kept - 1);
    this.kept--;
    return last;
  }

  // The searches below are O(n) anyway, so they make the copy and run on that.

  contains(element: E): boolean {
    return this.copy().contains(element);
  }

  removeElement(element: E): boolean {
    return this.copy().removeElement(element);
  }

  protected clonePublished(): ArrayList<E> {
    return this.published.clone();
  }

  protected applyTo(list: ArrayList<E>): ArrayList<E> {
    const { indexes, replacements } = this;
    for (let i = 0; i < indexes.length; i++) list.set(indexes[i], replacements[i]);
    while (list.size() > this.kept) list.removeLast();
    for (const element of this.appended) list.add(element);
    return list;
  }

  private positionOf(index: number): number {
    this.searched += this.indexes.length;
    return this.indexes.indexOf(index);
  }
}

function exchange<E>(items: E[], index: number, element: E): E {
  const old = items[index];
  items[index] = element ?? (null as E);
  return old;
}
