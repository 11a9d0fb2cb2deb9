import java.lang.reflect.Executable;
import java.util.*;
import java.util.concurrent.*;

/**
 * A class of the package, by name, and the Java class that answers for it.
 *
 * @param api the type whose methods are called: the oracle itself, unless it has more than the package's class
 */
record Subject(String name, Class<?> oracle, Class<?> api, Consistency consistency) {
  enum Consistency { SNAPSHOT, WEAK, FAIL_FAST }

  static final Subject NAVIGABLE_ARRAY_SET =
      new Subject("CopyOnWriteArrayNavigableSet", ConcurrentSkipListSet.class, NavigableSet.class, Consistency.WEAK);
  static final Subject CONCURRENT_LINKED_MAP =
      new Subject("ConcurrentLinkedHashMap", LinkedMapOracle.class, LinkedMapApi.class, Consistency.WEAK);

  static final List<Subject> ALL = List.of(
      of(CopyOnWriteArrayList.class, Consistency.SNAPSHOT),
      of(CopyOnWriteArraySet.class, Consistency.SNAPSHOT),
      NAVIGABLE_ARRAY_SET,
      of(ConcurrentSkipListMap.class, Consistency.WEAK),
      of(ConcurrentSkipListSet.class, Consistency.WEAK),
      of(ConcurrentHashMap.class, Consistency.WEAK),
      CONCURRENT_LINKED_MAP,
      of(ConcurrentLinkedDeque.class, Consistency.WEAK),
      of(ConcurrentLinkedQueue.class, Consistency.WEAK),
      of(LinkedBlockingDeque.class, Consistency.WEAK),
      of(LinkedBlockingQueue.class, Consistency.WEAK),
      of(ArrayList.class, Consistency.FAIL_FAST),
      of(LinkedList.class, Consistency.FAIL_FAST),
      of(ArrayDeque.class, Consistency.FAIL_FAST),
      of(PriorityQueue.class, Consistency.FAIL_FAST),
      of(HashMap.class, Consistency.FAIL_FAST),
      of(HashSet.class, Consistency.FAIL_FAST),
      of(LinkedHashMap.class, Consistency.FAIL_FAST),
      of(LinkedHashSet.class, Consistency.FAIL_FAST),
      of(TreeMap.class, Consistency.FAIL_FAST),
      of(TreeSet.class, Consistency.FAIL_FAST));

  private static Subject of(Class<?> type, Consistency consistency) {
    return new Subject(type.getSimpleName(), type, type, consistency);
  }

  static Subject named(String name) {
    for (Subject subject : ALL) if (subject.name.equals(name)) return subject;
    throw new IllegalArgumentException(name + " is not one of " + ALL.stream().map(Subject::name).toList());
  }

  /** The constructors and static factories. */
  List<Executable> creators() {
    List<Executable> creators = new ArrayList<>(Api.constructorsOf(oracle));
    if (api == oracle) creators.addAll(Api.factoriesOf(oracle));
    return creators;
  }

  boolean is(Class<?> type) {
    return type.isAssignableFrom(oracle);
  }

  boolean failsFast() {
    return consistency == Consistency.FAIL_FAST;
  }

  boolean comparesKeys() {
    return is(SortedMap.class) || is(SortedSet.class) || is(PriorityQueue.class);
  }

  boolean hashesKeys() {
    return name.contains("Hash");
  }
}
