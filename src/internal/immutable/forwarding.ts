/* A collection that passes its reads to another, and so has that one's consistency and costs. */
import { AbstractCollection } from "../../java/util/AbstractCollection.js";
import type { Iterator } from "../../java/util/Iterator.js";
import { failExpecting, requireNonNull } from "../checks.js";
import { isKind, Kind } from "../kinds.js";
import { type Class, defineMethods } from "./refuse.js";

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Passes the methods on to `$base` with the very same arguments, and their results back through `wrap`. */
export function forward(type: Class, names: string, wrap?: (result: never, owner: never) => unknown): void {
  defineMethods(
    type,
    names,
    (name) =>
      function (this: { $base: Methods }, ...args: unknown[]) {
        const result = this.$base[name](...args);
        return wrap ? wrap(result as never, this as never) : result;
      },
  );
}

const KINDS = {
  Collection: Kind.Collection,
  SequencedCollection: Kind.SequencedCollection,
  List: Kind.List,
  Set: Kind.Set,
  SequencedSet: Kind.SequencedSet,
  SortedSet: Kind.SortedSet,
  NavigableSet: Kind.NavigableSet,
  Deque: Kind.Deque,
  Map: Kind.Map,
  SequencedMap: Kind.SequencedMap,
  SortedMap: Kind.SortedMap,
  NavigableMap: Kind.NavigableMap,
};

export type KindName = keyof typeof KINDS;

/** For an argument that is changed or viewed, where a copy of any iterable would not do. */
export function requireKind<T>(value: T, kind: KindName): T {
  if (isKind(requireNonNull(value, `the ${kind}`), KINDS[kind])) return value;
  const hint = Array.isArray(value) ? "; Arrays.asList(array) makes a List of an array" : "";
  failExpecting(`a Java ${kind}`, value, hint);
}

export class ForwardingCollection<E> extends AbstractCollection<E> {
  static {
    forward(this, "isEmpty contains containsAll forEach spliterator toString $version $characteristics $membership");
  }

  constructor(readonly $base: AbstractCollection<E>) {
    super();
  }

  size(): number {
    return this.$base.size();
  }

  iterator(): Iterator<E> {
    return this.$base.iterator();
  }

  override $toArray(): E[] {
    return this.$base.toArray();
  }
}
