import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One call, from the choice of its arguments to its result. */
final class Call {
  /** The names of the methods that change something. */
  static final String WRITES =
      "(add|clear|compute|drain|ensure|insert|merge|offer|poll|pop|push|put|rehash|remove|replace|retain|set|sort|take"
          + "|transfer|trim|tryTransfer).*";
  private static final Map<String, Map<String, Boolean>> MATCHES = new HashMap<>();

  final Subject subject;
  /** Null for a constructor or static factory. */
  final Handle target;
  final Executable member;
  final String name;
  final List<Arg> args = new ArrayList<>();
  /** The arguments that the callbacks were given, in order. */
  final List<String> seen = new ArrayList<>();
  /** Whether a callback changes the collection. */
  boolean meddles;
  /** Whether a callback throws for some arguments. */
  boolean mayFail;

  Object result;
  Throwable thrown;

  Call(Subject subject, Handle target, Executable member) {
    this.subject = subject;
    this.target = target;
    this.member = member;
    name = member instanceof Constructor ? "new" : member.getName();
  }

  boolean is(String namePattern) {
    return matches(name, namePattern);
  }

  /** As String.matches, but the same few names meet the same few patterns millions of times. */
  static boolean matches(String name, String pattern) {
    return MATCHES.computeIfAbsent(pattern, _ -> new HashMap<>()).computeIfAbsent(name, _ -> name.matches(pattern));
  }

  boolean on(Class<?> type) {
    return target != null && target.is(type);
  }

  boolean takes(Class<?> type) {
    return List.of(member.getParameterTypes()).contains(type);
  }

  Object firstArgument() {
    return args.getFirst().value();
  }

  boolean hasNullArgument() {
    return args.stream().anyMatch(arg -> arg.value() == null);
  }

  boolean hasNullFunction() {
    Class<?>[] types = member.getParameterTypes();
    int last = types.length - 1;
    return last >= 0 && types[last].getPackageName().equals("java.util.function") && args.get(last).value() == null;
  }

  /** Whether an argument is null, or has a null anywhere inside it. */
  boolean holdsNull() {
    return args.stream().anyMatch(arg -> isOrHoldsNull(arg.value()));
  }

  private static boolean isOrHoldsNull(Object value) {
    return switch (value) {
      case null -> true;
      case Map.Entry<?, ?> entry -> entry.getKey() == null || entry.getValue() == null;
      case Collection<?> items -> items.stream().anyMatch(Call::isOrHoldsNull);
      case Map<?, ?> map -> isOrHoldsNull(map.entrySet());
      default -> false;
    };
  }

  boolean mayWrite() {
    return is(WRITES) || subject.oracle() == LinkedHashMap.class && is("get|getOrDefault");
  }

  /** Whether it gives a promise in the package, which goes by the interface even on a queue that is never full. */
  boolean blocks() {
    return on(BlockingQueue.class) && (is("(put|take|transfer).*") || takes(TimeUnit.class));
  }

  boolean returnsNothing() {
    return member instanceof Method method && method.getReturnType() == void.class;
  }

  void run() {
    Object[] values = args.stream().map(Arg::value).toArray();
    member.setAccessible(true); // Some public methods are declared by classes that are not.
    try {
      result = member instanceof Method method
          ? method.invoke(target == null ? null : target.object, values)
          : ((Constructor<?>) member).newInstance(values);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) throw error;
      thrown = e.getCause();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(member.toString(), e);
    }
    if (thrown == null) observe();
  }

  /** Turns the result into one that can be compared, as the probe named by {@link #replayName} does in the replay. */
  private void observe() {
    if (is("trySplit")) {
      List<Object> elements = new ArrayList<>();
      if (result != null) splitAndDrain((Spliterator<?>) result, 3, elements);
      splitAndDrain((Spliterator<?>) target.object, 3, elements);
      result = elements.toArray();
    } else if (result instanceof Stream<?> stream) result = stream.toList().toArray();
    else if (is("compare")) result = Integer.signum((int) result);
    else if (is("mappingCount|estimateSize|getExactSizeIfKnown")) result = ((Long) result).intValue();
    else if (is("drainTo")) result = new Object[] {result, ((Collection<?>) firstArgument()).toArray()};
  }

  private static void splitAndDrain(Spliterator<?> whole, int depth, List<Object> elements) {
    Spliterator<?> prefix = depth == 0 ? null : whole.trySplit();
    if (prefix == null) {
      whole.forEachRemaining(elements::add);
      return;
    }
    splitAndDrain(prefix, depth - 1, elements);
    splitAndDrain(whole, depth - 1, elements);
  }

  /** The method or probe that the replay calls. */
  String replayName(Dice dice) {
    if (is("remove") && args.size() == 1 && on(Collection.class)) {
      if (takes(int.class)) return dice.oneOf("remove", "removeAt");
      boolean looksLikeIndex = target.object instanceof List && firstArgument() instanceof Integer;
      return looksLikeIndex ? "removeElement" : dice.oneOf("remove", "remove", "removeElement");
    }
    return switch (name) {
      case "stream", "parallelStream" -> name + "().toList";
      case "trySplit" -> "splitAndDrain";
      case "compare" -> "signOfCompare";
      case "drainTo" -> "drainToAndShow";
      default -> name;
    };
  }
}
