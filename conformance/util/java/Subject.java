import java.lang.reflect.*;
import java.nio.Buffer;
import java.util.*;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.*;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A class to record.
 *
 * @param weight how many times more often than usual its members are called
 * @param only a pattern for the names of the methods that the library has
 */
record Subject(Class<?> type, int weight, String only) {
  private static final String INTEGERS = "compare(Unsigned)?|hashCode|sum|min|max|signum|parse.*|valueOf|to.*String"
      + "|toUnsignedLong|bitCount|numberOf.*|.*OneBit|rotate.*";
  private static final String DOUBLES = "compare|hashCode|sum|min|max|is.*|parse.*|valueOf|to.*String|.*Bits.*";
  private static final String RANDOM = "next(?!Exponential).*|ints|longs|doubles|setSeed|splits?|rngs|current";

  static final List<Subject> ALL = Stream.concat(
      Stream.of(
          AtomicBoolean.class, AtomicInteger.class, AtomicLong.class, AtomicReference.class, AtomicIntegerArray.class,
          AtomicLongArray.class, AtomicReferenceArray.class, AtomicMarkableReference.class, AtomicStampedReference.class,
          LongAdder.class, DoubleAdder.class, LongAccumulator.class, DoubleAccumulator.class, StringJoiner.class,
          Arrays.class).map(type -> new Subject(type, 1, ".*")),
      Stream.of(
          new Subject(Integer.class, 2, INTEGERS),
          new Subject(Long.class, 2, INTEGERS),
          new Subject(Double.class, 6, DOUBLES),
          new Subject(System.class, 20, "arraycopy"),
          new Subject(Random.class, 3, RANDOM),
          new Subject(CoarseRandom.class, 2, RANDOM),
          new Subject(SplittableRandom.class, 3, RANDOM),
          new Subject(ThreadLocalRandom.class, 1, RANDOM),
          new Subject(BitSet.class, 4, ".*"),
          new Subject(UUID.class, 4, "(?!clockSequence|node|timestamp|nameUUIDFromBytes|randomUUID).*"),
          new Subject(Samples.Reading.class, 4, "equals|hashCode|toString"),
          new Subject(Samples.Operation.class, 2, "valueOf|values|name|ordinal|compareTo|equals|toString"))).toList();

  String name() {
    return type.getSimpleName();
  }

  /** The others hold only static methods here. */
  boolean hasInstances() {
    return !List.of(Integer.class, Long.class, Double.class, System.class, Arrays.class).contains(type);
  }

  /** The constructors, but for those that choose a seed, and the static methods that give an instance. */
  List<Executable> creators() {
    if (!hasInstances()) return List.of();
    Stream<Method> factories = offered().filter(this::isFactory);
    Stream<Constructor<?>> constructors = Stream.of(type.getConstructors())
        .filter(constructor -> constructor.getParameterCount() > 0 || !RandomGenerator.class.isAssignableFrom(type));
    return Stream.<Executable>concat(constructors, factories).sorted(BY_SIGNATURE).toList();
  }

  List<Method> methods() {
    return offered().filter(method -> !hasInstances() || !isFactory(method) || type == UUID.class).sorted(BY_SIGNATURE).toList();
  }

  /** Whether the result is the same on every run, and so must be the library's too. */
  boolean isReproducible() {
    return type != ThreadLocalRandom.class;
  }

  private static final Comparator<Executable> BY_SIGNATURE = Comparator.comparing(Executable::toString);

  private boolean isFactory(Method method) {
    return Modifier.isStatic(method.getModifiers()) && method.getReturnType() == type;
  }

  private Stream<Method> offered() {
    return Stream.of(type.getMethods()).filter(method -> method.getName().matches(only) && !isLeftOut(method));
  }

  private boolean isLeftOut(Method method) {
    List<Class<?>> parameters = List.of(method.getParameterTypes());
    if (method.getDeclaringClass() == Object.class || method.isAnnotationPresent(Deprecated.class)) return true;
    if (method.isBridge() && method.getName().equals("compareTo")) return true;
    if (parameters.stream().anyMatch(type -> type == Class.class || Buffer.class.isAssignableFrom(type))) return true;
    // The JDK takes these values from tables. The library promises only their distribution.
    if (method.getName().equals("nextGaussian")) {
      return type == SplittableRandom.class || (!parameters.isEmpty() && type != ThreadLocalRandom.class);
    }
    if (hasInstances()) return false;
    // Nothing is boxed, and text is parsed whole.
    return !Modifier.isStatic(method.getModifiers())
        || parameters.contains(CharSequence.class)
        || (method.getName().equals("valueOf") && parameters.getFirst() != String.class);
  }
}
