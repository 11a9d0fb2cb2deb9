package bridge;

import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** What Node may ask of a Java object that a test passed to it. The other end is node/java-objects.ts. */
@SuppressWarnings({"rawtypes", "unchecked"})
final class JavaObjects {
  /** An object's kind is the index of the first of these that it is an instance of. */
  private static final List<Class<?>> KINDS = List.of(
      List.class, Set.class, Collection.class, Map.class, Map.Entry.class, Iterator.class, Comparator.class,
      Function.class, BiFunction.class, Predicate.class, Consumer.class, BiConsumer.class, Delayed.class,
      Comparable.class, Object.class);

  private JavaObjects() {}

  static byte kindOf(Object object) {
    byte kind = 0;
    while (!KINDS.get(kind).isInstance(object)) kind++;
    return kind;
  }

  static Object call(Object target, String name, Object[] arguments) {
    Object first = arguments.length > 0 ? arguments[0] : null;
    return switch (name) {
      case "equals" -> target.equals(first);
      case "hashCode" -> target.hashCode();
      case "toString" -> target.toString();
      case "compareTo" -> ((Comparable) target).compareTo(first);
      case "delayInSeconds" -> (int) ((Delayed) target).getDelay(TimeUnit.SECONDS);
      case "size" -> target instanceof Map map ? map.size() : ((Collection) target).size();
      case "isEmpty" -> target instanceof Map map ? map.isEmpty() : ((Collection) target).isEmpty();
      case "contains" -> ((Collection) target).contains(first);
      case "containsAll" -> ((Collection) target).containsAll((Collection) first);
      case "toArray" -> ((Collection) target).toArray();
      case "iterator" -> ((Collection) target).iterator();
      case "listIterator" -> ((List) target).listIterator(first == null ? 0 : (Integer) first);
      case "get" -> target instanceof Map map ? map.get(first) : ((List) target).get((Integer) first);
      case "containsKey" -> ((Map) target).containsKey(first);
      case "containsValue" -> ((Map) target).containsValue(first);
      case "entrySet" -> ((Map) target).entrySet();
      case "keySet" -> ((Map) target).keySet();
      case "values" -> ((Map) target).values();
      case "getKey" -> ((Map.Entry) target).getKey();
      case "getValue" -> ((Map.Entry) target).getValue();
      case "hasNext" -> ((Iterator) target).hasNext();
      case "next" -> ((Iterator) target).next();
      case "hasPrevious" -> ((ListIterator) target).hasPrevious();
      case "previous" -> ((ListIterator) target).previous();
      case "apply" -> apply(target, arguments);
      default -> throw new BridgeFault("Node called " + name + ", which the bridge does not carry");
    };
  }

  private static Object apply(Object function, Object[] arguments) {
    boolean binary = function instanceof Comparator || function instanceof BiFunction || function instanceof BiConsumer;
    int count = arguments.length;
    if (count != (binary ? 2 : 1)) throw new BridgeFault("a callback got " + count + " arguments");
    if (function instanceof Comparator f) return f.compare(arguments[0], arguments[1]);
    if (function instanceof Function f) return f.apply(arguments[0]);
    if (function instanceof BiFunction f) return f.apply(arguments[0], arguments[1]);
    if (function instanceof Predicate f) return f.test(arguments[0]);
    if (function instanceof Consumer f) f.accept(arguments[0]);
    else ((BiConsumer) function).accept(arguments[0], arguments[1]);
    return null;
  }
}
