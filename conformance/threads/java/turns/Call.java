package turns;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A call as it is written in a recording: {@code lock.tryLock(1,DAYS)}. The target is the name of an object. An argument
 * is such a name, an int, {@code true}, {@code false}, {@code null} or a {@code 'word'}.
 */
record Call(String text) {
  private static final Map<Class<?>, Class<?>> BOXES =
      Map.of(int.class, Integer.class, long.class, Integer.class, boolean.class, Boolean.class);

  /** Makes the call. Returns its result as text, or {@code !} and the class of its exception. */
  String outcome(Map<String, Object> objects) {
    String[] parts = text.split("[.(,)]");
    Object target = valueOf(parts[0], objects);
    Object[] args = Arrays.stream(parts).skip(2).map(part -> valueOf(part, objects)).toArray();
    Method method = find(target instanceof Class<?> type ? type : target.getClass(), parts[1], args);
    try {
      Object result = method.invoke(target, args);
      return method.getReturnType() == void.class ? "ok" : textOf(result, objects);
    } catch (InvocationTargetException e) {
      return "!" + e.getCause().getClass().getSimpleName();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(text, e);
    }
  }

  private Method find(Class<?> type, String name, Object[] args) {
    return supertypes(type)
        .flatMap(supertype -> Arrays.stream(supertype.getDeclaredMethods()))
        .filter(method -> method.getName().equals(name) && Modifier.isPublic(method.getModifiers()) && takes(method, args))
        .filter(Method::trySetAccessible)
        .min(Comparator.comparing(Method::isBridge))
        .orElseThrow(() -> new IllegalStateException("no method for " + text));
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    var parents = Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(Call::supertypes));
  }

  private static boolean takes(Method method, Object[] args) {
    Class<?>[] types = method.getParameterTypes();
    if (types.length != args.length) return false;
    for (int i = 0; i < args.length; i++) {
      if (args[i] == null ? types[i].isPrimitive() : !BOXES.getOrDefault(types[i], types[i]).isInstance(args[i])) return false;
    }
    return true;
  }

  private static Object valueOf(String word, Map<String, Object> objects) {
    if (word.equals("null")) return null;
    if (word.matches("true|false")) return Boolean.valueOf(word);
    if (word.matches("-?\\d+")) return Integer.valueOf(word);
    if (word.startsWith("'")) return word.substring(1, word.length() - 1);
    if (!objects.containsKey(word)) throw new IllegalStateException("no object is called " + word);
    return objects.get(word);
  }

  /** An object of the script goes by its name. Of any other, the class and identity hash are left out. */
  private static String textOf(Object value, Map<String, Object> objects) {
    if (value instanceof Object[] array) {
      return Arrays.stream(array).map(element -> textOf(element, objects)).collect(Collectors.joining(", ", "[", "]"));
    }
    for (var entry : objects.entrySet()) if (entry.getValue() == value) return entry.getKey();
    return String.valueOf(value).replaceAll("[\\w.$]+@\\p{XDigit}+", "");
  }
}
