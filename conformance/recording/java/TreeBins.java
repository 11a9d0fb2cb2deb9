import java.lang.reflect.Field;
import java.util.*;
import java.util.concurrent.ConcurrentHashMap;

/** Looks inside a hash table, before and after a call, to tell whether the call may have made a bucket a tree. */
final class TreeBins {
  private static final int SMALLEST_TABLE_WITH_TREES = 64;
  private static final int SHORTEST_TREE = 8;

  private final int oldLength;
  private final List<Object> oldKeys;

  /** @param root the collection that the call is on, or null if it makes a new one */
  TreeBins(Handle root) {
    Map<?, ?> map = root == null ? null : tableOwner(root.object);
    oldLength = map == null ? 0 : table(map).length;
    oldKeys = map == null ? List.of() : root.elements();
  }

  boolean appearedIn(Object collection, Call call) {
    Map<?, ?> map = tableOwner(collection);
    if (map == null) return false;
    return hasTree(collection) || table(map).length > oldLength && mayHaveComeAndGone(map, call);
  }

  static boolean hasTree(Object collection) {
    Map<?, ?> map = tableOwner(collection);
    return map != null && Arrays.stream(table(map))
        .anyMatch(bucket -> bucket != null && bucket.getClass().getName().contains("$Tree"));
  }

  /** 0 if the collection has no hash table. */
  static int bucketCount(Object collection) {
    Map<?, ?> map = tableOwner(collection);
    return map == null ? 0 : table(map).length;
  }

  /** Growth splits a tree back into lists, in the tree's order. So count the buckets of each size passed through. */
  private boolean mayHaveComeAndGone(Map<?, ?> map, Call call) {
    Set<Object> arrivals = new LinkedHashSet<>(oldKeys);
    for (Arg arg : call.args) {
      if (arg.value() instanceof Map<?, ?> source) arrivals.addAll(source.keySet());
      else if (arg.value() instanceof Collection<?> source) arrivals.addAll(source);
    }
    arrivals.addAll(map.keySet());
    float loadFactor = map instanceof HashMap ? (float) read(HashMap.class, "loadFactor", map) : 0.75f;

    for (int length = Math.max(oldLength, SMALLEST_TABLE_WITH_TREES); length < table(map).length; length *= 2) {
      long held = Math.max(oldKeys.size(), (long) Math.ceil(length * loadFactor)) + 1;
      int[] counts = new int[length];
      for (Object key : arrivals.stream().limit(held).toList()) {
        int hash = Objects.hashCode(key);
        if (++counts[(hash ^ (hash >>> 16)) & (length - 1)] >= SHORTEST_TREE) return true;
      }
    }
    return false;
  }

  /** The map whose table decides the collection's order, or null if none does. */
  private static Map<?, ?> tableOwner(Object collection) {
    return switch (collection) {
      case LinkedHashMap<?, ?> _, LinkedHashSet<?> _ -> null;
      case HashMap<?, ?> map -> map;
      case ConcurrentHashMap<?, ?> map -> map;
      case HashSet<?> set -> (Map<?, ?>) read(HashSet.class, "map", set);
      case ConcurrentHashMap.KeySetView<?, ?> set -> set.getMap();
      default -> null;
    };
  }

  private static Object[] table(Map<?, ?> map) {
    Object table = read(map instanceof HashMap ? HashMap.class : ConcurrentHashMap.class, "table", map);
    return table == null ? new Object[0] : (Object[]) table;
  }

  private static Object read(Class<?> owner, String name, Object object) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field.get(object);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This JDK's " + owner.getSimpleName() + " has no field " + name, e);
    }
  }
}
