import {
  AbstractList,
  AbstractSequentialList,
  ArrayList,
  type Collection,
  Collections,
  CopyOnWriteArrayList,
  CopyOnWriteArraySet,
  type Deque,
  HashMap,
  LinkedList,
  List,
  type ListIterator,
  type Map,
  type Queue,
  Random,
  type SequencedCollection,
  type Set,
  Stack,
  Vector,
} from "../../src/index.js";
import type * as kotlin from "../../src/kotlin/index.js";
import { expectType } from "./expectType.js";

declare function first<T>(c: Collection<T>): T;
declare function last<T>(c: SequencedCollection<T>): T;
declare function middle<T>(list: List<T>): T;
declare function head<T>(queue: Queue<T>): T;
declare function tail<T>(deque: Deque<T>): T;

export function everyListIsInferredAsEachOfItsInterfaces(
  list: List<string>,
  base: AbstractList<string>,
  sequential: AbstractSequentialList<string>,
  array: ArrayList<string>,
  linked: LinkedList<string>,
  shared: CopyOnWriteArrayList<string>,
  vector: Vector<string>,
  stack: Stack<string>,
) {
  const isString = expectType<string>();
  [first(list), first(base), first(sequential), first(array)].map((s) => isString(s));
  [first(linked), first(shared), first(vector), first(stack)].map((s) => isString(s));
  [last(list), last(base), last(sequential), last(array)].map((s) => isString(s));
  [last(linked), last(shared), last(vector), last(stack)].map((s) => isString(s));
  [middle(base), middle(sequential), middle(array), middle(linked)].map((s) => isString(s));
  [middle(shared), middle(vector), middle(stack), head(linked), tail(linked)].map((s) => isString(s));

  Collections.addAll(list, "x");
  Collections.addAll(array, "x", "y");
  Collections.shuffle(stack, new Random(1));
  // @ts-expect-error a list of strings takes no number
  Collections.addAll(list, 1);
}

export function collectionsKeepsTheElementType(names: ArrayList<string>, ages: HashMap<string, number>) {
  expectType<List<string>>()(Collections.unmodifiableList(names));
  expectType<Collection<string>>()(Collections.unmodifiableCollection(names));
  expectType<Set<string>>()(Collections.unmodifiableSet(ages.keySet()));
  expectType<Map<string, number>>()(Collections.unmodifiableMap(ages));
  expectType<List<List<string>>>()(List.of(names).stream().map(Collections.unmodifiableList).toList());

  const fromContext: List<string> = Collections.unmodifiableList(new ArrayList());
  const mapFromContext: Map<string, number> = Collections.unmodifiableMap(new HashMap());
  const constants: [List<string>, Set<string>, Map<string, number>] = [
    Collections.EMPTY_LIST,
    Collections.EMPTY_SET,
    Collections.EMPTY_MAP,
  ];
  return [fromContext, mapFromContext, constants];
}

export function collectionsTakesKotlinCollections(
  list: kotlin.MutableList<string>,
  set: kotlin.Set<string>,
  map: kotlin.Map<string, number>,
) {
  Collections.sort(list, (a, b) => a.length - b.length);
  Collections.reverse(list);
  Collections.addAll(list, "x");
  expectType<List<string>>()(Collections.unmodifiableList(list));
  expectType<Set<string>>()(Collections.unmodifiableSet(set));
  expectType<Map<string, number>>()(Collections.unmodifiableMap(map));
  // @ts-expect-error an array must be wrapped in Arrays.asList
  Collections.reverse(["x"]);
}

export function anOptionalArgumentMayBeUndefined(capacity?: number, items?: string[]) {
  const classes = [new ArrayList<string>(capacity), new Vector<string>(capacity, capacity)];
  const copies = [new ArrayList(items), new LinkedList(items), new Vector(items), new CopyOnWriteArrayList(items)];
  expectType<CopyOnWriteArraySet<string>>()(new CopyOnWriteArraySet(items));
  return [...classes, ...copies].map((list) => expectType<string>()(list.get(0)));
}

export class OverridesWhatItsBaseBorrows extends AbstractList<string> {
  get(index: number): string {
    return String(index);
  }
  size(): number {
    return 1;
  }
  override getFirst(): string {
    return super.getFirst();
  }
  override indexOf(o: unknown): number {
    return super.indexOf(o);
  }
  override sort(comparator: null): void {
    super.sort(comparator);
  }
}

export class Trail extends AbstractSequentialList<string> {
  private readonly steps = new LinkedList<string>();
  size(): number {
    return this.steps.size();
  }
  listIterator(index: number): ListIterator<string> {
    return this.steps.listIterator(index);
  }
}

// @ts-expect-error it lacks size
export class Sizeless extends AbstractList<string> {
  get(): string {
    return "";
  }
}
