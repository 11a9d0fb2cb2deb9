import java.util.*;

/** An object that later calls may name: a collection, or a view, iterator, entry or comparator got from one. */
final class Handle {
  /** What the elements are, in terms of the collection at the root. */
  enum Role { KEY, VALUE, ENTRY }

  final int id;
  final Object object;
  /** The type that a Java program would see, which decides the methods to call. */
  final Class<?> type;
  /** Null for a collection that has its own storage. */
  final Handle parent;
  final Handle root;
  /** The name of the method that gave it. */
  final String origin;
  final Role role;

  /** The names of the methods called on it so far. */
  final Set<String> called = new HashSet<>();
  /** Whether the root has been written to by another route since this was made. */
  boolean stale;
  /** On a root: whether its order is undefined, since a bucket has been a tree or keys are hashed by identity. */
  boolean inNoOrder;

  Handle(int id, Object object, Class<?> type, Handle parent, String origin) {
    this.id = id;
    this.object = object;
    this.type = type;
    this.parent = parent;
    this.origin = origin;
    root = parent == null ? this : parent.root;
    if (origin.matches("(?i).*entrySet")) role = Role.ENTRY;
    else if (origin.matches("(?i).*values|elements") && parent.is(Map.class)) role = Role.VALUE;
    else role = parent == null ? Role.KEY : parent.role;
  }

  boolean is(Class<?> wanted) {
    return wanted.isAssignableFrom(type);
  }

  boolean isContainer() {
    return is(Collection.class) || is(Map.class);
  }

  boolean isCursor() {
    return is(Iterator.class) || is(Enumeration.class) || is(Spliterator.class);
  }

  /** This handle, its parent, and so on to the root. */
  List<Handle> lineage() {
    List<Handle> lineage = new ArrayList<>();
    for (Handle handle = this; handle != null; handle = handle.parent) lineage.add(handle);
    return lineage;
  }

  boolean comesFrom(String originPattern) {
    return lineage().stream().anyMatch(handle -> Call.matches(handle.origin, originPattern));
  }

  boolean hasHad(String methodPattern) {
    return called.stream().anyMatch(name -> Call.matches(name, methodPattern));
  }

  /** The nearest collection or map: itself, or the one that it walks or describes. */
  Handle container() {
    return isContainer() ? this : parent.container();
  }

  /** A copy of the container's elements, or of its keys if it is a map. */
  List<Object> elements() {
    Object container = container().object;
    return copyOf(container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container);
  }

  /** A tree bucket breaks ties by identity hash code, so its order would make a seed's recording vary. */
  List<Object> copyOf(Collection<?> view) {
    List<Object> copy = new ArrayList<>(view);
    if (root.inNoOrder) copy.sort(Comparator.comparing(Text::of));
    return copy;
  }

  int size() {
    Object container = container().object;
    return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
  }
}
