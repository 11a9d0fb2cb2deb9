import java.lang.reflect.Executable;
import java.lang.reflect.Proxy;
import java.util.*;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * The lists of arguments to try on one method: a key that is there and one that is not, a small and a large
 * collection, a function that gives a value and one that gives null, and so on.
 */
final class Inputs {
  /** The letters of the keys that a collection holds at the start. */
  static final String KEYS = "bdfh";

  private final Parent parent;
  private final Executable member;
  private final Object receiver;
  private final Handle.Role role;

  /**
   * @param parent the class whose kind of key to use
   * @param receiver a sample of the object to be called, or of the collection that a static method gets
   */
  Inputs(Parent parent, Executable member, Object receiver, Handle.Role role) {
    this.parent = parent;
    this.member = member;
    this.receiver = receiver;
    this.role = role;
  }

  /** Every combination of the choices, with the result of a step in the place of each parameter that `fixed` names. */
  List<List<Chain.Input>> all(Map<Integer, Integer> fixed) {
    List<List<Chain.Input>> combinations = List.of(List.of());
    for (int i = 0; i < member.getParameterCount(); i++) {
      Integer step = fixed.get(i);
      List<Chain.Input> choices = step == null
          ? choices(i)
          : List.of(new Chain.Input(results -> results.get(step), Json.array("handle", step)));
      List<List<Chain.Input>> longer = new ArrayList<>();
      for (List<Chain.Input> start : combinations) {
        for (Chain.Input choice : choices) {
          longer.add(new ArrayList<>(start));
          longer.getLast().add(choice);
        }
      }
      combinations = longer;
    }
    return combinations;
  }

  private List<Chain.Input> choices(int position) {
    Class<?> type = member.getParameterTypes()[position];
    if (type == Object.class || type == Enum.class || type == Delayed.class) return objects(position);
    if (type == int.class) return values(integer(position));
    if (type == boolean.class) return values(false);
    if (type == double.class) return values(2.5);
    if (type == long.class) return longInteger(position);
    if (type == TimeUnit.class) return List.of(tagged(TimeUnit.SECONDS, "TimeUnit", "SECONDS"));
    if (type == Comparator.class) return List.of(tagged(Comparator.naturalOrder(), "comparator", "naturalOrder"));
    if (type == IntFunction.class) return List.of(tagged((IntFunction<Object[]>) Object[]::new, "arrayMaker"));
    if (type == Object[].class) return List.of(array());
    if (RandomGenerator.class.isAssignableFrom(type)) return List.of(tagged(new AlwaysZero(), "alwaysZero"));
    if (type == Map.class) return List.of(mapOf("de"), mapOf("ijklmnopqrst")); // The second makes a table grow.
    if (type == Collection.class || type == List.class) return collections();
    return functions(type);
  }

  private boolean is(String namePattern) {
    return Call.matches(member.getName(), namePattern);
  }

  private List<Chain.Input> objects(int position) {
    if (is("equals")) return List.of(copyOfReceiver());
    if (is("(head|tail|sub)(Set|Map)")) {
      Comparator<Object> order = Containers.comparatorOf(receiver);
      boolean ascends = order == null || order.compare("c", "g") < 0;
      boolean isEnd = is("head.*") || position > 0;
      return values(isEnd == ascends ? "g" : "c");
    }
    if (is("setValue")) return values("X");
    if (!(receiver instanceof Map)) return values(element("d"), element("e"));
    if (is("containsValue|contains|keySet")) return values("D", "E");
    boolean isExpectedValue = position == 1 && (is("remove") || member.getParameterCount() == 3 && is("replace"));
    return position == 0 ? values(parent.key("d"), parent.key("e")) : isExpectedValue ? values("D", "X") : values("X");
  }

  private Object element(String letter) {
    Object key = parent.key(letter);
    String value = Parent.valueOf(letter);
    return switch (role) {
      case KEY -> key;
      case VALUE -> value;
      case ENTRY -> Map.entry(key, value);
    };
  }

  /** An index or a count; the second of two ends a range. */
  private int integer(int position) {
    int size = receiver instanceof Collection<?> collection ? collection.size() : KEYS.length();
    boolean isSecond = position > 0 && member.getParameterTypes()[position - 1] == int.class;
    return isSecond ? Math.max(size - 1, Math.min(size, 1)) : Math.min(size, 1);
  }

  /** A time-out, a parallelism threshold or the basis of a reduction. */
  private List<Chain.Input> longInteger(int position) {
    if (is("reduce.*") && position > 0) return values(7L);
    int amount = receiver instanceof Queue ? 0 : Omissions.SEQUENTIAL_THRESHOLD;
    return List.of(new Chain.Input(_ -> (long) amount, amount));
  }

  private Chain.Input array() {
    List<String> items = is("addAll") ? List.of("d", "e") : Collections.nCopies(KEYS.length() + 1, "old");
    return new Chain.Input(_ -> items.toArray(), Json.array(member.isVarArgs() ? "varargs" : "array", items));
  }

  /** Some bulk methods go another way once the argument is as large as the receiver. */
  private List<Chain.Input> collections() {
    List<List<String>> samples = List.of(List.of("d", "f"), List.of("e", "d", "f", "x", "y", "z"));
    return samples.stream().map(keys -> collection(keys.stream().map(this::element).toList(), false)).toList();
  }

  private Chain.Input copyOfReceiver() {
    return switch (receiver) {
      case Map<?, ?> map -> map(inFixedOrder(map.entrySet()).stream().map(Map.Entry::copyOf).toList());
      case Collection<?> items -> collection(inFixedOrder(items), items instanceof Set);
      default -> values(element("b")).getFirst();
    };
  }

  private <T> List<T> inFixedOrder(Collection<T> items) {
    List<T> copy = new ArrayList<>(items);
    if (parent.is(IdentityHashMap.class)) copy.sort(Comparator.comparing(Text::of));
    return copy;
  }

  private static Chain.Input collection(List<?> items, boolean asSet) {
    Object json = Json.array("filled", asSet ? "LinkedHashSet" : "ArrayList", List.of(), Json.array("array", items));
    return new Chain.Input(_ -> asSet ? new LinkedHashSet<>(items) : new ArrayList<>(items), json);
  }

  private Chain.Input mapOf(String letters) {
    return map(parent.keys(letters).stream().map(key -> Map.entry(key, "X")).toList());
  }

  private static Chain.Input map(List<? extends Map.Entry<?, ?>> entries) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries) map.put(entry.getKey(), entry.getValue());
    return tagged(map, "filled", "LinkedHashMap", List.of(), Json.array("array", entries));
  }

  private List<Chain.Input> functions(Class<?> type) {
    String name = type.getSimpleName();
    if (type == Predicate.class) return List.of(function(type, true, false));
    if (name.endsWith("Consumer")) return List.of(function(type, (Object) null));
    if (name.contains("Int")) return List.of(function(type, 1));
    if (name.contains("Long")) return List.of(function(type, 1L));
    if (name.contains("Double")) return List.of(function(type, 1.5));
    if (is("reduceEntries")) return List.of(function(type, Map.entry("x", "X")));
    if (is("compute.*|merge")) return List.of(function(type, "X"), function(type, (Object) null));
    return List.of(function(type, "X"));
  }

  /** A table of answers, indexed by a hash of the arguments. */
  private static Chain.Input function(Class<?> type, Object... answers) {
    Object function = Proxy.newProxyInstance(null, new Class<?>[] {type}, (_, _, args) ->
        answers[Text.hash(Arrays.stream(args).map(Text::of).collect(Collectors.joining(","))) % answers.length]);
    return tagged(function, "function", Json.array(answers));
  }

  static List<Chain.Input> values(Object... values) {
    return Arrays.stream(values).map(value -> new Chain.Input(_ -> value, value)).toList();
  }

  private static Chain.Input tagged(Object value, Object... tagAndDetails) {
    return new Chain.Input(_ -> value, Json.array(tagAndDetails));
  }

  @SuppressWarnings("serial")
  private static final class AlwaysZero extends Random {
    @Override
    public int nextInt(int bound) {
      return 0;
    }
  }
}
