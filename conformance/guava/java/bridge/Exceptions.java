package bridge;

import java.util.ConcurrentModificationException;
import java.util.NoSuchElementException;

/** The exceptions that cross from Node, by class name. */
final class Exceptions {
  private Exceptions() {}

  /** Null if collections throw no exception of that name. */
  static RuntimeException named(String className, String message) {
    return switch (className) {
      case "ArrayIndexOutOfBoundsException" -> new ArrayIndexOutOfBoundsException(message);
      case "ClassCastException" -> new ClassCastException(message);
      case "ConcurrentModificationException" -> new ConcurrentModificationException(message);
      case "IllegalArgumentException" -> new IllegalArgumentException(message);
      case "IllegalStateException" -> new IllegalStateException(message);
      case "IndexOutOfBoundsException" -> new IndexOutOfBoundsException(message);
      case "NoSuchElementException" -> new NoSuchElementException(message);
      case "NullPointerException" -> new NullPointerException(message);
      case "UnsupportedOperationException" -> new UnsupportedOperationException(message);
      default -> null;
    };
  }
}
