import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/**
 * Makes seeded random calls on the JDK's classes that are no collections, and prints what they answer: one scenario a
 * line, in the format of ../format.ts. Every constructor and method of a subject is called equally often.
 *
 * <p>Arguments: the seed, how many times to call each member, and optionally one subject.
 */
public final class UtilRecorder {
  private static final int STEPS_IN_A_SCENARIO = 24;

  public static void main(String[] args) throws IOException {
    long seed = Long.parseLong(args[0]);
    int rounds = Integer.parseInt(args[1]);
    try (Writer out = new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8))) {
      for (Subject subject : Subject.ALL) {
        if (args.length > 2 && !args[2].equals(subject.name())) continue;
        Random random = new Random(seed * 1_000_003 + subject.name().hashCode());
        List<Method> deck = new ArrayList<>();
        for (int i = 0; i < rounds * subject.weight(); i++) deck.addAll(subject.methods());
        Collections.shuffle(deck, random);
        while (!deck.isEmpty()) out.write(Json.of(List.of(subject.name(), scenario(subject, deck, random))) + "\n");
      }
    }
  }

  /** Makes an instance, unless all members are static, and deals calls to it from the deck. */
  private static List<Object> scenario(Subject subject, List<Method> deck, Random random) {
    List<Object> steps = new ArrayList<>();
    List<Executable> creators = subject.creators();
    Object receiver = null;
    while (receiver == null && !creators.isEmpty()) {
      receiver = step(subject, creators.get(random.nextInt(creators.size())), null, random, steps);
    }
    while (steps.size() < STEPS_IN_A_SCENARIO && !deck.isEmpty()) step(subject, deck.removeLast(), receiver, random, steps);
    return steps;
  }

  /** Makes one call, notes it in `steps`, and returns its result, or null if it threw. */
  private static Object step(Subject subject, Executable member, Object receiver, Random random, List<Object> steps) {
    List<Argument> arguments = new Arguments(subject, member, receiver, random).draw();
    Object[] values = arguments.stream().map(Argument::value).toArray();
    List<Object> encoded = arguments.stream().map(Argument::encoded).toList();
    Object result = null;
    String outcome;
    try {
      result = invoke(member, receiver, values);
      boolean isVoid = member instanceof Method method && method.getReturnType() == void.class;
      boolean isCreated = receiver == null && subject.type().isInstance(result) && subject.hasInstances();
      outcome = isVoid || isCreated || !subject.isReproducible() ? "returns" : Outcome.of(result);
    } catch (RuntimeException e) {
      outcome = "throws " + e.getClass().getSimpleName();
    }
    if (subject.isReproducible()) {
      for (Object value : values) if (value != null && value.getClass().isArray()) outcome += " " + Outcome.of(value);
    }
    if (receiver != null && !(receiver instanceof java.util.random.RandomGenerator)) outcome += " in " + Outcome.of(receiver);
    steps.add(List.of(member instanceof Method ? member.getName() : "new", encoded, Outcome.shortened(outcome)));
    return result;
  }

  private static Object invoke(Executable member, Object receiver, Object[] values) {
    // Reflection takes a NullPointerException of this native method for a fault in its own arguments.
    if (member.getName().equals("arraycopy")) {
      System.arraycopy(values[0], (int) values[1], values[2], (int) values[3], (int) values[4]);
      return null;
    }
    try {
      return member instanceof Method method ? method.invoke(receiver, values) : ((Constructor<?>) member).newInstance(values);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) throw thrown;
      throw new AssertionError(member.toString(), e);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new AssertionError("Cannot call " + member, e);
    }
  }
}
