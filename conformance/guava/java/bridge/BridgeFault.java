package bridge;

/** Node did what no Java method can: threw a TypeError, say, or answered with undefined. It always fails the test. */
public final class BridgeFault extends Error {
  private static final long serialVersionUID = 1;

  public BridgeFault(String message) {
    super(message);
  }
}
