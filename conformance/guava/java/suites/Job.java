package suites;

import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;

/** An element of a DelayQueue that was due some seconds ago. */
record Job(int secondsLate) implements Delayed {
  @Override
  public long getDelay(TimeUnit unit) {
    return unit.convert(-secondsLate, TimeUnit.SECONDS);
  }

  @Override
  public int compareTo(Delayed other) {
    return Integer.compare(((Job) other).secondsLate, secondsLate);
  }
}
