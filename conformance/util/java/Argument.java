import java.lang.reflect.Array;
import java.util.*;

/** A value to pass on the JVM, and the form in which ../decode.ts makes the same value. */
record Argument(Object value, Object encoded) {
  static final Argument NULL = new Argument(null, null);

  static Argument of(Object value) {
    return new Argument(value, encode(value));
  }

  static Argument tagged(Object value, Object... tagAndDetails) {
    return new Argument(value, Arrays.asList(tagAndDetails));
  }

  private static Object encode(Object value) {
    return switch (value) {
      case null -> null;
      case Long number -> List.of("long", number.toString());
      case Float number -> encode(number.doubleValue());
      case Double number -> List.of("double", Long.toHexString(Double.doubleToLongBits(number)));
      case Character letter -> (int) letter;
      case Samples.Operation constant -> List.of("Operation", constant.name());
      case Samples.Reading(int sensor, long time, boolean valid, Object note) ->
          Arrays.asList("Reading", sensor, encode(time), valid, encode(note));
      case UUID id -> List.of("UUID", encode(id.getMostSignificantBits()), encode(id.getLeastSignificantBits()));
      case BitSet bits -> List.of("BitSet", encode(bits.toLongArray()));
      case Object array when array.getClass().isArray() -> {
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < Array.getLength(array); i++) items.add(encode(Array.get(array, i)));
        yield List.of("array", Outcome.elementTypeOf(array), items);
      }
      default -> value;
    };
  }
}
