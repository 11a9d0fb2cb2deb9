import java.lang.reflect.Proxy;
import java.util.*;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Makes functions of any functional interface. Each is a table of answers, indexed by a hash of its arguments, so
 * the replay needs no code for any one of them.
 */
final class Callbacks {
  static final class CallbackFailure extends RuntimeException {}

  private static final Object THROW = Json.array("throw");

  private final Dice dice;
  private final Elements elements;

  Callbacks(Dice dice, Elements elements) {
    this.dice = dice;
    this.elements = elements;
  }

  /** @param meddling a call that the function makes when it is first used, or null */
  Arg function(Class<?> type, Call call, Call meddling) {
    List<Object> answers = new ArrayList<>();
    for (int n = dice.oneOf(1, 2, 3, 5); n > 0; n--) answers.add(answer(type, call));
    if (meddling == null && dice.percent(10)) answers.add(THROW);
    call.mayFail |= answers.contains(THROW);

    Object function = Proxy.newProxyInstance(null, new Class<?>[] {type}, (_, _, args) -> {
      if (meddling != null && call.seen.isEmpty()) meddling.run();
      String text = Arrays.stream(args).map(Text::of).collect(Collectors.joining(","));
      call.seen.add(text);
      Object answer = answers.get(Text.hash(text) % answers.size());
      if (answer == THROW) throw new CallbackFailure();
      return answer;
    });
    if (meddling == null) return Arg.tagged(function, "function", answers);
    List<Object> args = meddling.args.stream().map(Arg::json).toList();
    Object change = Json.array(meddling.target.id, meddling.name, args);
    return Arg.tagged(function, "function", answers, List.of(Json.array(0, change)));
  }

  private Object answer(Class<?> type, Call call) {
    String name = type.getSimpleName();
    if (type == Predicate.class) return dice.percent(40);
    if (name.endsWith("Consumer")) return null;
    if (name.contains("Int")) return dice.below(9) - 2;
    if (name.contains("Long")) return (1L << 60) + dice.below(9);
    if (name.contains("Double")) return dice.below(9) + 0.5;
    if (call.on(List.class)) return elements.key(null);
    if (call.is("reduceEntries") && call.member.getParameterCount() == 2) return elements.entry(call.target);
    boolean nullMatters = call.is("search.*") || call.is("compute.*|merge|forEach.*") && dice.percent(40);
    return nullMatters && dice.percent(60) ? null : elements.value();
  }
}
