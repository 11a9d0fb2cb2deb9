// Ported lines that must compile, with the types that they must have, and mistakes that must not.
import type jsbi from "jsbi";
import {
  ArrayList,
  Arrays,
  AtomicInteger,
  AtomicLong,
  AtomicLongArray,
  AtomicReference,
  type BiFunction,
  BinaryOperator,
  BitSet,
  Collections,
  Collectors,
  Comparator,
  type Consumer,
  Double,
  Enum,
  EnumMap,
  EnumSet,
  Function,
  HashMap,
  Hashtable,
  IdentityHashMap,
  Integer,
  type IntStream,
  List,
  Long,
  LongAccumulator,
  type LongUnaryOperator,
  type Map,
  Predicate,
  Random,
  type RandomGenerator,
  Record,
  type Set,
  SplittableRandom,
  Stream,
  type Supplier,
  System,
  ThreadLocalRandom,
  TreeSet,
  UUID,
} from "../../src/index.js";
import { expectType } from "./expectType.js";

declare const long: jsbi.default;

// Atomics
expectType<number>()(new AtomicInteger().getAcquire());
expectType<bigint>()(new AtomicLong(long).accumulateAndGet(2, Long.max));
expectType<bigint>()(new AtomicLongArray([1, 2n]).compareAndExchangeAcquire(0, 1, 2));
expectType<string>()(new AtomicReference("a").updateAndGet((text) => text + "b"));
new AtomicReference<string>().compareAndSet(null, "set once");
new AtomicReference<string>().weakCompareAndSetVolatile(null, "set once");
expectType<bigint>()(new LongAccumulator((a, b) => a + b, 0).longValue());
// @ts-expect-error: an int is no bigint
new AtomicInteger().set(1n);

// Enums and records
class Planet extends Enum {
  static readonly EARTH = new Planet("EARTH", 5.97);
  static readonly MARS = new Planet("MARS", 0.64);

  private constructor(
    name: string,
    readonly mass: number,
  ) {
    super(name);
  }
}

abstract class Operation extends Enum {
  static readonly PLUS: Operation = new (class extends Operation {
    apply(a: number, b: number) {
      return a + b;
    }
  })("PLUS");

  abstract apply(a: number, b: number): number;
}

class Suit extends Enum {
  static readonly CLUBS = new Suit("CLUBS");
}

expectType<Planet[]>()(Planet.values());
expectType<Planet>()(Planet.valueOf("MARS"));
expectType<Operation>()(Enum.valueOf(Operation, "PLUS"));
expectType<EnumSet<Planet>>()(EnumSet.allOf(Planet));
expectType<EnumSet<Planet>>()(EnumSet.copyOf(List.of(Planet.MARS)));
expectType<EnumSet<Operation>>()(EnumSet.noneOf(Operation.PLUS.getDeclaringClass()));
const moons: Map<Planet, number> = new EnumMap(Planet);
expectType<EnumMap<Planet, number>>()(new EnumMap(moons));
const planets: Set<Planet> = new TreeSet(EnumSet.of(Planet.EARTH, Planet.MARS));
// @ts-expect-error: only the enum itself makes constants
new Suit("JOKER");
// @ts-expect-error: a Suit is no Planet
moons.put(Suit.CLUBS, 0);
// @ts-expect-error: a string is no constant
EnumSet.of("CLUBS");

class Cell extends Record {
  constructor(readonly row: number) {
    super();
  }

  override toString(): string {
    return `#${super.toString()}`;
  }
}
const names: Map<Cell, string> = new Hashtable(new IdentityHashMap(new HashMap<Cell, string>()));

// Functional interfaces and method references
const supply: Supplier<List<string>> = () => new ArrayList();
const print: Consumer<string> = (text) => supply().add(text);
const add: BiFunction<number, number, number> = Integer.sum;
const negate: LongUnaryOperator = (value) => -value;
expectType<List<number>>()(Stream.of("1").map(Integer.parseInt).toList());
expectType<List<string>>()(
  Stream.of("a")
    .filter(Predicate.not((text) => text === ""))
    .toList(),
);
expectType<Map<string, number>>()(Stream.of("a").collect(Collectors.toMap(Function.identity(), (text) => text.length)));
expectType<string>()(Stream.of("a").reduce("", BinaryOperator.maxBy(Comparator.naturalOrder())));
new HashMap<string, number>().merge("a", 1, Integer.sum);
new ArrayList([1.5]).sort(Double.compare);
expectType<number>()(new AtomicLong().updateAndGet(negate) > 0n ? System.nanoTime() : 0);

// Random numbers
class Counting extends Random {
  protected override next(bits: number): number {
    return super.next(bits);
  }

  override ints(): IntStream {
    return super.ints();
  }
}
const generators: RandomGenerator[] = [new Counting(long), new SplittableRandom(1n), ThreadLocalRandom.current()];
Collections.shuffle(new ArrayList([1]), generators[0]);
expectType<bigint[]>()(new Random().longs(3, 0, 10n).toArray());
expectType<Stream<SplittableRandom>>()(new SplittableRandom().splits(4));

// Arrays
function grow<T>(items: T[], filler: T): T[] {
  const larger = Arrays.copyOf(items, 2 * items.length);
  System.arraycopy(items, 0, larger, 0, items.length);
  Arrays.fill(larger, items.length, larger.length, filler);
  return larger;
}
expectType<Int32Array<ArrayBuffer>>()(Arrays.copyOfRange(new Int32Array(4), 1, 2));
expectType<List<jsbi.default>>()(Arrays.asList(long));
Arrays.fill(new BigInt64Array(1), 5);
Arrays.fill(new Uint16Array(1), "x");
Arrays.sort(
  ["b", "a"],
  Comparator.comparing((word) => word.length),
);
Arrays.parallelSort([[2], [1]], 0, 2, (a, b) => a[0] - b[0]);
Arrays.parallelPrefix(new BigInt64Array(2), (a, b) => a + b);
Arrays.setAll(new Float64Array(2), (i) => i / 2);
expectType<number>()(Arrays.binarySearch(["a"], "a", (a, b) => a.length - b.length));
// @ts-expect-error: an int[] holds no string
Arrays.fill(new Int32Array(1), "x");
// @ts-expect-error: an int[] is no Object[]
Arrays.equals(new Int32Array(1), [0]);

// BitSet and UUID
expectType<boolean>()(new BitSet().get(1));
expectType<BitSet>()(new BitSet().get(1, 2).clone());
const ids = new TreeSet([UUID.randomUUID()]);

export { add, grow, ids, names, planets, print };
