import java.util.*;
import java.util.stream.Collectors;

/** The overridable methods that were reached; ../Log.ts writes the same for the package's classes. */
final class Log {
  /** Null while nothing is being logged. */
  static Log current;

  /** The calls that change something, in order, with their arguments. */
  final List<String> writes = new ArrayList<>();
  /** The other calls, by name and arity. */
  final Set<String> reads = new TreeSet<>();
  private final Object original;

  Log(Object original) {
    this.original = original;
  }

  static void note(Object receiver, String method, Object[] args) {
    if (current == null) return;
    String name = receiver == current.original ? method : "copy." + method;
    if (!Call.matches(method, Call.WRITES)) current.reads.add(name + "/" + args.length);
    else current.writes.add(Arrays.stream(args).map(Log::brief).collect(Collectors.joining(", ", name + "(", ")")));
  }

  private static String brief(Object argument) {
    return switch (argument) {
      case null -> "null";
      case Number _, Boolean _ -> argument.toString();
      case String text -> "'" + text + "'";
      case Map.Entry<?, ?> entry -> brief(entry.getKey()) + "=" + brief(entry.getValue());
      default -> "_";
    };
  }
}
