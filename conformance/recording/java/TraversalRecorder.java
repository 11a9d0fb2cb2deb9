import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * Prints seeded random {@link Traversal}s of the JDK's concurrent collections, in the format of ../format.ts.
 *
 * <p>Arguments: the seed, the scenarios for each class (four times as many for a map), and optionally a class.
 */
public final class TraversalRecorder {
  public static void main(String[] args) {
    long seed = Long.parseLong(args[0]);
    int scenarios = Integer.parseInt(args[1]);
    try (PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8)) {
      out.println(Json.of(Json.object("seed", (double) seed, "pools", Json.object())));
      for (Subject subject : args.length > 2 ? List.of(Subject.named(args[2])) : Subject.ALL) {
        if (!Omissions.definesTraversal(subject)) continue;
        Dice dice = new Dice(seed * 1_000_003 + subject.name().hashCode());
        int count = subject.is(Map.class) ? 4 * scenarios : scenarios;
        for (int index = 0; index < count; index++) {
          List<Object> steps = null;
          while (steps == null) steps = new Traversal(subject, index, dice).play();
          out.println(Json.of(Json.object("className", subject.name(), "index", index, "steps", steps)));
        }
      }
    }
  }
}
