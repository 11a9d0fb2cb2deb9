import java.util.*;
import java.util.stream.Collectors;

/** Writes the recording. A value that JSON lacks becomes an array that starts with a tag. */
final class Json {
  private record Fields(Object[] namesAndValues) {}

  static Object object(Object... namesAndValues) {
    return new Fields(namesAndValues);
  }

  static List<Object> array(Object... items) {
    return Arrays.asList(items);
  }

  static String of(Object value) {
    return switch (value) {
      case null -> "null";
      case String text -> quote(text);
      case Long number -> of(array("long", number.toString()));
      case Float number when number.isNaN() -> of(array("NaN"));
      case Double number when number == number.longValue() -> Long.toString(number.longValue());
      case Key key -> of(array("Key", key.id(), key.hash()));
      case Token token -> of(array("Token", token.id(), token.hash()));
      case Due due -> of(array("Due", due.id()));
      case Twin twin -> of(array("Twin", twin.id()));
      case Enum<?> constant -> of(array("enum", constant.getClass().getName(), constant.name()));
      case Map.Entry<?, ?> entry -> of(array("entry", entry.getKey(), entry.getValue()));
      case List<?> items -> items.stream().map(Json::of).collect(Collectors.joining(",", "[", "]"));
      case Fields(Object[] parts) -> {
        StringJoiner fields = new StringJoiner(",", "{", "}");
        for (int i = 0; i < parts.length; i += 2) fields.add(of(parts[i]) + ":" + of(parts[i + 1]));
        yield fields.toString();
      }
      default -> value.toString();
    };
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (c == '"' || c == '\\') quoted.append('\\').append(c);
      else if (c < ' ' || c > '~') quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      else quoted.append(c);
    }
    return quoted.append('"').toString();
  }
}
