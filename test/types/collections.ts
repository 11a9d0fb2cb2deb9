import {
  AbstractList,
  AbstractMap,
  ArrayDeque,
  ArrayList,
  type BlockingDeque,
  type Collection,
  Comparator,
  ConcurrentHashMap,
  ConcurrentLinkedDeque,
  ConcurrentLinkedHashMap,
  type ConcurrentMap,
  type ConcurrentNavigableMap,
  ConcurrentSkipListMap,
  ConcurrentSkipListSet,
  CopyOnWriteArrayList,
  CopyOnWriteArrayNavigableSet,
  type Deque,
  HashMap,
  HashSet,
  LinkedBlockingDeque,
  LinkedHashMap,
  LinkedHashSet,
  LinkedList,
  List,
  Map,
  type NavigableMap,
  type NavigableSet,
  PriorityQueue,
  type Queue,
  type SequencedSet,
  TimeUnit,
  TreeMap,
  TreeSet,
} from "../../src/index.js";
import { expectType } from "./expectType.js";

// @ts-expect-error the helper itself can fail
expectType<string>()(1);

// List overloads
const words = new CopyOnWriteArrayList(["a"]);
expectType<CopyOnWriteArrayList<string>>()(words);
expectType<boolean>()(words.add("b"));
expectType<void>()(words.add(0, "b"));
expectType<string>()(words.remove(0));
expectType<boolean>()(words.remove("a"));
expectType<string>()(words.removeAt(0));
expectType<boolean>()(words.addAll(0, new Set(["c"])));
expectType<number>()(words.lastIndexOf("a", 0));
expectType<string[]>()(words.toArray((length) => new Array<string>(length)));
expectType<List<string>>()(words.subList(0, 1).reversed());
// @ts-expect-error an element of the wrong type
words.add(1);
// @ts-expect-error an index is a number
words.add("0", "b");

const linked = new LinkedList([1]);
expectType<number>()(linked.remove());
expectType<LinkedList<number>>()(linked.reversed());

// Map overloads, and absence as null
const prices = new ConcurrentSkipListMap([["a", 1]]);
expectType<ConcurrentSkipListMap<string, number>>()(prices);
expectType<number | null>()(prices.get("a"));
expectType<number>()(prices.getOrDefault("a", 0));
expectType<number | null>()(prices.remove("a"));
expectType<boolean>()(prices.remove("a", 1));
expectType<number | null>()(prices.replace("a", 1));
expectType<boolean>()(prices.replace("a", 1, 2));
expectType<number>()(prices.computeIfAbsent("a", (key) => key.length));
expectType<number | null>()(prices.computeIfAbsent("a", () => null));
expectType<ConcurrentNavigableMap<string, number>>()(prices.subMap("a", true, "b", false).descendingMap());
expectType<NavigableSet<string>>()(prices.keySet().headSet("b", true));
// @ts-expect-error there is no subMap of three arguments
prices.subMap("a", true, "b");
// @ts-expect-error a plain object is no map
new HashMap({ a: 1 });

for (const pair of prices) expectType<[string, number]>()(pair);
for (const [key, value] of prices.entrySet()) {
  expectType<string>()(key);
  expectType<number>()(value);
}
expectType<HashMap<string, number>>()(new HashMap(prices));
expectType<TreeMap<string, number>>()(new TreeMap(prices.entrySet()));
expectType<LinkedHashMap<string, number>>()(new LinkedHashMap(new globalThis.Map([["a", 1]])));
export const entry: Map.Entry<string, number> = new AbstractMap.SimpleEntry("a", 1);

// Classes are their interfaces, and `? extends` needs no annotation
export const navigable: NavigableMap<string, number> = new TreeMap();
export const concurrent: ConcurrentMap<string, number>[] = [
  prices,
  new ConcurrentHashMap(),
  new ConcurrentLinkedHashMap(),
];
export const sets: SequencedSet<number>[] = [new TreeSet(), new ConcurrentSkipListSet(), new LinkedHashSet()];
export const deques: Deque<number>[] = [
  new ArrayDeque(),
  linked,
  new ConcurrentLinkedDeque(),
  new LinkedBlockingDeque(),
];
export const queue: Queue<number> = new PriorityQueue(11, (a, b) => b - a);
export const anything: Collection<unknown>[] = [words, new HashSet([1]), prices.keySet(), linked];
export const anyMap: Map<unknown, unknown> = prices;

// instanceof narrows, and keeps the element type
declare const some: Collection<string>;
if (some instanceof List) expectType<string>()(some.get(0));
declare const value: unknown;
if (value instanceof List) expectType<unknown>()(value.get(0));
if (value instanceof Map) expectType<number>()(value.size());
if (value instanceof Map.Entry) expectType<unknown>()(value.getKey());

// Comparators
interface Person {
  name: string;
  age: number;
}
const people = new ArrayList<Person>();
people.sort(Comparator.comparing((person) => person.age));
people.sort(
  Comparator.comparing((person: Person) => person.age)
    .thenComparing((person) => person.name)
    .reversed(),
);
people.sort(Comparator.comparing((person: Person) => person.age).thenComparing((a, b) => a.age - b.age));
people.sort({ compare: (a, b) => a.age - b.age });
people.toArray().sort(Comparator.comparingInt((person) => person.age));
new TreeSet<string | null>(Comparator.nullsFirst(Comparator.naturalOrder()));
// @ts-expect-error a comparator does not return a boolean
people.sort((a, b) => a.age > b.age);
// @ts-expect-error a predicate is not async
people.removeIf(async () => true);

// CopyOnWriteArrayNavigableSet.create
expectType<CopyOnWriteArrayNavigableSet<number>>()(CopyOnWriteArrayNavigableSet.create([1, 2]));
expectType<CopyOnWriteArrayNavigableSet<Date>>()(CopyOnWriteArrayNavigableSet.create<Date>());
CopyOnWriteArrayNavigableSet.create([{ compareTo: (_other: object) => 0 }]);
CopyOnWriteArrayNavigableSet.create<Person>((a, b) => a.age - b.age);
// @ts-expect-error a Person has no natural order
CopyOnWriteArrayNavigableSet.create<Person>();
// @ts-expect-error a Person has no natural order
CopyOnWriteArrayNavigableSet.create(people);

// Only the calls that block in Java give promises
const jobs: BlockingDeque<string> = new LinkedBlockingDeque(1);
expectType<boolean>()(jobs.offer("a"));
expectType<Promise<boolean>>()(jobs.offerFirst("a", 1, TimeUnit.SECONDS));
expectType<string | null>()(jobs.poll());
expectType<Promise<string | null>>()(jobs.poll(1, TimeUnit.SECONDS));
expectType<Promise<string>>()(jobs.take());
expectType<bigint>()(TimeUnit.SECONDS.toMillis(1n));

const counts = new ConcurrentHashMap<string, number>();
expectType<number | null>()(counts.reduceKeys(1, (key) => key.length, Math.max));
expectType<bigint>()(counts.reduceValuesToLong(1, BigInt, 0n, (a, b) => a + b));

// A subclass may use any ordinary name, and override borrowed methods
export class Own extends LinkedList<number> {
  map = 1;
  table = 2;
  head = 3;
  count = 4;
  override push(element: number): void {
    super.push(element);
  }
}

export class Cells extends AbstractList<string> {
  private readonly cells: string[] = [];
  get(index: number): string {
    return this.cells[index];
  }
  size(): number {
    return this.cells.length;
  }
  override add(element: string): boolean;
  override add(index: number, element: string): void;
  override add(...args: [string] | [number, string]): boolean | void {
    if (args.length === 1) return super.add(args[0]);
    this.cells.splice(args[0], 0, args[1]);
    this.modCount++;
  }
}
