import java.util.*;
import java.util.concurrent.Callable;

/**
 * The changes that a {@link Traversal} makes: removals, insertions and new values, mostly close to the element that
 * was visited last. Keys are numbers below 1000, and a map's value is its key plus some thousands.
 */
@SuppressWarnings("unchecked")
final class Changes {
  /** A call on the collection itself, under the name that it has in the replay. */
  record Change(String name, List<Object> args, Callable<Object> action) {}

  private final Subject subject;
  private final Object root;
  private final Dice dice;
  /** The distance between neighbouring keys. In a hash table, 16 puts them in one bucket. */
  private final int stride;
  private int size;
  /** How many more times to change something, so that a walk that keeps adding comes to an end. */
  private int budget;
  /** The place of the element visited last, which may be gone by now. */
  private int place;
  private int version;

  Changes(Subject subject, Object root, Dice dice) {
    this.subject = subject;
    this.root = root;
    this.dice = dice;
    stride = subject.hashesKeys() ? dice.oneOf(1, 4, 8, 16) : 1;
  }

  boolean isLarge() {
    return size > 8;
  }

  /** The calls that bring in the first keys, with gaps between them. */
  List<Change> filling(int count) {
    size = count;
    budget = isLarge() ? 12 : 1 + dice.below(4);
    List<Change> calls = new ArrayList<>();
    // A queue that has been in use stands in the middle of its array, or has spent nodes before its head.
    int earlierUses = root instanceof Queue ? dice.oneOf(0, 0, 1, 3) : 0;
    for (int i = 0; i < earlierUses; i++) calls.addAll(List.of(insertion(0), poll()));
    List<Object> keys = new ArrayList<>();
    for (int i = 1; i <= count; i++) keys.add(subject.key(isLarge() ? 4 * i : 3 * i * stride));
    if (root instanceof Map) {
      List<Map.Entry<Object, Object>> entries = keys.stream().map(key -> Map.entry(key, key)).toList();
      Arg source = Containers.filled(new LinkedHashMap<>(), Arg.tagged(entries, "array", entries));
      calls.add(action("putAll", List.of(source.json()), () -> map().putAll((Map<?, ?>) source.value())));
    } else {
      calls.add(new Change("addAll", List.of(Json.array("array", keys)), () -> items().addAll(keys)));
    }
    return calls;
  }

  /** An end for a range of `view`, which leaves most keys inside. */
  Object bound(Object view, boolean isEnd) {
    Comparator<Object> order = Containers.comparatorOf(view);
    boolean isHigh = isEnd == (order == null || order.compare(0, 1) < 0);
    return isHigh ? (isLarge() ? 4 : 3) * size + 2 - dice.below(4) : dice.below(5);
  }

  /** Often nothing; or else a few changes near the key, value or entry given. */
  List<Change> around(Object visited) {
    List<Integer> keys = keys();
    Object near = visited instanceof Map.Entry<?, ?> entry ? entry.getKey() : visited;
    int index = near instanceof Integer || near instanceof Due ? keys.indexOf(numberOf(near) % 1000) : -1;
    if (index >= 0) place = index;
    if (budget == 0 || !dice.percent(isLarge() ? 10 : 45)) return List.of();
    budget--;
    List<Change> changes = new ArrayList<>();
    for (int n = dice.oneOf(1, 1, 2, 3, 4); n > 0; n--) {
      int at = Math.clamp(place + dice.oneOf(-2, -1, -1, 0, 0, 1, 1, 2), 0, Math.max(keys.size() - 1, 0));
      if (keys.isEmpty()) changes.add(insertion(dice.below(9) * stride));
      else if (isLarge() && dice.percent(15)) changes.addAll(burst(keys, at));
      else changes.add(change(keys.get(at)));
    }
    return changes;
  }

  private List<Integer> keys() {
    Collection<?> keys = root instanceof Map<?, ?> map ? map.keySet() : items();
    return Arrays.stream(keys.toArray()).map(Changes::numberOf).toList();
  }

  private static int numberOf(Object key) {
    return key instanceof Due due ? due.id() : (Integer) key;
  }

  /** Removes a long run of keys, or fills the gaps in it. */
  private List<Change> burst(List<Integer> keys, int at) {
    int from = Math.max(0, at - dice.below(30));
    List<Integer> run = keys.subList(from, Math.min(keys.size(), from + 40));
    return (dice.percent(50) ? run.stream().map(this::removal) : run.stream().map(key -> insertion(key + 1))).toList();
  }

  private Change change(int key) {
    if (!isLarge() && dice.percent(4)) {
      return action("clear", List.of(), root instanceof Map<?, ?> map ? map::clear : items()::clear);
    }
    if (root instanceof Queue && dice.percent(25)) return poll();
    if (dice.percent(45)) return removal(key);
    return insertion(Math.max(0, key + dice.oneOf(-2, -1, 0, 0, 1, 2) * stride));
  }

  private Change removal(int number) {
    Object key = subject.key(number);
    if (root instanceof Map<?, ?> map) return new Change("remove", List.of(key), () -> map.remove(key));
    return new Change("removeElement", List.of(key), () -> items().remove(key));
  }

  /** On a map, this gives a key that is there a new value. */
  private Change insertion(int number) {
    Object key = subject.key(number);
    if (root instanceof Map) {
      Object value = number + 1000 * ++version;
      return new Change("put", List.of(key, value), () -> map().put(key, value));
    }
    if (root instanceof Deque<?> deque && dice.percent(50)) {
      return new Change("offerFirst", List.of(key), () -> ((Deque<Object>) deque).offerFirst(key));
    }
    if (root instanceof Queue) return new Change("offer", List.of(key), () -> ((Queue<Object>) root).offer(key));
    return new Change("add", List.of(key), () -> items().add(key));
  }

  private Change poll() {
    if (root instanceof Deque<?> deque && dice.percent(50)) return new Change("pollLast", List.of(), deque::pollLast);
    return new Change("poll", List.of(), ((Queue<?>) root)::poll);
  }

  private static Change action(String name, List<Object> args, Runnable action) {
    return new Change(name, args, () -> {
      action.run();
      return Void.TYPE;
    });
  }

  private Map<Object, Object> map() {
    return (Map<Object, Object>) root;
  }

  private Collection<Object> items() {
    return (Collection<Object>) root;
  }
}
