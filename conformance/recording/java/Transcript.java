import java.util.*;

/** The steps of one scenario, as the replay reads them. */
final class Transcript {
  final List<Object> steps = new ArrayList<>();
  private final Dice dice;
  private final int longestOutcome;

  Transcript(Dice dice, int longestOutcome) {
    this.dice = dice;
    this.longestOutcome = longestOutcome;
  }

  /** @param kept the handle made of the result, or null */
  void add(Call call, Comparison comparison, Handle kept) {
    Object target = call.target == null ? call.subject.name() : call.target.id;
    List<Object> args = call.args.stream().map(Arg::json).toList();
    add(target, call.replayName(dice), args, outcome(call, comparison), comparison, kept);
  }

  /** Notes all that a collection holds. */
  void addContents(Handle root) {
    Comparison comparison = root.inNoOrder ? Comparison.UNORDERED : Comparison.EXACT;
    add(root.id, "spread", List.of(), text(contentsOf(root.object), comparison), comparison, null);
  }

  /** A map gives pairs. */
  static Object[] contentsOf(Object container) {
    if (!(container instanceof Map<?, ?> map)) return ((Collection<?>) container).toArray();
    return map.entrySet().stream().map(entry -> new Object[] {entry.getKey(), entry.getValue()}).toArray();
  }

  private void add(Object target, String name, List<Object> args, String outcome, Comparison comparison, Handle kept) {
    boolean whole = outcome.length() <= longestOutcome || outcome.matches("throws \\w+");
    List<Object> step = new ArrayList<>(List.of(target, name, args, whole ? outcome : Text.digest(outcome)));
    if (comparison != Comparison.EXACT || kept != null) step.add(comparison.name().toLowerCase(Locale.ROOT));
    if (kept != null) step.add(kept.id);
    steps.add(step);
  }

  private static String outcome(Call call, Comparison comparison) {
    if (comparison == Comparison.COMPLETION) return call.thrown == null ? "returns" : "throws";
    String outcome;
    if (call.thrown != null) outcome = "throws " + call.thrown.getClass().getSimpleName();
    else outcome = call.returnsNothing() ? "void" : text(call.result, comparison);
    if (call.thrown == null && call.blocks()) outcome = "promises " + outcome;

    if (call.seen.isEmpty() || comparison == Comparison.RESULT) return outcome;
    return outcome + " after " + Text.list(call.seen, comparison == Comparison.UNORDERED);
  }

  private static String text(Object result, Comparison comparison) {
    if (!(result instanceof Object[] items)) return Text.of(result);
    return Text.list(Arrays.stream(items).map(Text::of).toList(), comparison == Comparison.UNORDERED);
  }
}
