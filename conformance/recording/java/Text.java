import java.util.*;
import java.util.stream.Collectors;

/** The text by which results are compared; ../text.ts writes the same for JavaScript's values. */
final class Text {
  static String of(Object value) {
    return switch (value) {
      case null -> "null";
      case String text -> "'" + text + "'";
      case Long number -> number + "L";
      case Integer _, Double _, Boolean _, Key _, Token _, Due _, Twin _, Letter _, Rank _ -> value.toString();
      case Map.Entry<?, ?> entry -> of(entry.getKey()) + "=" + of(entry.getValue());
      case Object[] items -> list(Arrays.stream(items).map(Text::of).toList(), false);
      default -> "object";
    };
  }

  static String list(List<String> texts, boolean sorted) {
    return (sorted ? texts.stream().sorted() : texts.stream()).collect(Collectors.joining(" ", "[", "]"));
  }

  /** A well-mixed number in [0, 2^24) for a text. */
  static int hash(String text) {
    return (text.hashCode() * 0x9e3779b1) >>> 8;
  }

  static String digest(String text) {
    return "#" + Integer.toString(hash(text), 36);
  }
}
