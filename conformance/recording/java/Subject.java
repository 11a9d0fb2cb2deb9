import java.lang.reflect.Executable;
import java.util.*;
import table.ClassRow;

/**
 * A class of the package, and the Java class that answers for it.
 *
 * @param api the type whose methods are called: the oracle itself, unless it has more than the package's class
 */
record Subject(ClassRow row, Class<?> oracle, Class<?> api, Consistency consistency) {
  enum Consistency { SNAPSHOT, WEAK, FAIL_FAST }

  private static final Map<Integer, Object> BOXES = new HashMap<>();
  private static final Map<Integer, Object> DUES = new HashMap<>();

  static final List<Subject> ALL = ClassRow.WITH_SHARED.stream().map(Subject::of).toList();
  static final Subject NAVIGABLE_ARRAY_SET = named("CopyOnWriteArrayNavigableSet");
  static final Subject CONCURRENT_LINKED_MAP = named("ConcurrentLinkedHashMap");

  private static Subject of(ClassRow row) {
    Consistency consistency = Consistency.valueOf(row.consistency().toUpperCase(Locale.ROOT).replace('-', '_'));
    return switch (row.name()) {
      // Its oracle's iterators are no snapshots, so the rules for a weakly consistent class apply.
      case "CopyOnWriteArrayNavigableSet" -> new Subject(row, row.type(), NavigableSet.class, Consistency.WEAK);
      case "ConcurrentLinkedHashMap" -> new Subject(row, LinkedMapOracle.class, LinkedMapApi.class, consistency);
      default -> new Subject(row, row.type(), row.type(), consistency);
    };
  }

  String name() {
    return row.name();
  }

  Integer capacity() {
    return row.capacity();
  }

  /** Whether the JDK has this very class. */
  boolean isInJdk() {
    return row.standIn() == null;
  }

  /** By the constructor that takes nothing, or a capacity. */
  Object construct(List<Object> capacity) throws ReflectiveOperationException {
    if (capacity.isEmpty()) return oracle.getConstructor().newInstance();
    return oracle.getConstructor(int.class).newInstance(capacity.getFirst());
  }

  /** The key that stands for a number. It is always the same object, as a number is in JavaScript. */
  Object key(int number) {
    if (row.elements().equals("delayed")) return DUES.computeIfAbsent(number, Due::new);
    return BOXES.computeIfAbsent(number, box -> box);
  }

  static Subject named(String name) {
    for (Subject subject : ALL) if (subject.name().equals(name)) return subject;
    throw new IllegalArgumentException(name + " is not one of " + ALL.stream().map(Subject::name).toList());
  }

  /** The constructors and static factories. */
  List<Executable> creators() {
    List<Executable> creators = new ArrayList<>(Api.constructorsOf(oracle));
    if (api == oracle) creators.addAll(Api.factoriesOf(oracle));
    creators.removeIf(creator -> Omissions.lacksCreator(this, creator));
    return creators;
  }

  boolean is(Class<?> type) {
    return type.isAssignableFrom(oracle);
  }

  boolean failsFast() {
    return consistency == Consistency.FAIL_FAST;
  }

  boolean comparesKeys() {
    return is(SortedMap.class) || is(SortedSet.class) || row.order().equals("heap");
  }

  boolean holdsEnums() {
    return row.elements().equals("enum");
  }

  boolean isShared() {
    return row.isShared();
  }

  /** Whether the order of iteration is never the oracle's: it goes by identity, or by a shared table's own hash. */
  boolean isInNoOrder() {
    return is(IdentityHashMap.class) || isShared() && hashesKeys();
  }

  boolean isConcurrent() {
    return oracle.getPackageName().equals("java.util.concurrent");
  }

  boolean hashesKeys() {
    return name().contains("Hash");
  }
}
