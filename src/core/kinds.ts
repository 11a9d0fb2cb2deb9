/*
 * What a class is, at run time. Java's interfaces form a lattice that one prototype chain cannot express, so each
 * class carries a bit set on its prototype, and `instanceof List` tests it. An interface's mask includes its parents'.
 */

/** The numbers are single bits: one each for collection, sequenced, list, set, sorted and so on. */
export const enum Kind {
  Collection = 1,
  SequencedCollection = Collection | 2,
  List = SequencedCollection | 4,
  Set = Collection | 8,
  SequencedSet = Set | SequencedCollection,
  SortedSet = SequencedSet | 16,
  NavigableSet = SortedSet | 32,
  Queue = Collection | 64,
  Deque = Queue | SequencedCollection,
  BlockingQueue = Queue | 128,
  BlockingDeque = BlockingQueue | Deque,
  TransferQueue = BlockingQueue | 1024,
  Map = 256,
  SequencedMap = Map | 2,
  SortedMap = SequencedMap | 16,
  NavigableMap = SortedMap | 32,
  ConcurrentMap = Map | 512,
  ConcurrentNavigableMap = ConcurrentMap | NavigableMap,
}

export function kindOf(value: unknown): number {
  return (value as { $kind?: number } | null | undefined)?.$kind ?? 0;
}

export function isKind(value: unknown, kind: number): boolean {
  return (kindOf(value) & kind) === kind;
}

/** Any value. The `Iterable` arm lets `instanceof` keep a known element type as it narrows. */
export type Candidate<E> = Iterable<E> | NonNullable<unknown> | null | undefined;

/** The run-time side of an interface: what stands to the right of `instanceof`. */
export function interfaceValue(kind: number): { [Symbol.hasInstance](value: unknown): value is never } {
  return { [Symbol.hasInstance]: (value): value is never => isKind(value, kind) };
}
