/*
 * What a class is, at run time. Java's interfaces form a lattice that one prototype chain cannot express, so each
 * class carries a bit set on its prototype, and `instanceof List` tests it. An interface's mask includes its parents'.
 *
 * Every member of ours on a class that users can extend starts with `$`, which Java keeps for generated code, so
 * ported subclasses never collide with one.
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
  Map = 256,
  SequencedMap = Map | 2,
  SortedMap = SequencedMap | 16,
  NavigableMap = SortedMap | 32,
  ConcurrentMap = Map | 512,
  ConcurrentNavigableMap = ConcurrentMap | NavigableMap,
}

interface Class {
  readonly prototype: object;
}

/** Gives a class a name that survives minifying, and the interfaces it implements beyond its parent's. */
export function declareClass(type: Class, name: string, kind = 0): void {
  Object.defineProperty(type, "name", { value: name });
  // That leaves V8 with a slow form of the class, and it then fails to optimise any function that says `new` of it.
  // Enumerating through the class brings the fast form back.
  for (const _ in Object.create(type));
  if (kind !== 0) Object.defineProperty(type.prototype, "$kind", { value: kind | kindOf(type.prototype) });
}

/** Copies the methods of `source` that `type` does not define itself: Java's default methods, for a second parent. */
export function borrowMethods(type: Class, source: Class, except: string[] = []): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(source.prototype))) {
    if (name === "$kind" || except.includes(name) || Object.hasOwn(type.prototype, name)) continue;
    Object.defineProperty(type.prototype, name, member);
  }
}

function kindOf(value: unknown): number {
  return (value as { $kind?: number } | null | undefined)?.$kind ?? 0;
}

export function isKind(value: unknown, kind: number): boolean {
  return (kindOf(value) & kind) === kind;
}

/** The Java collection behind a facade that has a `$contents` method, or else the value itself. */
export function unwrap(value: unknown): unknown {
  return (value as { $contents?: () => unknown } | null | undefined)?.$contents?.() ?? value;
}

/** Any value. The `Iterable` arm lets `instanceof` keep a known element type as it narrows. */
export type Candidate<E> = Iterable<E> | NonNullable<unknown> | null | undefined;

/** The run-time side of an interface: what stands to the right of `instanceof`. */
export function interfaceValue(kind: number): { [Symbol.hasInstance](value: unknown): value is never } {
  return { [Symbol.hasInstance]: (value): value is never => isKind(value, kind) };
}
