import java.lang.reflect.Method;
import java.util.*;
import java.util.stream.Stream;
import table.ClassRow;

/**
 * A class to extend: one of the table, or the minimal subclass of an Abstract* base, which goes by the base's name.
 *
 * @param capacity the argument of its constructor, or null
 * @param elements as in the table of classes
 */
record Parent(String name, Class<?> type, Class<?> logging, Integer capacity, String elements) {
  static final List<Parent> ALL = Stream.concat(
          Minimal.ALL.stream().map(Parent::ofMinimal),
          ClassRow.ALL.stream().filter(row -> row.standIn() == null && !row.type().isSealed()).map(Parent::ofRow))
      .toList();

  /** Those that hold any element, in an order that is the same on every run. */
  static final List<Parent> ORDINARY = ALL.stream().filter(parent -> parent.elements.equals("any")).toList();

  private static Parent ofMinimal(Class<?> type) {
    return new Parent(type.getSuperclass().getSimpleName(), type, LoggingSubclass.of(type), null, "any");
  }

  private static Parent ofRow(ClassRow row) {
    return new Parent(row.name(), row.type(), LoggingSubclass.of(row.type()), row.capacity(), row.elements());
  }

  /** The classes that this one is given as arguments. */
  List<Parent> guests() {
    if (List.of("ArrayList", "HashSet", "HashMap").contains(name)) return ORDINARY;
    List<String> names = elements.equals("any")
        ? List.of("ArrayList", "HashSet", "TreeSet", "HashMap", "TreeMap")
        : List.of("ArrayList", "LinkedHashMap");
    return ALL.stream().filter(parent -> parent == this || names.contains(parent.name)).toList();
  }

  /** The key that stands for a letter. Strings keep `remove(int)` and `remove(Object)` apart in the log. */
  Object key(String letter) {
    return switch (elements) {
      case "delayed" -> new Due(letter.charAt(0) - 'a');
      case "enum" -> Letter.valueOf(letter);
      default -> letter;
    };
  }

  List<Object> keys(String letters) {
    return letters.chars().mapToObj(letter -> key(Character.toString(letter).intern())).toList();
  }

  boolean is(Class<?> wanted) {
    return wanted.isAssignableFrom(type);
  }

  /** An instance that holds the keys; a map has each one's capital as its value. */
  @SuppressWarnings("unchecked")
  Object instance(boolean logs, List<?> keys) throws ReflectiveOperationException {
    Class<?> made = logs ? logging : type;
    Object instance;
    if (elements.equals("enum")) instance = made.getConstructor(Class.class).newInstance(Letter.class);
    else if (capacity != null) instance = made.getConstructor(int.class).newInstance(capacity);
    else instance = made.getConstructor().newInstance();
    for (Object key : elements.equals("none") ? List.of() : keys) {
      if (instance instanceof Map<?, ?> map) ((Map<Object, Object>) map).put(key, valueOf(key));
      else ((Collection<Object>) instance).add(key);
    }
    return instance;
  }

  /** It is interned, so that an IdentityHashMap finds it as it would a string in JavaScript. */
  static String valueOf(Object key) {
    return key.toString().toUpperCase(Locale.ROOT).intern();
  }

  List<String> overridableNames() {
    return LoggingSubclass.overridable(type).stream().map(Method::getName).distinct().sorted().toList();
  }
}
