package turns;

import java.util.ArrayDeque;
import java.util.concurrent.Executor;

/**
 * Runs virtual threads one at a time, on the thread that calls {@link #drain}, in the order they became runnable. When
 * that returns, every thread has ended or parked, so the same calls always give the same outcome.
 */
final class Scheduler implements Executor {
  /** Far more turns than any step takes. A thread that spins for ever would otherwise hang the recorder. */
  private static final int MOST_TURNS = 1_000_000;

  private final ArrayDeque<Runnable> runnable = new ArrayDeque<>();

  @Override
  public void execute(Runnable turn) {
    runnable.add(turn);
  }

  /** A builder of virtual threads that run here. It needs {@code --add-opens java.base/java.lang=ALL-UNNAMED}. */
  Thread.Builder builder() {
    try {
      var constructor = Class.forName("java.lang.ThreadBuilders$VirtualThreadBuilder").getDeclaredConstructor(Executor.class);
      constructor.setAccessible(true);
      return (Thread.Builder) constructor.newInstance(this);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this JDK does not let a virtual thread have a scheduler of its own", e);
    }
  }

  /** Takes away the turn of the thread that has just started or yielded. It runs again when given to {@link #execute}. */
  Runnable withholdNewest() {
    return runnable.removeLast();
  }

  /** Runs turns until there are none, calling {@code afterTurn} after each. */
  void drain(Runnable afterTurn) {
    for (int turns = 0; !runnable.isEmpty(); turns++) {
      if (turns == MOST_TURNS) throw new IllegalStateException("a thread spins and never parks");
      runnable.remove().run();
      afterTurn.run();
    }
  }
}
