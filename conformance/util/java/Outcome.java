import java.lang.reflect.Array;
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.random.RandomGenerator;
import java.util.stream.*;

/** The text by which results are compared; ../outcome.ts writes the same for JavaScript's values. */
final class Outcome {
  private static final int LONGEST = 60;
  /** How much of a stream is read, since it may be endless. */
  private static final int STREAM_PREFIX = 9;

  static String of(Object value) {
    return switch (value) {
      case null -> "null";
      case String text -> "'" + text + "'";
      case Long number -> number + "L";
      case Float number -> of(number.doubleValue());
      case Double number when number.equals((double) number.intValue()) -> of(number.intValue());
      case Double number -> "0x" + Long.toHexString(Double.doubleToLongBits(number));
      case Character letter -> of((int) letter);
      case IntStream stream -> of(stream.boxed());
      case LongStream stream -> of(stream.boxed());
      case DoubleStream stream -> of(stream.boxed());
      case Stream<?> stream -> "stream" + list(stream.limit(STREAM_PREFIX).toList());
      case Spliterator<?> parts -> partsOf(parts);
      case List<?> items -> "list" + list(items);
      case RandomGenerator generator -> "generator" + list(List.of(generator.nextLong(), generator.nextLong()));
      case BitSet bits -> bits + "/" + bits.size();
      case AtomicMarkableReference<?> pair -> list(Arrays.asList(pair.getReference(), pair.isMarked()));
      case AtomicStampedReference<?> pair -> list(Arrays.asList(pair.getReference(), pair.getStamp()));
      case Object array when array.getClass().isArray() ->
          elementTypeOf(array) + list(IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i)).toList());
      default -> value.toString();
    };
  }

  /** A `boolean[]` is ported as a plain array. */
  static String elementTypeOf(Object array) {
    Class<?> type = array.getClass().getComponentType();
    return type.isPrimitive() && type != boolean.class ? type.getName() : "Object";
  }

  /** A long text is kept as its start and a hash. */
  static String shortened(String text) {
    return text.length() <= LONGEST ? text : text.substring(0, LONGEST / 2) + "#" + text.hashCode();
  }

  private static String partsOf(Spliterator<?> rest) {
    List<Object> seen = new ArrayList<>(List.of(rest.characteristics(), (int) rest.estimateSize()));
    Spliterator<?> prefix = rest.trySplit();
    if (prefix != null) prefix.forEachRemaining(seen::add);
    seen.add("split");
    while (rest.tryAdvance(seen::add)) {}
    return "spliterator" + list(seen);
  }

  private static String list(List<?> items) {
    return items.stream().map(Outcome::of).collect(Collectors.joining(" ", "[", "]"));
  }
}
