import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.random.RandomGenerator;

/** Draws the arguments of one call: mostly such that it does something, and sometimes bad ones. */
final class Arguments extends Values {
  private final Subject subject;
  private final Executable member;
  private final Object receiver;
  private final List<Argument> drawn = new ArrayList<>();
  /** The latest array among the arguments. Indexes and keys are drawn to fit it. */
  private Object array;

  Arguments(Subject subject, Executable member, Object receiver, Random random) {
    super(random);
    this.subject = subject;
    this.member = member;
    this.receiver = receiver;
  }

  List<Argument> draw() {
    Class<?>[] types = member.getParameterTypes();
    if (subject.type() == System.class) return forArraycopy();
    if (member.getName().matches("parse(?!Double).*|valueOf") && isOneOf(Integer.class, Long.class)) {
      int radix = types.length == 1 ? 10 : aRadix();
      return List.of(Argument.of(percent(3) ? null : textOfAnInteger(radix)), Argument.of(radix)).subList(0, types.length);
    }
    for (Class<?> type : types) drawn.add(next(type));
    if (receiver instanceof RandomGenerator && percent(75)) putRangeInOrder(types);
    return drawn;
  }

  /** An atomic compares by identity, and two JSBIs of one value are not the same object. */
  @Override
  Object anObject() {
    Object value = super.anObject();
    return value instanceof Long && subject.name().startsWith("Atomic") ? "c" : value;
  }

  private Argument next(Class<?> type) {
    if (type.isPrimitive()) return Argument.of(primitive(type));
    if (percent(4) && !(member.getName().equals("asList"))) return Argument.NULL;
    if (type.isArray()) return Argument.of(array = anArrayArgument(type.getComponentType()));
    if (!Callbacks.ofType(type).isEmpty() && type != Object.class) return oneOf(Callbacks.ofType(type).toArray(Argument[]::new));
    if (type == String.class || type == CharSequence.class) return Argument.of(aText());
    if (type == Object.class && !member.getName().equals("equals")) return Argument.of(array == null ? anObject() : aWord());
    if (percent(15)) return Argument.tagged(receiver, "receiver");
    return type == Object.class && percent(20) ? Argument.of(anObject()) : anotherInstance();
  }

  private Object primitive(Class<?> type) {
    String name = member.getName();
    boolean isFirst = drawn.isEmpty();
    if (subject.type() == Arrays.class) return forArrays(type);
    if (type == int.class && subject.type() == BitSet.class) return aBitIndex();
    if (type == int.class && isFirst && subject.name().endsWith("Array")) {
      return percent(10) ? oneOf(-1, 7) : receiver == null ? random.nextInt(3, 8) : random.nextInt(3);
    }
    if (name.matches("to(Unsigned)?String") && !isFirst) return aRadix();
    if (receiver instanceof RandomGenerator && !name.startsWith("next") && !name.equals("setSeed")) {
      if (isFirst && type == long.class && member.getParameterCount() != 2 || name.equals("splits")) return random.nextLong(-1, 12);
    }
    if (name.matches("(weakC|c)ompareAnd.*") && percent(50)) {
      if (receiver instanceof AtomicInteger atomic) return atomic.get();
      if (receiver instanceof AtomicLong atomic) return atomic.get();
      if (receiver instanceof AtomicStampedReference<?> atomic) return atomic.getStamp();
      return type == int.class ? (Object) 0 : type == long.class ? (Object) 0L : of(type);
    }
    return of(type);
  }

  /** An `int` is an index or a length, unless it is the last argument of a method that takes a value there. */
  private Object forArrays(Class<?> type) {
    boolean isValue = member.getName().matches("fill|binarySearch") && drawn.size() == member.getParameterCount() - 1;
    int length = array == null ? 0 : Array.getLength(array);
    if (isValue) return length > 0 && percent(60) ? Array.get(array, random.nextInt(length)) : of(type);
    // Whether a null array or a bad range is found first depends on the array's type, which null does not have here.
    if (array == null && member.getName().equals("copyOfRange")) return 0;
    // A plain array is padded with null, also where it stands for a boolean[].
    int most = array instanceof boolean[] && member.getName().startsWith("copyOf") ? length : length + 2;
    if (percent(15)) return random.nextInt(-1, most + 1);
    if (drawn.getLast().value() instanceof Integer from) return random.nextInt(Math.clamp(from, 0, length), length + 1);
    return member.getName().equals("copyOf") ? random.nextInt(most + 1) : percent(50) ? 0 : random.nextInt(length + 1);
  }

  private Object anArrayArgument(Class<?> elementType) {
    String name = member.getName();
    if (array != null && percent(70)) return nearCopyOf(array);
    if (name.startsWith("deep")) return aNestedArray(2);
    Object fresh = anArray(elementType);
    boolean needsOrder = name.matches(".*[sS]ort|binarySearch|compare");
    if (fresh instanceof Object[] objects && needsOrder) {
      Arrays.setAll(objects, _ -> name.equals("compare") && percent(15) ? null : aWord());
    }
    if (name.equals("binarySearch") && percent(85)) sort(fresh);
    return fresh;
  }

  private Object nearCopyOf(Object original) {
    int length = Array.getLength(original) - (Array.getLength(original) > 0 && percent(25) ? 1 : 0);
    Class<?> elementType = original.getClass().getComponentType();
    Object copy = Array.newInstance(elementType, length);
    for (int i = 0; i < length; i++) {
      Object element = Array.get(original, i);
      if (element != null && element.getClass().isArray()) element = nearCopyOf(element);
      Array.set(copy, i, percent(90) ? element : elementType.isPrimitive() ? of(elementType) : aWord());
    }
    return copy;
  }

  private static void sort(Object array) {
    Object[] boxed = new Object[Array.getLength(array)];
    Arrays.setAll(boxed, i -> Array.get(array, i));
    Arrays.sort(boxed);
    for (int i = 0; i < boxed.length; i++) Array.set(array, i, boxed[i]);
  }

  private List<Argument> forArraycopy() {
    Class<?> type = oneOf(Object.class, Object.class, int.class, long.class, byte.class, double.class, char.class);
    Argument source = percent(6) ? Argument.of(oneOf(null, "text")) : Argument.of(anArray(type));
    Argument target = percent(40) ? Argument.tagged(source.value(), "first argument")
        : Argument.of(percent(4) ? null : anArray(percent(10) ? short.class : type));
    return List.of(source, Argument.of(anOffset()), target, Argument.of(anOffset()), Argument.of(anOffset()));
  }

  private int anOffset() {
    return percent(6) ? oneOf(-1, Integer.MAX_VALUE) : random.nextInt(4);
  }

  private int aRadix() {
    return percent(15) ? oneOf(-1, 0, 1, 37) : oneOf(2, 8, 10, 16, 36, 7);
  }

  private int aBitIndex() {
    if (percent(6)) return oneOf(-1, -2, Integer.MIN_VALUE);
    if (member.getName().matches("get|clear|next.*|previous.*") && percent(8)) return Integer.MAX_VALUE;
    int from = !drawn.isEmpty() && drawn.getLast().value() instanceof Integer last && percent(90) ? Math.clamp(last, 0, 999) : 0;
    return from + (percent(40) ? 32 * random.nextInt(5) + random.nextInt(-1, 2) : random.nextInt(oneOf(10, 100, 300)));
  }

  private String aText() {
    if (isOneOf(Double.class)) return textOfADouble();
    if (isOneOf(UUID.class)) return textOfAUuid();
    return isOneOf(Samples.Operation.class) ? oneOf("PLUS", "MINUS", "TIMES", "plus", "-", "") : aWord();
  }

  private Argument anotherInstance() {
    return switch (receiver) {
      case SplittableRandom _ -> {
        long seed = aLong();
        yield Argument.tagged(new SplittableRandom(seed), "SplittableRandom", Argument.of(seed).encoded());
      }
      case StringJoiner _ -> {
        List<String> parts = List.of(aWord(), aWord()).subList(0, random.nextInt(3));
        StringJoiner other = new StringJoiner("+", "<", ">");
        parts.forEach(other::add);
        yield Argument.tagged(other, "StringJoiner", parts);
      }
      case BitSet bits -> Argument.of(BitSet.valueOf((long[]) (percent(40) ? nearCopyOf(bits.toLongArray()) : anArray(long.class))));
      case UUID id -> Argument.of(new UUID(percent(60) ? id.getMostSignificantBits() : aLong(), percent(50) ? id.getLeastSignificantBits() : aLong()));
      case Samples.Reading(int sensor, long time, boolean valid, Object note) ->
          Argument.of(new Samples.Reading(percent(80) ? sensor : anInt(), percent(80) ? time : aLong(), valid, percent(80) ? note : anObject()));
      default -> Argument.of(oneOf(Samples.Operation.values()));
    };
  }

  /** Makes the last two arguments an origin and a bound. */
  @SuppressWarnings("unchecked")
  private void putRangeInOrder(Class<?>[] types) {
    int last = types.length - 1;
    if (last < 1 || types[last] != types[last - 1]) return;
    if (((Comparable<Object>) drawn.get(last - 1).value()).compareTo(drawn.get(last).value()) > 0) Collections.swap(drawn, last - 1, last);
  }

  private boolean isOneOf(Class<?>... types) {
    return List.of(types).contains(subject.type());
  }
}
