/** A record and an enum, as a program would declare them. ../samples.ts has their ports. */
public final class Samples {
  public record Reading(int sensor, long time, boolean valid, Object note) {}

  public enum Operation {
    PLUS,
    MINUS {
      @Override
      public String toString() {
        return "-";
      }
    },
    TIMES
  }
}
