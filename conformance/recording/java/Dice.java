import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** The one source of chance, so that a seed gives the same recording on every run. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    random = new Random(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean percent(double chance) {
    return random.nextDouble() * 100 < chance;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  @SafeVarargs
  final <T> T oneOf(T... choices) {
    return choices[below(choices.length)];
  }

  <T> T weighted(List<T> choices, ToDoubleFunction<T> weight) {
    double[] weights = choices.stream().mapToDouble(weight).toArray();
    double total = 0;
    for (double w : weights) total += w;
    double point = random.nextDouble() * total;
    for (int i = 0; i < weights.length; i++) {
      point -= weights[i];
      if (point < 0) return choices.get(i);
    }
    return choices.getLast();
  }
}
