/* A map seen as the set of its keys, with `add`. Each call reaches the method of the map that it reaches on the JVM. */
import { failEmpty } from "../../../../core/checks.js";
import { declareClass } from "../../../../core/classes.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { Kind } from "../../../../core/kinds.js";
import type { Entry } from "../../Entry.js";
import type { Map } from "../../Map.js";
import type { SequencedMap } from "../../SequencedMap.js";
import type { SequencedSet } from "../../SequencedSet.js";
import type { Set } from "../../Set.js";
import { forward } from "../immutable/forwarding.js";
import { ForwardingCollection } from "../immutable/ForwardingCollection.js";

export function requireEmpty<M extends Map<unknown, unknown>>(map: M): M {
  if (map.isEmpty()) return map;
  throw new IllegalArgumentException(`the map must be empty, but its size is ${map.size()}`);
}

export class SetFromMap<E> extends ForwardingCollection<E, Set<E>> implements Set<E> {
  static {
    declareClass(this, "SetFromMap", Kind.Set);
    forward(this, ["hashCode", "removeAll", "retainAll", "removeIf"]);
  }

  constructor(protected readonly $map: Map<E, boolean>) {
    super($map.keySet());
  }

  override size(): number {
    return this.$map.size();
  }

  override isEmpty(): boolean {
    return this.$map.isEmpty();
  }

  override contains(o: unknown): boolean {
    return this.$map.containsKey(o);
  }

  override add(element: E): boolean {
    return this.$map.put(element, true) === null;
  }

  override remove(o: unknown): boolean {
    return this.$map.remove(o) !== null;
  }

  override clear(): void {
    this.$map.clear();
  }

  override equals(o: unknown): boolean {
    return o === this || this.$base.equals(o);
  }

  override $admit(element: E): E {
    // A map that forbids null as a key also refuses to look for it.
    if (element == null) this.$map.containsKey(null);
    return super.$admit(element);
  }
}

export class SequencedSetFromMap<E> extends SetFromMap<E> implements SequencedSet<E> {
  static {
    declareClass(this, "SequencedSetFromMap", Kind.SequencedSet);
  }

  declare protected readonly $map: SequencedMap<E, boolean>;

  addFirst(element: E): void {
    this.$map.putFirst(element, true);
  }

  addLast(element: E): void {
    this.$map.putLast(element, true);
  }

  getFirst(): E {
    return this.$keyOf(this.$map.firstEntry());
  }

  getLast(): E {
    return this.$keyOf(this.$map.lastEntry());
  }

  removeFirst(): E {
    return this.$keyOf(this.$map.pollFirstEntry());
  }

  removeLast(): E {
    return this.$keyOf(this.$map.pollLastEntry());
  }

  reversed(): SequencedSet<E> {
    return new SequencedSetFromMap(this.$map.reversed());
  }

  private $keyOf(entry: Entry<E, boolean> | null): E {
    return entry === null ? failEmpty(this) : entry.getKey();
  }
}
