import java.lang.reflect.Method;
import java.util.*;
import java.util.stream.Stream;
import table.ClassRow;

/**
 * A class to extend: one of the table, or the minimal subclass of an Abstract* base, which goes by the base's name.
 *
 * @param capacity the argument of its constructor, or null
 */
record Parent(String name, Class<?> type, Class<?> logging, Integer capacity) {
  static final List<Parent> ALL = Stream.concat(
          Minimal.ALL.stream().map(type -> of(type.getSuperclass().getSimpleName(), type, null)),
          ClassRow.ALL.stream().filter(row -> row.standIn() == null).map(row -> of(row.name(), row.type(), row.capacity())))
      .toList();

  private static Parent of(String name, Class<?> type, Integer capacity) {
    return new Parent(name, type, LoggingSubclass.of(type), capacity);
  }

  /** The class of this name and those of the given names. */
  List<Parent> and(String... names) {
    return ALL.stream().filter(parent -> parent == this || List.of(names).contains(parent.name)).toList();
  }

  boolean is(Class<?> wanted) {
    return wanted.isAssignableFrom(type);
  }

  /** An instance that holds the keys; a map has each one's capital as its value. */
  @SuppressWarnings("unchecked")
  Object instance(boolean logs, List<String> keys) throws ReflectiveOperationException {
    Class<?> made = logs ? logging : type;
    Object instance = capacity == null
        ? made.getConstructor().newInstance()
        : made.getConstructor(int.class).newInstance(capacity);
    for (String key : keys) {
      if (instance instanceof Map<?, ?> map) ((Map<Object, Object>) map).put(key, key.toUpperCase(Locale.ROOT));
      else ((Collection<Object>) instance).add(key);
    }
    return instance;
  }

  List<String> overridableNames() {
    return LoggingSubclass.overridable(type).stream().map(Method::getName).distinct().sorted().toList();
  }
}
