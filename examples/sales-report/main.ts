// A sales report built with streams. Its hash maps print, and break ties, in their iteration order. A port of Main.java.
import {
  ArrayList,
  Collections,
  Collectors,
  Comparator,
  ConcurrentHashMap,
  HashMap,
  IllegalStateException,
  IntStream,
  List,
  Map,
  TreeMap,
  UnsupportedOperationException,
} from "java-util-concurrent";

class Sale {
  constructor(
    readonly city: string,
    readonly product: string,
    readonly month: number,
    readonly quantity: number,
  ) {}
}

const CENTS = Map.of("pear", 45, "fig", 120, "apple", 30, "kiwi", 60, "lime", 25);

function revenue(sale: Sale): number {
  return sale.quantity * CENTS.get(sale.product)!;
}

const sales = List.of(
  new Sale("Oslo", "pear", 1, 40),
  new Sale("Lima", "fig", 1, 15),
  new Sale("Cairo", "lime", 1, 72),
  new Sale("Oslo", "apple", 2, 60),
  new Sale("Quito", "kiwi", 2, 30),
  new Sale("Lima", "pear", 2, 32),
  new Sale("Cairo", "fig", 4, 9),
  new Sale("Oslo", "kiwi", 4, 12),
  new Sale("Quito", "apple", 4, 12),
);

const byCity = sales.stream().collect(Collectors.groupingBy((s) => s.city, Collectors.summingInt(revenue)));
console.log("revenue by city " + byCity);
const cities = sales.stream().collect(
  Collectors.groupingBy(
    (s) => s.product,
    Collectors.mapping((s) => s.city, Collectors.toSet()),
  ),
);
console.log("cities by product " + cities);
const byMonth = sales.stream().collect(
  Collectors.groupingBy(
    (s) => s.month,
    () => new TreeMap<number, number>(),
    Collectors.counting(),
  ),
);
console.log("sales by month " + byMonth);
console.log(
  "quiet months " +
    IntStream.rangeClosed(1, 6)
      .filter((m) => !byMonth.containsKey(m))
      .boxed()
      .toList(),
);

const units: Map<string, number> = new HashMap();
for (const sale of sales) units.merge(sale.product, sale.quantity, (a, b) => a + b);
console.log("units " + units);
// Three products tie, so the map's order picks the winner.
console.log("best seller " + Collections.max(units.entrySet(), Map.Entry.comparingByValue()).getKey());
const podium = byCity
  .entrySet()
  .stream()
  .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
  .limit(3)
  .map((e) => e.getKey())
  .collect(Collectors.joining(" > ", "top cities: ", "."));
console.log(podium);

console.log(sales.stream().mapToInt(revenue).summaryStatistics().toString());
console.log(
  "mean quantity " +
    sales
      .stream()
      .mapToInt((s) => s.quantity)
      .average(),
);
console.log(
  "large orders " + sales.stream().collect(Collectors.partitioningBy((s) => s.quantity >= 40, Collectors.counting())),
);
console.log(
  "first plum " +
    sales
      .stream()
      .filter((s) => s.product === "plum")
      .findFirst()
      .map((s) => s.city)
      .orElse("nowhere"),
);

const months: Map<string, List<number>> = new ConcurrentHashMap();
sales.forEach((s) => months.computeIfAbsent(s.city, () => new ArrayList()).add(s.month));
months.values().forEach(Collections.reverse);
const published = Collections.unmodifiableMap(months);
console.log("months, latest first " + published);
try {
  published.keySet().remove("Oslo");
} catch (e) {
  if (!(e instanceof UnsupportedOperationException)) throw e;
  console.log("the published report cannot be changed");
}
try {
  sales.stream().collect(
    Collectors.toMap(
      (s) => s.city,
      (s) => s.product,
    ),
  );
} catch (e) {
  if (!(e instanceof IllegalStateException)) throw e;
  console.log("a city has more than one product");
}
