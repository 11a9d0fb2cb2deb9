import { ArrayList, HashSet, PriorityQueue, TreeMap, TreeSet } from "../../src/index.js";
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
expectType<MutableCollection<number>>()(queue.write((draft) => draft));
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
