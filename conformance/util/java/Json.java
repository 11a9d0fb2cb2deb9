import java.util.*;
import java.util.stream.Collectors;

/** Writes lists, strings, integers, booleans and null as JSON. */
final class Json {
  /** What is JSON already. */
  record Raw(String text) {}

  static String of(Object value) {
    return switch (value) {
      case Raw(String text) -> text;
      case String text -> text.chars().mapToObj(Json::escape).collect(Collectors.joining("", "\"", "\""));
      case List<?> items -> items.stream().map(Json::of).collect(Collectors.joining(",", "[", "]"));
      case null, default -> String.valueOf(value);
    };
  }

  private static String escape(int c) {
    return c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u" + HexFormat.of().toHexDigits((char) c) : Character.toString(c);
  }
}
