import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.Executable;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Drives the JDK's collections with seeded random calls and prints what they answer, one JSON value a line.
 * The format is described in ../format.ts.
 *
 * <p>Arguments: the seed, the scenarios for each class, the longest outcome to keep in full, and optionally a class.
 */
public final class Recorder {
  /** How many scenarios beyond those asked for may be spent on members that have not been called yet. */
  private static final int SPARE_SCENARIOS = 30;

  public static void main(String[] args) throws IOException {
    long seed = Long.parseLong(args[0]);
    int scenarios = Integer.parseInt(args[1]);
    int longestOutcome = Integer.parseInt(args[2]);
    List<Subject> subjects = args.length > 3 ? List.of(Subject.named(args[3])) : Subject.ALL;

    try (Writer out = new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8))) {
      out.write(Json.of(Json.object("seed", (double) seed, "pools", Pool.asJson())) + "\n");
      for (Subject subject : subjects) {
        Dice dice = new Dice(seed * 1_000_003 + subject.name().hashCode());
        Set<Executable> uncalled = new LinkedHashSet<>(subject.creators());
        uncalled.addAll(Api.methodsOf(subject.api()));
        uncalled.removeIf(member -> Omissions.alwaysSkips(subject, member.getName()));
        for (int index = 0; index < scenarios || !uncalled.isEmpty(); index++) {
          if (index == scenarios + SPARE_SCENARIOS) throw new IllegalStateException("Never called: " + uncalled);
          List<Object> steps = new Scenario(subject, index, dice, uncalled, longestOutcome).play();
          out.write(Json.of(Json.object("className", subject.name(), "index", index, "steps", steps)) + "\n");
        }
      }
    }
  }
}
