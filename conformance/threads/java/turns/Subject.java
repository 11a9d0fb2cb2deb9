package turns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ThreadFactory;

/**
 * What one script is about: some named objects, and a way to draw calls on them (see {@link Call}). There are always the
 * names {@code t0} to {@code t3}, {@code Thread} and {@code DAYS}. A time-out is 0, or 1 day, which never comes.
 */
public abstract class Subject {
  protected Random random;
  /** Makes threads that take turns with the script's own. */
  protected ThreadFactory threadFactory;

  final Map<String, Object> objects = new LinkedHashMap<>();
  final List<String> watched = new ArrayList<>();

  /** Makes the objects. Returns what the TypeScript side needs to make the same: ints, booleans and strings. */
  protected abstract List<Object> setUp();

  /** Draws the next call of a thread that is not waiting. The recorder adds interrupts of its own. */
  protected abstract String nextCall(int thread);

  /** Whether the order in which threads finish within one step is recorded, and not only who does. */
  protected boolean keepsOrder() {
    return true;
  }

  /** Whether the recorder adds calls of {@code Thread.interrupted()}. */
  protected boolean clearsFlags() {
    return true;
  }

  protected final <T> T name(String name, T object) {
    objects.put(name, object);
    return object;
  }

  /** Calls that never block, which code outside the four threads makes after each step. */
  protected final void watch(String... calls) {
    watched.addAll(List.of(calls));
  }

  @SafeVarargs
  protected final <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  protected final String anyThread() {
    return "t" + random.nextInt(Script.THREADS);
  }

  /** The arguments of a timed call. */
  protected final String timeout() {
    return oneOf("0,DAYS", "1,DAYS", "1,DAYS");
  }
}
