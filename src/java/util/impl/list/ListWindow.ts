import { checkIndex, checkPosition, checkUnchanged } from "../../../../core/checks.js";
import type { Iterator } from "../../Iterator.js";
import type { List } from "../../List.js";
import { elementsOf } from "../collection/inputs.js";
import { ListDefaults } from "./ListDefaults.js";

/**
 * What all sub-lists share: a range of the list `$root`, which it edits through the root's public methods.
 *
 * A sub-list of a sub-list is a window on the same root, so reading costs the same at any depth. It keeps its `$parent`
 * only to pass on a change of size, since a write through the inner window leaves the outer ones usable.
 */
export abstract class ListWindow<E, Root extends List<E>> extends ListDefaults<E> {
  private $expected: number;

  constructor(
    protected readonly $root: Root,
    private readonly $parent: ListWindow<E, Root> | null,
    readonly $offset: number,
    public $size: number,
  ) {
    super();
    this.$expected = this.$rootChanges();
  }

  /** The root's count of the changes that make a window useless, unless they were made through it. */
  protected abstract $rootChanges(): number;

  size(): number {
    checkUnchanged(this.$rootChanges(), this.$expected);
    return this.$size;
  }

  get(index: number): E {
    return this.$root.get(this.$indexInRoot(index));
  }

  set(index: number, element: E): E {
    return this.$root.set(this.$indexInRoot(index), element);
  }

  add(index: number, element: E): void;
  add(element: E): boolean;
  add(...args: [number, E] | [E]): boolean | void {
    const [index, element] = args.length === 2 ? args : [this.size(), args[0]];
    this.$root.add(this.$positionInRoot(index), element);
    this.$grew(1);
    if (args.length !== 2) return true;
  }

  addAll(index: number, c: Iterable<E>): boolean;
  addAll(c: Iterable<E>): boolean;
  addAll(...args: [number, Iterable<E>] | [Iterable<E>]): boolean {
    const [index, c] = args.length === 2 ? args : [this.size(), args[0]];
    checkPosition(index, this.$size);
    return this.$insertAll(index, elementsOf(c));
  }

  removeAt(index: number): E {
    const element = this.$root.remove(this.$indexInRoot(index));
    this.$grew(-1);
    return element;
  }

  iterator(): Iterator<E> {
    return this.listIterator(0);
  }

  /** Takes note of a change that was made through this window, here and in the windows around it. */
  $grew(by: number): void {
    const changes = this.$rootChanges();
    this.$size += by;
    this.$expected = changes;
    for (let outer = this.$parent; outer !== null; outer = outer.$parent) {
      outer.$size += by;
      outer.$expected = changes;
    }
  }

  protected $insertAll(index: number, items: E[]): boolean {
    this.$root.addAll(this.$positionInRoot(index), items);
    this.$grew(items.length);
    return items.length > 0;
  }

  /** The index in the root at which this window ends. */
  protected $end(): number {
    return this.$offset + this.size();
  }

  protected $indexInRoot(index: number): number {
    checkIndex(index, this.$size);
    checkUnchanged(this.$rootChanges(), this.$expected);
    return this.$offset + index;
  }

  protected $positionInRoot(index: number): number {
    checkPosition(index, this.size());
    return this.$offset + index;
  }

  /** Turns the result of a search of the root into one of this window. */
  protected $indexFromRoot(index: number): number {
    return index < 0 ? -1 : index - this.$offset;
  }
}
