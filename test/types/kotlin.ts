import {
  ArrayDeque,
  ArrayList,
  Collections,
  HashMap,
  HashSet,
  LinkedList,
  PriorityQueue,
  TreeMap,
  TreeSet,
} from "../../src/index.js";
import * as coroutines from "../../src/kotlin/coroutines/index.js";
import {
  assertIsSortedSet,
  type Block,
  CopyOnWriteArrayList,
  CopyOnWriteContainer,
  CopyOnWriteHashMap,
  CopyOnWriteHashSet,
  CopyOnWriteList,
  CopyOnWriteMap,
  CopyOnWriteSet,
  copyToSortedSet,
  type DraftOf,
  type List,
  ListAsSortedSet,
  type Map,
  multiple,
  multipleOrNull,
  type MutableCollection,
  type MutableList,
  type MutableMap,
  type MutableSet,
  type Set,
  type SortedSet,
  subListFrom,
  subListToOrNull,
  transpose,
  zipForEach,
} from "../../src/kotlin/index.js";
import { expectType } from "./expectType.js";

const list = new CopyOnWriteArrayList([1]);
const set = new CopyOnWriteHashSet(["a"]);
const map = new CopyOnWriteHashMap([["a", 1]]);
const awaitable = new coroutines.CopyOnWriteArrayList([1]);

// A container is a read-only list, set or map, which is covariant as in Kotlin
export const readOnly: [List<number | string>, List<number>, Set<string>, Map<string, number | null>] = [
  list,
  awaitable,
  set,
  map,
];
// @ts-expect-error it is no mutable list
export const mutable: MutableList<number> = list;
// @ts-expect-error a list has no mutators
list.add(2);
// @ts-expect-error nor has the awaitable one
awaitable.set(0, 2);
// @ts-expect-error nor has a set
set.remove("a");
// @ts-expect-error nor has a map
map.put("a", 2);
// @ts-expect-error nor has an iterator
list.iterator().remove();
// @ts-expect-error nor has a list iterator
list.listIterator().set(2);
// @ts-expect-error nor has a sub-list
list.subList(0, 1).clear();
// @ts-expect-error nor have the keys
map.keys.remove("a");
// @ts-expect-error nor has an entry
map.entries.iterator().next().setValue(2);
// @ts-expect-error size is a property
list.size();
// @ts-expect-error and a read-only one
list.size = 0;
expectType<number | null>()(map.get("a"));
for (const pair of map) expectType<[string, number]>()(pair);
for (const [key, value] of map.entries) expectType<[string, number]>()([key, value] as [typeof key, typeof value]);

// write infers its result, and types the draft both ways
expectType<boolean>()(list.write((draft) => draft.add(2)));
expectType<void>()(list.write(() => {}));
expectType<string | number>()(list.writeOnce((draft) => (draft.isEmpty() ? String(draft) : draft.size)));
expectType<MutableList<number>>()(list.write((draft) => draft));
expectType<MutableSet<string>>()(set.write((draft) => draft));
expectType<MutableMap<string, number>>()(
  map.write(function () {
    return this;
  }),
);
list.write(function () {
  // @ts-expect-error an element of the wrong type
  this.add("a");
});
const reset: Block<MutableList<number>, void> = (draft) => draft.clear();
list.write(reset);

// Only the awaitable write takes an async block
// @ts-expect-error an async arrow
list.write(async (draft) => draft.add(2));
// @ts-expect-error an async function
list.writeOnce(async function () {});
// @ts-expect-error a promise on one path only
list.write((draft) => (draft.isEmpty() ? Promise.resolve(1) : 1));
// @ts-expect-error buildCopy is synchronous too
copyToSortedSet([1]).buildCopy(async () => {});
expectType<Promise<boolean>>()(awaitable.write(async (draft) => draft.add(2), {}));
expectType<Promise<number>>()(
  awaitable.writeOnce(function () {
    return this.size;
  }),
);
expectType<Promise<void>>()(awaitable.freeze());

// Copiers
expectType<CopyOnWriteMap<string, number>>()(new CopyOnWriteMap([["a", 1]], (data) => new TreeMap(data)));
expectType<CopyOnWriteSet<number>>()(new CopyOnWriteSet([1], (data) => new TreeSet(data)));
expectType<CopyOnWriteHashMap<string, number>>()(new CopyOnWriteHashMap(map));
const queue = new CopyOnWriteContainer([1], (data) => new PriorityQueue(data));
expectType<DraftOf<MutableCollection<number>, PriorityQueue<number>>>()(queue.write((draft) => draft));
export const asKotlinDraft: MutableCollection<number> = queue.write((draft) => draft);
// @ts-expect-error a list needs a list
new CopyOnWriteList([1], (data) => new HashSet(data));
// @ts-expect-error a map cannot give the draft of a collection
new CopyOnWriteContainer<[string, number]>(map, (data) => new TreeMap(data));

// Functions
expectType<number[]>()(multiple(list, 1));
expectType<string[] | null>()(multipleOrNull(set, 1, (word) => word.length > 0));
expectType<number[][]>()(transpose([[1], [2]]));
expectType<string[]>()(transpose([list, list], (column) => column.join()));
expectType<List<number>>()(subListFrom([1], 0));
expectType<List<number>>()(subListFrom(list, 0));
expectType<List<number> | null>()(subListToOrNull(new ArrayList([1]), 0));
expectType<MutableList<number>>()(list.write((draft) => subListFrom(draft, 0)));
zipForEach(list, set, (n, word) => word.repeat(n));
// @ts-expect-error a set has no indexes
subListFrom(set, 0);

const sorted = assertIsSortedSet(list, (a, b) => a - b);
export const asSet: Set<number> = sorted;
expectType<ListAsSortedSet<number>>()(sorted.headSet(1).buildCopy((draft) => draft.add(0)));
expectType<ListAsSortedSet<number>>()(assertIsSortedSet(new ArrayList([1])));
// @ts-expect-error only the two functions make one
new ListAsSortedSet();

// A generic helper can pass a block on
function update<R>(block: Block<MutableList<number>, R>): R {
  return list.write(block);
}
expectType<number>()(update((draft) => draft.removeLast()));

// write compiles in generic code, and an async block still does not
export class Registry<T, P extends Promise<T>> {
  private readonly map = new CopyOnWriteHashMap<string, T>();
  private readonly items = new CopyOnWriteArrayList<T>();
  private readonly tree = new CopyOnWriteMap<string, T, TreeMap<string, T>>([], (data) => new TreeMap(data));

  use(key: string, value: T, promise: P): void {
    expectType<T | null>()(this.map.write((d) => d.remove(key)));
    expectType<T | null>()(this.map.write<T | null>((d) => d.remove(key)));
    expectType<T>()(this.map.writeOnce((d) => d.getOrPut(key, () => value)));
    expectType<T>()(
      this.items.write(function () {
        return this.removeAt(0);
      }),
    );
    expectType<T | null>()(this.tree.write((d) => d.remove(d.firstKey())));
    copyToSortedSet([value]).buildCopy((d) => d.first());
    // @ts-expect-error an async block
    this.map.write(async (d) => d.remove(key));
    // @ts-expect-error also with a type argument
    this.map.write<T | null>(async (d) => d.remove(key));
    // @ts-expect-error also one that only throws
    this.map.writeOnce(async () => Promise.reject(key));
    // @ts-expect-error a promise on one path only
    this.map.write((d) => (d.isEmpty() ? Promise.resolve(value) : value));
    // @ts-expect-error a type parameter that is known to be a promise
    this.map.write(() => promise);
  }

  update<R>(block: (draft: MutableMap<string, T>) => R): R {
    return this.map.write(block);
  }
}
// @ts-expect-error a stored promise is taken for an async block
new CopyOnWriteHashMap<string, Promise<number>>().write((d) => d.remove("a"));

export function writeTo<T, Draft, R>(container: CopyOnWriteContainer<T, Draft>, block: Block<Draft, R>): R {
  return container.write(block);
}

export class Logged<E> extends CopyOnWriteArrayList<E> {
  override write<R>(block: Block<MutableList<E>, R>): R {
    return super.write(block);
  }
  override get size(): number {
    return super.size;
  }
  override toString(): string {
    return super.toString();
  }
  override contains(element: E): boolean {
    return super.contains(element);
  }
}

// A draft has the methods of the copier's class
const deque = new CopyOnWriteContainer([1], (d) => new ArrayDeque(d));
expectType<number | null>()(deque.write((q) => q.pollFirst()));
expectType<[number, number, boolean]>()(
  deque.write((q): [number, number, boolean] => [q.size, q.remove(), q.remove(1)]),
);
new CopyOnWriteContainer<number, ArrayDeque<number>>([1], (d) => new ArrayDeque(d)).write((q) => q.pollFirst());
let ranks = new CopyOnWriteMap([["a", 1]], (data) => new TreeMap(data));
expectType<string>()(ranks.write((d) => d.firstKey()));
expectType<number>()(new CopyOnWriteSet([1], (data) => new TreeSet(data)).write((d) => d.headSet(1).size()));
expectType<Promise<number | null>>()(
  new coroutines.CopyOnWriteList([1], (d) => new LinkedList(d)).write((d) => d.poll()),
);
// @ts-expect-error size is Kotlin's
deque.write((q) => q.size());
// @ts-expect-error a ready-made container has Kotlin's methods alone
map.write((d) => d.keySet());
// @ts-expect-error nor does an annotation give it more
map.write((d: DraftOf<MutableMap<string, number>, TreeMap<string, number>>) => d.firstKey());
// The class of the storage does not keep two containers apart
ranks = new CopyOnWriteMap(ranks, (data) => new HashMap(data));
ranks = ranks.isEmpty() ? ranks : map;
ranks.freeze();

// Collections takes facades
list.write((d) => {
  Collections.reverse(d);
  Collections.sort(d, (a, b) => a - b);
  Collections.swap(d, 0, 1);
  Collections.shuffle(d);
  Collections.addAll(d, 1, 2);
});
expectType<number>()(Collections.binarySearch(list, 1));
expectType<number>()(Collections.unmodifiableList(list).get(0));
expectType<number | null>()(Collections.unmodifiableMap(map).get("a"));

// The standard library
const mixed = new CopyOnWriteArrayList(["a", 1, null]);
expectType<List<string | number>>()(mixed.filterNotNull());
expectType<List<string>>()(mixed.filter((it) => typeof it === "string"));
expectType<List<number>>()(set.mapNotNull((it) => it.codePointAt(0)));
expectType<Map<number, List<string>>>()(set.groupBy((it) => it.length));
expectType<Map<string, number>>()(list.associateBy(String));
expectType<[List<number>, List<number>]>()(list.partition((it) => it > 0));
expectType<List<number>>()(list.plus(1).minus([2]));
expectType<Set<string>>()(set.plus("b").minus(set));
expectType<number | null>()(awaitable.maxOrNull());
expectType<number>()(list.sumOf((it) => it));
expectType<bigint | 0>()(list.sumOf((it) => BigInt(it)));
expectType<number>()(map.getOrElse("a", () => 0));
expectType<Map<string, string>>()(map.mapValues((it) => it.key + it.value));
expectType<List<string>>()(map.map(([key, value]) => key.repeat(value)));
expectType<string>()(list.joinToString({ limit: 1 }, (it) => it.toFixed()));
expectType<number>()(map.write((d) => d.computeIfAbsent("a", (key) => key.length)));
expectType<SortedSet<number>>()(sorted);
// @ts-expect-error a result is read-only
list.toList().add(1);
// @ts-expect-error a set has no indexes
set.getOrNull(0);
