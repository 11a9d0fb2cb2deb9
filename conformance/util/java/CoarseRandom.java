import java.util.Random;

/**
 * A subclass whose bits are often all ones or all zeros. It shows that every method goes through next(bits), and it
 * reaches the rare cases: a value that is drawn again, and one that rounds up to its bound. ../samples.ts has its port.
 */
public class CoarseRandom extends Random {
  public CoarseRandom(long seed) {
    super(seed);
  }

  @Override
  protected int next(int bits) {
    return switch (super.next(2)) {
      case 0, 1 -> -1 >>> (32 - bits);
      case 2 -> super.next(bits);
      default -> super.next(1) * super.next(bits);
    };
  }
}
