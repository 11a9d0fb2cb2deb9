package bridge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.List;

/**
 * A conversation with one Node child process, for one thread. The other end is node/bridge.ts.
 *
 * <p>The two sides take turns. Either may answer a call with calls of its own, to any depth:
 *
 * <pre>
 * CALL target name arguments     RETURN value     THROW className message original     RELEASE
 * </pre>
 */
public final class Bridge implements AutoCloseable {
  private static final byte CALL = 0, RETURN = 1, THROW = 2, RELEASE = 3;

  private final Process node;
  private final Pipe pipe;
  private final Values values;
  private BridgeFault firstFault;
  private long calls;

  private Bridge(Process node) {
    this.node = node;
    pipe = new Pipe(node);
    values = new Values(pipe, this);
  }

  public static Bridge start(List<String> nodeCommand) {
    try {
      return new Bridge(new ProcessBuilder(nodeCommand).redirectError(ProcessBuilder.Redirect.INHERIT).start());
    } catch (IOException e) {
      throw new UncheckedIOException("Node did not start", e);
    }
  }

  /** The package's constructors and static methods. */
  public Library library() {
    return values.library();
  }

  /** How many calls have gone to Node. */
  public long calls() {
    return calls;
  }

  /** Frees every handle on both sides. Returns the first fault since the last release, even one that was caught. */
  public BridgeFault release() {
    values.release();
    pipe.out.put(RELEASE); // It travels at the head of the next call's frame.
    BridgeFault fault = firstFault;
    firstFault = null;
    return fault;
  }

  public boolean isAlive() {
    return node.isAlive();
  }

  @Override
  public void close() {
    node.destroyForcibly();
  }

  Object call(Object target, String name, Method method, Object[] arguments) throws Throwable {
    calls++;
    int start = pipe.out.position();
    try {
      pipe.out.put(CALL);
      values.write(target);
      pipe.putString(name);
      values.writeAll(arguments);
    } catch (BridgeFault fault) {
      pipe.out.position(start);
      throw fault;
    }
    while (true) {
      try {
        pipe.exchange();
      } catch (IOException e) {
        close();
        node.waitFor();
        throw new UncheckedIOException("Node stopped answering during " + name, e);
      }
      switch (pipe.in.get()) {
        case CALL -> answerCallback();
        case RETURN -> {
          return values.readResult(method, arguments);
        }
        case THROW -> throw readException();
        default -> throw fault("unknown message");
      }
    }
  }

  BridgeFault fault(String message) {
    BridgeFault fault = new BridgeFault(message);
    if (firstFault == null) firstFault = fault;
    return fault;
  }

  private void answerCallback() {
    Object result;
    try {
      result = JavaObjects.call(values.read(), pipe.getString(), values.readAll());
    } catch (RuntimeException | Error thrown) {
      pipe.out.put(THROW);
      pipe.putString(thrown.getClass().getSimpleName());
      pipe.putString(String.valueOf(thrown.getMessage()));
      values.write(thrown);
      return;
    }
    pipe.out.put(RETURN);
    values.write(result);
  }

  private Throwable readException() {
    String className = pipe.getString();
    String message = pipe.getString();
    if (values.read() instanceof Throwable original) return original;
    RuntimeException exception = Exceptions.named(className, message);
    return exception != null ? exception : fault(className + ": " + message);
  }
}
