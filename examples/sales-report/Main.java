import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A sales report built with streams. Its hash maps print, and break ties, in their iteration order. */
public class Main {
  record Sale(String city, String product, int month, int quantity) {}

  static final Map<String, Integer> CENTS = Map.of("pear", 45, "fig", 120, "apple", 30, "kiwi", 60, "lime", 25);

  static int revenue(Sale sale) {
    return sale.quantity * CENTS.get(sale.product);
  }

  public static void main(String[] args) {
    List<Sale> sales = List.of(
        new Sale("Oslo", "pear", 1, 40),
        new Sale("Lima", "fig", 1, 15),
        new Sale("Cairo", "lime", 1, 72),
        new Sale("Oslo", "apple", 2, 60),
        new Sale("Quito", "kiwi", 2, 30),
        new Sale("Lima", "pear", 2, 32),
        new Sale("Cairo", "fig", 4, 9),
        new Sale("Oslo", "kiwi", 4, 12),
        new Sale("Quito", "apple", 4, 12));

    Map<String, Integer> byCity = sales.stream().collect(Collectors.groupingBy(s -> s.city, Collectors.summingInt(Main::revenue)));
    System.out.println("revenue by city " + byCity);
    Map<String, Set<String>> cities = sales.stream().collect(Collectors.groupingBy(s -> s.product, Collectors.mapping(s -> s.city, Collectors.toSet())));
    System.out.println("cities by product " + cities);
    Map<Integer, Long> byMonth = sales.stream().collect(Collectors.groupingBy(s -> s.month, TreeMap::new, Collectors.counting()));
    System.out.println("sales by month " + byMonth);
    System.out.println("quiet months " + IntStream.rangeClosed(1, 6).filter(m -> !byMonth.containsKey(m)).boxed().toList());

    Map<String, Integer> units = new HashMap<>();
    for (Sale sale : sales) units.merge(sale.product, sale.quantity, Integer::sum);
    System.out.println("units " + units);
    // Three products tie, so the map's order picks the winner.
    System.out.println("best seller " + Collections.max(units.entrySet(), Map.Entry.comparingByValue()).getKey());
    String podium = byCity.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(3)
        .map(Map.Entry::getKey)
        .collect(Collectors.joining(" > ", "top cities: ", "."));
    System.out.println(podium);

    System.out.println(sales.stream().mapToInt(Main::revenue).summaryStatistics());
    System.out.println("mean quantity " + sales.stream().mapToInt(s -> s.quantity).average());
    System.out.println("large orders " + sales.stream().collect(Collectors.partitioningBy(s -> s.quantity >= 40, Collectors.counting())));
    System.out.println("first plum " + sales.stream().filter(s -> s.product.equals("plum")).findFirst().map(s -> s.city).orElse("nowhere"));

    Map<String, List<Integer>> months = new ConcurrentHashMap<>();
    sales.forEach(s -> months.computeIfAbsent(s.city, city -> new ArrayList<>()).add(s.month));
    months.values().forEach(Collections::reverse);
    Map<String, List<Integer>> published = Collections.unmodifiableMap(months);
    System.out.println("months, latest first " + published);
    try {
      published.keySet().remove("Oslo");
    } catch (UnsupportedOperationException e) {
      System.out.println("the published report cannot be changed");
    }
    try {
      sales.stream().collect(Collectors.toMap(s -> s.city, s -> s.product));
    } catch (IllegalStateException e) {
      System.out.println("a city has more than one product");
    }
  }
}
