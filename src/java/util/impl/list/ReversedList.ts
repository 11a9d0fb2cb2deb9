import { checkIndex, checkPosition, checkRange } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import type { ComparatorLike } from "../../Comparator.js";
import type { Iterator } from "../../Iterator.js";
import type { List } from "../../List.js";
import type { ListIterator } from "../../ListIterator.js";
import { elementsOf } from "../collection/inputs.js";
import { type Membership, membershipOf } from "../collection/membership.js";
import { reverseOf } from "../comparators.js";
import { isRandomAccess } from "./listAlgorithms.js";
import { ListDefaults } from "./ListDefaults.js";
import { ReversedListIterator } from "./ReversedListIterator.js";

/** Any list back to front. It keeps no state, and calls the public methods of `$base` that the JVM's view calls. */
export class ReversedList<E> extends ListDefaults<E> {
  static {
    declareClass(this, "ReversedList");
  }

  constructor(protected readonly $base: List<E>) {
    super();
  }

  size(): number {
    return this.$base.size();
  }

  override isEmpty(): boolean {
    return this.$base.isEmpty();
  }

  override contains(o: unknown): boolean {
    return this.$base.contains(o);
  }

  override containsAll(c: Iterable<unknown>): boolean {
    return this.$base.containsAll(c);
  }

  override indexOf(o: unknown): number {
    return this.$indexFromBase(this.$base.lastIndexOf(o));
  }

  override lastIndexOf(o: unknown): number {
    return this.$indexFromBase(this.$base.indexOf(o));
  }

  get(index: number): E {
    return this.$base.get(this.$indexInBase(index));
  }

  set(index: number, element: E): E {
    return this.$base.set(this.$indexInBase(index), element);
  }

  add(index: number, element: E): void;
  add(element: E): boolean;
  add(...args: [number, E] | [E]): boolean | void {
    if (args.length === 2) return this.$base.add(this.$positionInBase(args[0]), args[1]);
    this.$base.add(0, args[0]);
    return true;
  }

  addAll(index: number, c: Iterable<E>): boolean;
  addAll(c: Iterable<E>): boolean;
  addAll(...args: [number, Iterable<E>] | [Iterable<E>]): boolean {
    const [position, c] = args.length === 2 ? [this.$positionInBase(args[0]), args[1]] : [0, args[0]];
    const items = elementsOf(c).reverse();
    return items.length > 0 && this.$base.addAll(position, items);
  }

  removeAt(index: number): E {
    return this.$base.remove(this.$indexInBase(index));
  }

  override removeIf(predicate: (element: E) => boolean): boolean {
    return this.$base.removeIf(predicate);
  }

  override clear(): void {
    this.$base.clear();
  }

  override replaceAll(operator: (element: E) => E): void {
    this.$base.replaceAll(operator);
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    this.$base.sort(reverseOf(comparator ?? null));
  }

  iterator(): Iterator<E> {
    return this.listIterator(0);
  }

  listIterator(index = 0): ListIterator<E> {
    const position = this.$positionInBase(index);
    return new ReversedListIterator(this.$base.listIterator(position), position + index);
  }

  subList(fromIndex: number, toIndex: number): List<E> {
    const size = this.size();
    checkRange(fromIndex, toIndex, size);
    return this.$base.subList(size - toIndex, size - fromIndex).reversed();
  }

  reversed(): List<E> {
    return this.$base;
  }

  $isRandomAccess(): boolean {
    return isRandomAccess(this.$base);
  }

  override $membership(): Membership {
    return membershipOf(this.$base);
  }

  override $toArray(): E[] {
    return this.$base.toArray().reverse();
  }

  protected $indexInBase(index: number): number {
    const size = this.size();
    checkIndex(index, size);
    return size - 1 - index;
  }

  private $positionInBase(index: number): number {
    const size = this.size();
    checkPosition(index, size);
    return size - index;
  }

  /** Turns the result of a search of the base into one of this view. */
  private $indexFromBase(index: number): number {
    return index < 0 ? -1 : this.size() - 1 - index;
  }
}
