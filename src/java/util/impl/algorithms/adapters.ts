/* A map seen as a set, and a deque seen as a stack. */
import { declareClass } from "../../../../core/classes.js";
import { IllegalArgumentException } from "../../../../core/exceptions.js";
import { Kind } from "../../../../core/kinds.js";
import type { AbstractCollection } from "../../AbstractCollection.js";
import type { AbstractMap } from "../../AbstractMap.js";
import type { Deque } from "../../Deque.js";
import type { Map } from "../../Map.js";
import type { SequencedMap } from "../../SequencedMap.js";
import { forward, ForwardingCollection } from "../immutable/forwarding.js";

const REMOVALS = "remove removeElement removeAll retainAll removeIf clear";

export function requireEmpty<M extends Map<unknown, unknown>>(map: M): M {
  if (map.isEmpty()) return map;
  throw new IllegalArgumentException(`the map must be empty, but its size is ${map.size()}`);
}

export class SetFromMap<E> extends ForwardingCollection<E> {
  static {
    declareClass(this, "SetFromMap", Kind.Set);
    forward(this, `equals hashCode ${REMOVALS}`);
  }

  constructor(
    protected readonly $map: Map<E, boolean>,
    keys = $map.keySet(),
  ) {
    super(keys as AbstractCollection<E>);
  }

  override add(element: E): boolean {
    return this.$map.put(element, true) === null;
  }

  override $admit(element: E): E {
    (this.$map as AbstractMap<E, boolean>).$checkKey(element);
    return element;
  }
}

export class SequencedSetFromMap<E> extends SetFromMap<E> {
  static {
    declareClass(this, "SequencedSetFromMap", Kind.SequencedSet);
    forward(this, "getFirst getLast removeFirst removeLast");
  }

  declare protected readonly $map: SequencedMap<E, boolean>;

  constructor(map: SequencedMap<E, boolean>) {
    super(map, map.sequencedKeySet());
  }

  addFirst(element: E): void {
    this.$map.putFirst(element, true);
  }

  addLast(element: E): void {
    this.$map.putLast(element, true);
  }

  reversed(): SequencedSetFromMap<E> {
    return new SequencedSetFromMap(this.$map.reversed());
  }
}

export class LifoQueue<E> extends ForwardingCollection<E> {
  static {
    declareClass(this, "LifoQueue", Kind.Queue);
    forward(this, `poll peek element $admit ${REMOVALS}`);
  }

  declare readonly $base: AbstractCollection<E> & Deque<E>;

  override add(element: E): boolean {
    this.$base.addFirst(element);
    return true;
  }

  offer(element: E): boolean {
    return this.$base.offerFirst(element);
  }
}
