package bridge;

/** Where a suite gets its collections: from the JDK, or from the package in Node. Classes go by their simple names. */
public interface Library {
  /** {@code new className(...arguments)} */
  Object construct(String className, Object... arguments);

  /** {@code className.method(...arguments)} */
  Object callStatic(String className, String method, Object... arguments);
}
