import java.lang.reflect.*;
import java.util.*;
import java.util.stream.Stream;

/**
 * A short program. Its first step makes an instance of a logging subclass, and each later step may use the result of
 * an earlier one, by that step's position. Every run starts afresh.
 *
 * @param firstLogged the position of the step at which the log starts
 */
record Chain(List<Step> steps, int firstLogged) {
  interface Action {
    Object run(List<Object> results) throws ReflectiveOperationException;
  }

  /** An argument: how to make it in Java, and the JSON from which the replay makes its own. */
  record Input(Action maker, Object json) {}

  /** @param json the call, in the form of ../../recording/format.ts */
  record Step(Action action, Object json, boolean returnsNothing) {}

  /** What a run gave: the result of each step, up to one that threw. */
  record Run(List<Object> results, Throwable thrown, Log log) {}

  static Chain of(Parent parent, List<?> keys) {
    return new Chain(List.of(), 0).thenMake(parent, true, keys);
  }

  int last() {
    return steps.size() - 1;
  }

  Chain thenMake(Parent parent, boolean logs, List<?> keys) {
    Object json = Json.array(parent.name(), logs ? "logging" : "plain", keys);
    return then(new Step(_ -> parent.instance(logs, keys), json, false));
  }

  /** @param target the position of the receiver; or the name of a class, for a constructor or a static method */
  Chain thenCall(Object target, Executable member, List<Input> inputs) {
    member.setAccessible(true);
    Action action = results -> {
      Object[] values = new Object[inputs.size()];
      for (int i = 0; i < values.length; i++) values[i] = inputs.get(i).maker.run(results);
      if (member instanceof Constructor<?> constructor) return constructor.newInstance(values);
      return ((Method) member).invoke(target instanceof Integer position ? results.get(position) : null, values);
    };
    String name = member instanceof Method ? member.getName() : "new";
    boolean returnsNothing = member instanceof Method method && method.getReturnType() == void.class;
    return then(new Step(action, Json.array(target, name, inputs.stream().map(Input::json).toList()), returnsNothing));
  }

  /** Java's `for (x : collection)`, which is a spread in the replay. */
  Chain thenLoop() {
    Action loop = results -> {
      List<Object> elements = new ArrayList<>();
      for (Object element : (Iterable<?>) results.getLast()) elements.add(element);
      return elements.toArray();
    };
    return then(new Step(loop, Json.array(last(), "spread", List.of()), false));
  }

  private Chain then(Step step) {
    return new Chain(Stream.concat(steps.stream(), Stream.of(step)).toList(), firstLogged);
  }

  /** The same steps, of which none is logged. */
  Chain asSetUp() {
    return new Chain(steps, steps.size());
  }

  Run run() {
    List<Object> results = new ArrayList<>();
    Throwable thrown = null;
    try {
      for (Step step : steps) {
        if (results.size() == firstLogged && firstLogged > 0) Log.current = new Log(results.getFirst());
        results.add(step.action.run(results));
      }
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) throw error;
      thrown = e.getCause();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    Log log = Log.current;
    Log.current = null;
    return new Run(results, thrown, log);
  }
}
