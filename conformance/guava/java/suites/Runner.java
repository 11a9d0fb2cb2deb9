package suites;

import bridge.Bridge;
import bridge.BridgeFault;
import bridge.Library;
import com.google.common.collect.testing.AbstractTester;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import junit.framework.TestCase;

/** Runs suites over one bridge: each test first on the JDK, as the control, and then on the package. */
final class Runner {
  private static final Map<String, String> INEXPRESSIBLE = Map.of(
      "testToArray_emptyArrayOfWrongTypeForNonEmptyCollection", "JavaScript has no array store check",
      "testToArray_isPlainObjectArray", "a JavaScript array has no element type");

  private record LeftOut(String test, String reason) {}

  private final Bridge bridge;
  private Library current;
  /** The test that is running in Node, if any; read by the watchdog. */
  volatile TestCase running;

  Runner(Bridge bridge) {
    this.bridge = bridge;
  }

  void run(Suite suite) {
    Library jdk = new Jdk(suite.standIn == null ? Map.of() : Map.of(suite.row, suite.standIn));
    Map<LeftOut, Integer> leftOut = new HashMap<>();
    Set<String> passedMethods = new HashSet<>();
    int passed = 0, failed = 0, controlFailed = 0, caught = 0;
    current = jdk;
    for (TestCase test : suite.tests(() -> current)) {
      String tester = test.getClass().getSimpleName();
      String method = ((AbstractTester<?>) test).getTestMethodName();
      Throwable control = failureOf(test, jdk);
      if (control != null) controlFailed++;
      String reason = INEXPRESSIBLE.get(method);
      Throwable ours = reason == null ? failureInNode(test) : null;
      // A stand-in is meant to differ from our class, so its failures excuse nothing.
      if (suite.standIn == null && failedAlike(control, ours)) reason = "the JDK's class fails it in the same way";
      if (ours instanceof AssertionError && deniesSnapshot(suite, method)) reason = "its snapshot is meant to be IMMUTABLE";

      if (reason != null) {
        leftOut.merge(new LeftOut(tester + "." + method, reason), 1, Integer::sum);
      } else if (ours == null) {
        passed++;
        passedMethods.add(tester + "." + method);
      } else if (suite.caughtBy == null) {
        failed++;
        String view = test.getName().substring(method.length());
        Main.emit("failure", suite.row, tester + "." + method, view, describe(ours));
      } else if (tester.equals(suite.caughtBy) && control == null && !(ours instanceof BridgeFault)) {
        caught++;
      }
    }
    if (suite.caughtBy != null) {
      Main.emit("broken", suite.row, suite.caughtBy, caught);
      return;
    }
    leftOut.forEach((key, count) -> Main.emit("leftOut", suite.row, key.test, key.reason, count));
    Main.emit("methods", suite.row, String.join(",", passedMethods));
    Main.emit("suite", suite.row, suite.name(), passed, failed, controlFailed);
  }

  /** The JDK's copy-on-write classes fail these tests too, but the stand-in for ours takes no snapshot. */
  private static boolean deniesSnapshot(Suite suite, String method) {
    return suite.row.equals("CopyOnWriteArrayNavigableSet") && method.startsWith("testSpliteratorNotImmutable_");
  }

  private Throwable failureInNode(TestCase test) {
    long callsBefore = bridge.calls();
    running = test;
    Throwable failure = failureOf(test, bridge.library());
    running = null;
    if (!bridge.isAlive()) throw new IllegalStateException("Node ended during " + test.getName(), failure);
    if (bridge.calls() == callsBefore) return new BridgeFault("the test never reached Node");
    BridgeFault fault = bridge.release();
    return fault != null ? fault : failure;
  }

  private Throwable failureOf(TestCase test, Library library) {
    current = library;
    try {
      test.runBare();
      return null;
    } catch (Throwable failure) {
      return failure;
    }
  }

  /** The same assertion with the same values, or an exception of the same class (whose message is ours to choose). */
  private static boolean failedAlike(Throwable control, Throwable ours) {
    if (control == null || ours == null || control.getClass() != ours.getClass()) return false;
    return !(control instanceof AssertionError) || Objects.equals(control.getMessage(), ours.getMessage());
  }

  private static String describe(Throwable failure) {
    return failure.getCause() == null ? failure.toString() : failure + ", caused by " + describe(failure.getCause());
  }
}
