import java.lang.reflect.Method;
import java.util.*;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Calls every method of a collection, and of the views, iterators, entries, spliterators and streams that it gives. */
final class Explorer {
  private final Parent parent;
  private final Consumer<Chain> recorder;
  /** The kinds of view met so far, each with the kind that it came from. */
  private final Set<Object> explored = new HashSet<>();

  /** @param parent the class whose kind of key to use */
  Explorer(Parent parent, Consumer<Chain> recorder) {
    this.parent = parent;
    this.recorder = recorder;
  }

  /**
   * @param chain its last step gives the collection or map
   * @param depth how many levels of views to follow
   */
  void container(Chain chain, Class<?> type, Handle.Role role, int depth) {
    Chain setUp = chain.asSetUp();
    Object sample = setUp.run().results().getLast();
    if (sample instanceof Collection) recorder.accept(setUp.thenLoop());
    for (Method method : Api.methodsOf(type)) {
      if (method.isBridge() || wouldWait(sample, method)) continue;
      for (List<Chain.Input> inputs : new Inputs(parent, method, sample, role).all(Map.of())) {
        Chain call = setUp.thenCall(setUp.last(), method, inputs);
        recorder.accept(call);
        result(call, method, sample, roleOf(method, sample, role), depth);
      }
    }
  }

  /** Follows the result of the chain's last step, which called `method` on `source`. */
  void result(Chain call, Method method, Object source, Handle.Role role, int depth) {
    Chain.Run run = call.run();
    Object result = run.results().getLast();
    if (run.thrown() != null || result == null || result == run.results().getFirst()) return;
    Class<?> type = method.getReturnType();
    if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
      // Each method's view of the collection itself counts; further down, a kind of view counts once.
      Object kind = List.of(source.getClass(), result.getClass(), call.last() == 1 ? method : "");
      if (depth > 0 && !method.getName().equals("clone") && explored.add(kind)) container(call, type, role, depth - 1);
    } else if (Iterator.class.isAssignableFrom(type) || type == Enumeration.class) {
      iterator(call, type, role);
    } else if (type == Spliterator.class) {
      for (String name : List.of("tryAdvance", "forEachRemaining")) callEachWay(call, Api.method(type, name, 1), role);
      for (String name : List.of("estimateSize", "trySplit")) callEachWay(call, Api.method(type, name, 0), role);
    } else if (method.getName().equals("stream")) {
      for (String name : List.of("toArray", "findFirst", "count")) {
        callEachWay(call, Api.method(Stream.class, name, 0), role);
      }
    }
  }

  /** The log runs from the iterator's creation, since it does not matter which of its steps makes a call. */
  private void iterator(Chain call, Class<?> type, Handle.Role role) {
    int iterator = call.last();
    Method next = Api.method(type, type == Enumeration.class ? "nextElement" : "next", 0);
    Chain advanced = call.thenCall(iterator, next, List.of());
    if (advanced.run().thrown() != null) {
      recorder.accept(advanced);
      return;
    }
    for (Method method : Api.methodsOf(type)) {
      List<Chain.Input> inputs = new Inputs(parent, method, null, role).all(Map.of()).getLast();
      recorder.accept(advanced.thenCall(iterator, method, inputs));
    }
    if (role != Handle.Role.ENTRY) return;
    callEachWay(advanced, Api.method(Map.Entry.class, "getValue", 0), role);
    callEachWay(advanced, Api.method(Map.Entry.class, "setValue", 1), role);
  }

  private void callEachWay(Chain chain, Method method, Handle.Role role) {
    for (List<Chain.Input> inputs : new Inputs(parent, method, null, role).all(Map.of())) {
      recorder.accept(chain.thenCall(chain.last(), method, inputs));
    }
  }

  private static Handle.Role roleOf(Method method, Object source, Handle.Role ofSource) {
    if (!(source instanceof Map)) return ofSource;
    if (Call.matches(method.getName(), "(?i).*entrySet")) return Handle.Role.ENTRY;
    return Call.matches(method.getName(), "(?i).*values|elements") ? Handle.Role.VALUE : ofSource;
  }

  private static boolean wouldWait(Object receiver, Method method) {
    if (!(receiver instanceof BlockingQueue<?> queue)) return false;
    if (Call.matches(method.getName(), "take.*")) return queue.isEmpty();
    return method.getName().equals("transfer") || method.getName().equals("put") && queue.remainingCapacity() == 0;
  }
}
