import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;

/** An element of a DelayQueue, on a clock that stands still: it is due in `id - NOW` days. */
record Due(int id) implements Delayed {
  static final int NOW = 12;

  @Override
  public long getDelay(TimeUnit unit) {
    return unit.convert(id - NOW, TimeUnit.DAYS);
  }

  @Override
  public int compareTo(Delayed other) {
    return id - ((Due) other).id;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return "D" + id;
  }
}
