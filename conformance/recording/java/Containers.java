import java.util.*;
import java.util.stream.IntStream;

/** Builds the collections and maps that are passed as arguments. */
final class Containers {
  /** A hash table with no more keys than this has no tree, so its order is sure. */
  private static final int TREE_FREE = 8;

  private final Dice dice;
  /** The most keys for which a hash table's order is sure. The JVM hashes enum constants by identity. */
  private final int sureOrder;

  Containers(Dice dice, Subject subject) {
    this.dice = dice;
    sureOrder = subject.holdsEnums() ? 1 : TREE_FREE;
  }

  /** Some kind of collection of the items. */
  Arg collection(Arg items) {
    List<?> list = (List<?>) items.value();
    // Searching a long list once for each element of a large collection would make the replay slow.
    int kind = list.size() > 300 ? 0 : dice.below(5);
    if (kind == 0) return filled(new LinkedHashSet<>(), items);
    if (kind == 1 && list.size() <= sureOrder) return filled(new HashSet<>(), items);
    return kind == 2 ? items : filled(new ArrayList<>(), items);
  }

  /** Some kind of map of the entries. */
  Arg map(Arg entries) {
    boolean small = ((List<?>) entries.value()).size() <= sureOrder;
    return filled(small && dice.percent(30) ? new HashMap<>() : new LinkedHashMap<>(), entries);
  }

  /** A sorted set, sorted map or priority queue; the items must have a natural order. */
  @SuppressWarnings("unchecked")
  Arg sorted(Class<?> type, Arg items) {
    Arg order = comparator();
    Comparator<Object> comparator = (Comparator<Object>) order.value();
    if (type == PriorityQueue.class) return filled(new PriorityQueue<>(comparator), items, order.json());
    return filled(type == SortedMap.class ? new TreeMap<>(comparator) : new TreeSet<>(comparator), items, order.json());
  }

  /** Adds the items one by one, as the replay does. */
  @SuppressWarnings("unchecked")
  static Arg filled(Object empty, Arg items, Object... constructorArguments) {
    for (Object item : (List<?>) items.value()) {
      if (empty instanceof Collection<?> collection) ((Collection<Object>) collection).add(item);
      else ((Map<Object, Object>) empty).put(((Map.Entry<?, ?>) item).getKey(), ((Map.Entry<?, ?>) item).getValue());
    }
    String className = empty.getClass().getSimpleName();
    return Arg.tagged(empty, "filled", className, Json.array(constructorArguments), items.json());
  }

  /** The comparator of a sorted set or map; null for anything else. */
  @SuppressWarnings("unchecked")
  static Comparator<Object> comparatorOf(Object container) {
    return (Comparator<Object>) switch (container) {
      case SortedMap<?, ?> map -> map.comparator();
      case SortedSet<?> set -> set.comparator();
      case null, default -> null;
    };
  }

  /** Whether the container's comparator is the coarse one, or its reverse. */
  static boolean hasTies(Object container) {
    Comparator<Object> order = comparatorOf(container);
    return order != null && IntStream.range(1, 100).anyMatch(i -> order.compare(0, i) == 0);
  }

  Arg comparator() {
    return switch (dice.below(9)) {
      case 0, 1 -> Arg.NULL;
      case 2 -> Arg.tagged(Comparator.naturalOrder(), "comparator", "naturalOrder");
      case 3, 4 -> Arg.tagged(Comparator.reverseOrder(), "comparator", "reverseOrder");
      // These two take null and every type; the second calls many different keys equal.
      case 5, 6 -> Arg.tagged(Comparator.comparing(Text::of), "comparator", "byText");
      default -> Arg.tagged(Comparator.comparingInt(key -> Text.hash(Text.of(key)) % 13), "comparator", "coarse");
    };
  }
}
