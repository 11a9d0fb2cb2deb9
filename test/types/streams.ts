import type jsbi from "jsbi";
import {
  ArrayList,
  Arrays,
  type Collection,
  Collections,
  Collector,
  Collectors,
  Comparator,
  type ConcurrentMap,
  DoubleStream,
  HashMap,
  IntStream,
  LinkedHashMap,
  List,
  LongStream,
  LongSummaryStatistics,
  Map,
  type NumberStream,
  Objects,
  Optional,
  type OptionalDouble,
  OptionalLong,
  Set,
  Stream,
  TreeMap,
  TreeSet,
} from "../../src/index.js";
import { expectType } from "./expectType.js";

interface Person {
  name: string;
  city: string;
  age: number;
  pets: List<string>;
  nickname: string | null;
}
declare const people: ArrayList<Person>;
declare const ages: HashMap<string, number>;
const { counting, filtering, flatMapping, groupingBy, mapping, partitioningBy, toList, toMap, toSet } = Collectors;

// Chains need no annotations.
{
  const names = people
    .stream()
    .filter((p) => p.age > 17)
    .map((p) => p.name)
    .toList();
  expectType<List<string>>()(names);
  const pets = people
    .stream()
    .flatMap((p) => p.pets.stream())
    .collect(toSet());
  expectType<Set<string>>()(pets);
  const nicknames = people
    .stream()
    .map((p) => p.nickname)
    .filter((n) => n !== null);
  expectType<Stream<string>>()(nicknames);
  const eldest = people
    .stream()
    .max(Comparator.comparing((p) => p.age))
    .map((p) => p.nickname);
  expectType<Optional<string>>()(eldest);
  const orNull = eldest.orElse(null);
  expectType<string | null>()(orNull);
  const letters = people.stream().reduce(
    0,
    (sum, p) => sum + p.name.length,
    (a, b) => a + b,
  );
  expectType<number>()(letters);
  const present = Stream.of(Optional.of(1), Optional.empty()).flatMap((o) => o.stream());
  expectType<Stream<number>>()(present);
  const ranked = ages
    .entrySet()
    .stream()
    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
    .map(([name]) => name);
  expectType<Stream<string>>()(ranked);
  for (const person of people.stream().sorted(Comparator.comparing((p) => p.age))) expectType<Person>()(person);
  people.sort(Comparator.comparing((p) => p.age));
  Collections.sort(people, Collections.reverseOrder(Comparator.comparing((p) => p.age)));
  const youngest = Collections.min(
    people,
    Comparator.comparing((p) => p.age),
  );
  expectType<Person>()(youngest);
}

// Nor do collectors, however they are nested.
{
  const counts = people.stream().collect(groupingBy((p) => p.city, counting()));
  expectType<Map<string, number>>()(counts);
  const groups = people.stream().collect(groupingBy((p) => p.city));
  expectType<Map<string, List<Person>>>()(groups);
  const sets = people.stream().collect(groupingBy((p) => p.city, toSet()));
  expectType<Map<string, Set<Person>>>()(sets);
  const names = people.stream().collect(
    groupingBy(
      (p) => p.city,
      mapping((p) => p.name, toList()),
    ),
  );
  expectType<Map<string, List<string>>>()(names);
  const pets = people.stream().collect(
    groupingBy(
      (p) => p.city,
      partitioningBy(
        (p) => p.age > 17,
        flatMapping((p) => p.pets.stream(), toSet()),
      ),
    ),
  );
  expectType<Map<string, Map<boolean, Set<string>>>>()(pets);
  const byLength = people.stream().collect(
    mapping(
      (p) => p.name,
      groupingBy((name) => name.length),
    ),
  );
  expectType<Map<number, List<string>>>()(byLength);
  const eldest = people
    .stream()
    .collect(groupingBy((p) => p.city, Collectors.maxBy(Comparator.comparing((p) => p.age))));
  expectType<Map<string, Optional<Person>>>()(eldest);
  const roll = people.stream().collect(
    filtering(
      (p) => p.age > 17,
      mapping((p) => p.name, Collectors.joining(", ")),
    ),
  );
  expectType<string>()(roll);
  const totals = people.stream().collect(
    toMap(
      (p) => p.city,
      (p) => p.age,
      (a, b) => a + b,
    ),
  );
  expectType<Map<string, number>>()(totals);
  const shared = people.stream().collect(
    Collectors.groupingByConcurrent(
      (p) => p.city,
      Collectors.summingLong((p) => p.age),
    ),
  );
  expectType<ConcurrentMap<string, bigint>>()(shared);
  const frozen = people
    .stream()
    .collect(Collectors.collectingAndThen(toList(), (all) => Collections.unmodifiableList(all)));
  expectType<List<Person>>()(frozen);
  const mean = people.stream().collect(
    Collectors.teeing(
      Collectors.summingInt((p) => p.age),
      counting(),
      (sum, n) => sum / n,
    ),
  );
  expectType<number>()(mean);
  const sum = people.stream().collect(
    Collectors.reducing(
      0,
      (p) => p.age,
      (a, b) => a + b,
    ),
  );
  expectType<number>()(sum);
}

// A factory's collection or map needs its type arguments.
{
  const sorted = people
    .stream()
    .map((p) => p.name)
    .collect(Collectors.toCollection(() => new TreeSet<string>()));
  expectType<TreeSet<string>>()(sorted);
  const linked = people.stream().collect(
    toMap(
      (p) => p.name,
      (p) => p.age,
      (a) => a,
      () => new LinkedHashMap<string, number>(),
    ),
  );
  expectType<LinkedHashMap<string, number>>()(linked);
  const tree = people.stream().collect(
    groupingBy(
      (p) => p.city,
      () => new TreeMap<string, number>(),
      counting(),
    ),
  );
  expectType<TreeMap<string, number>>()(tree);
  const spelt = people.stream().collect(
    groupingBy(
      (p) => p.city,
      () => new TreeMap<string, List<string>>(),
      mapping((p) => p.name, toList()),
    ),
  );
  expectType<TreeMap<string, List<string>>>()(spelt);
  // @ts-expect-error: the element type is not inferred
  people.stream().collect(Collectors.toCollection(() => new TreeSet()));
}

// Where TypeScript needs help.
{
  // @ts-expect-error: a call that is followed by another gets no type from its place
  people.sort(Comparator.comparing((p) => p.age).reversed());
  people.sort(Comparator.comparing((p: Person) => p.age).reversed());
  ages.entrySet().stream().sorted(Map.Entry.comparingByValue<string, number>().reversed());
  const pets = people.stream().mapMulti<string>((p, sink) => p.pets.forEach(sink));
  expectType<Stream<string>>()(pets);
  const own: Collector<Person, unknown, string> = Collector.of(
    (): string[] => [],
    (all, p: Person) => all.push(p.name),
    (a, b) => a.concat(b),
    (all) => all.join(),
  );
  const joined = people.stream().collect(own);
  expectType<string>()(joined);
}

// Numbers.
expectType<number>()(
  people
    .stream()
    .mapToInt((p) => p.age)
    .sum(),
);
expectType<bigint>()(
  LongStream.range(0, 10n)
    .map((n) => n * 2n)
    .sum(),
);
expectType<OptionalLong>()(IntStream.of(1).asLongStream().max());
expectType<OptionalDouble>()(DoubleStream.of(1.5).average());
expectType<IntStream>()(Arrays.stream(Int32Array.of(1)));

expectType<number>()(IntStream.of(1).iterator().nextInt());

// A JSBI serves wherever Java takes a long.
declare const long: jsbi.default;
{
  const longs = LongStream.range(long, long)
    .map(() => long)
    .skip(long)
    .limit(long);
  expectType<bigint>()(longs.reduce(long, () => long));
  const general: NumberStream<bigint, LongStream, OptionalLong> = LongStream.builder().add(long).build();
  general.close();
  people.stream().mapToLong(() => long);
  people.stream().mapMultiToLong((_, sink) => sink(long));
  people.stream().collect(Collectors.summingLong(() => long));
  people.sort(Comparator.comparingLong((_: Person) => long).thenComparingLong(() => long));
  new LongSummaryStatistics(long, long, long, long).accept(long);
  expectType<bigint>()(OptionalLong.of(long).orElse(long));
  expectType<jsbi.default>()(Objects.checkIndex(long, 3));
  // @ts-expect-error: an int is no long
  IntStream.of(long);
}

// The factories. An entry is typed as a pair, but counts as one element.
{
  const entry = Map.entry("a", 1);
  const lists = [
    Arrays.asList(1, 2),
    Arrays.asList([1, 2]),
    Arrays.asList(1),
    List.of(1, 2),
    List.copyOf([1]),
  ] as const;
  expectType<List<number>>()(lists[Number("0")]);
  const entries = [Arrays.asList(entry), List.of(entry), Stream.of(entry).toList()] as const;
  expectType<List<Map.Entry<string, number>>>()(entries[Number("0")]);
  const maps = [Map.of("a", 1, "b", 2), Map.ofEntries(entry, entry), Map.copyOf(ages)] as const;
  expectType<Map<string, number>>()(maps[Number("0")]);
  const nested = List.of([1, 2]);
  expectType<List<number[]>>()(nested);
  const widened: Collection<{ name: string }> = people;
  widened.clear();
}

declare const unknownValue: unknown;
if (unknownValue instanceof IntStream) expectType<number>()(unknownValue.sum());
declare const someWords: Iterable<string>;
if (someWords instanceof Stream) expectType<Stream<string>>()(someWords);

// @ts-expect-error: a key without a value
Map.of("a", 1, "b");
// @ts-expect-error: a stream of objects has no sum
Stream.of(1, 2).sum();
// @ts-expect-error: an int is no bigint
IntStream.of(1n);
// @ts-expect-error: flatMap takes streams
people.stream().flatMap((p) => p.pets);
// @ts-expect-error: a predicate cannot be async
people.stream().filter(async () => true);
// @ts-expect-error: people are not strings
people.stream().collect(Collectors.joining());
// @ts-expect-error: no such property
people.stream().collect(groupingBy((p) => p.town));
// @ts-expect-error: a collector is not a function
toList()();
// @ts-expect-error: an array is not a List
Collections.sort([2, 1]);
