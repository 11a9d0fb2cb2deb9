import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One random program that walks a concurrent collection, or a view of it, and changes the collection on the way: from
 * a callback, or between the steps of a cursor. On one thread the JVM's answer to that is always the same.
 */
final class Traversal {
  private static final String VIEWS =
      "keySet|values|entrySet|reversed|descending.*(Set|Map)|(head|tail|sub)(Set|Map|List)";
  private static final String CURSORS = "iterator|listIterator|descendingIterator|spliterator|keys|elements";
  private static final String WALKS = "forEach.*|removeIf|replaceAll|search.*|reduce.*";

  private final Subject subject;
  private final Dice dice;
  private final List<Object> steps = new ArrayList<>();
  private final List<Object> handles = new ArrayList<>();
  private final Object root;
  private final Changes changes;
  /** The names of the methods that gave the view being walked. */
  private final List<String> route = new ArrayList<>();

  /** What the callbacks of the current step were given. */
  private List<String> seen = new ArrayList<>();
  /** The calls that they make, each with the count of callbacks before it. It is filled as the step runs. */
  private List<Object> script = new ArrayList<>();
  private boolean leftOut;

  Traversal(Subject subject, int index, Dice dice) {
    this.subject = subject;
    this.dice = dice;
    // Some classes work in batches of 64, and the package's sorted classes keep their keys in blocks.
    int size = index % 25 == 24 ? 70 + dice.below(130) : 1 + dice.below(index % 2 == 0 ? 4 : 8);
    boolean needsRoom = subject.capacity() != null || subject.hashesKeys() && size > 8;
    List<Object> capacity = needsRoom ? List.of(size + dice.below(size + 3)) : List.of();
    List<Object> arguments = Omissions.needsRoomToWalk(subject) ? List.of(1000) : capacity;
    root = step(subject.name(), "new", arguments, true, () -> subject.construct(arguments));
    changes = new Changes(subject, root, dice);
    for (Changes.Change change : changes.filling(size)) record(change);
  }

  /** The steps, or null if the program is one that the recording leaves out. */
  List<Object> play() {
    int oldBuckets = TreeBins.bucketCount(root);
    Class<?> type = subject.api();
    for (int depth = dice.oneOf(0, 1, 1, 2, 3); depth > 0 && !methods(type, VIEWS).isEmpty(); depth--) {
      Method method = dice.pick(methods(type, VIEWS));
      if (call(handles.size() - 1, method, true) == null) return null; // A range that does not fit in its parent.
      route.add(method.getName());
      type = method.getReturnType();
    }
    walk(handles.size() - 1, type);
    step(0, "spread", List.of(), false, () -> Transcript.contentsOf(root));
    return leftOut || Omissions.spoilsTraversal(root, oldBuckets) ? null : steps;
  }

  private static List<Method> methods(Class<?> type, String namePattern) {
    return Api.methodsOf(type).stream()
        .filter(method -> Call.matches(method.getName(), namePattern))
        .filter(method -> method.getParameterCount() == 0 || !method.getName().equals("keySet"))
        .toList();
  }

  @SuppressWarnings("unchecked")
  private void walk(int target, Class<?> type) {
    Object view = handles.get(target);
    List<Method> cursors = methods(type, CURSORS);
    if (!cursors.isEmpty() && dice.percent(view instanceof Map ? 15 : 45)) {
      Method method = dice.pick(cursors);
      leftOut |= Omissions.skipsTraversal(subject, route, method.getName());
      call(target, method, true);
      drive(target + 1, method.getReturnType());
    } else if (view instanceof Map<?, ?> map && dice.percent(10)) {
      probe(target, "forOfPairs", Consumer.class, action -> {
        for (Map.Entry<?, ?> entry : map.entrySet()) ((Consumer<Object>) action).accept(entry);
      });
    } else if (view instanceof Collection<?> items && dice.percent(50)) {
      switch (dice.below(4)) {
        case 0 -> probe(target, "forOf", Consumer.class, action -> {
          for (Object item : items) ((Consumer<Object>) action).accept(item);
        });
        case 1 -> probe(target, "stream().forEach", Consumer.class, f -> items.stream().forEach((Consumer<Object>) f));
        case 2 -> probe(target, "stream().allMatch", Consumer.class, action -> items.stream().allMatch(item -> {
          ((Consumer<Object>) action).accept(item);
          return true;
        }));
        default -> {
          leftOut |= Omissions.skipsTraversal(subject, route, "stream().iterator");
          step(target, "stream().iterator", List.of(), true, () -> items.stream().iterator());
          drive(target + 1, Iterator.class);
        }
      }
    } else {
      // ConcurrentHashMap has some thirty bulk operations, which would crowd out the three of every map.
      Method method = dice.pick(methods(type, dice.percent(50) ? WALKS : "forEach|removeIf|replaceAll"));
      leftOut |= Omissions.skipsTraversal(subject, route, method.getName());
      leftOut |= changes.isLarge() && Omissions.skipsLongTraversal(subject, method.getName());
      if (!leftOut) call(target, method, false);
    }
  }

  /** Steps a cursor to its end, with changes in between. */
  private void drive(int cursor, Class<?> type) {
    boolean enumerates = type == Enumeration.class;
    boolean removes = type != Spliterator.class && !enumerates && subject.consistency() == Subject.Consistency.WEAK;
    Object latest = null;
    for (boolean more = true; more;) {
      for (Changes.Change change : changes.around(latest)) record(change);
      if (!enumerates && dice.percent(changes.isLarge() ? 5 : 10)) {
        leftOut |= Omissions.skipsForEachRemaining(root, route, type);
        call(cursor, Api.method(type, "forEachRemaining", 1), false);
        return;
      }
      if (type == Spliterator.class) {
        more = Boolean.TRUE.equals(call(cursor, Api.method(type, "tryAdvance", 1), false));
        continue;
      }
      if (dice.percent(50)) {
        Method hasNext = Api.method(type, enumerates ? "hasMoreElements" : "hasNext", 0);
        more = Boolean.TRUE.equals(call(cursor, hasNext, false));
        for (Changes.Change change : changes.around(latest)) record(change);
      }
      latest = call(cursor, Api.method(type, enumerates ? "nextElement" : "next", 0), false);
      more &= latest != null;
      if (more && removes && dice.percent(15)) {
        for (Changes.Change change : changes.around(latest)) record(change);
        call(cursor, Api.method(type, "remove", 0), false);
      }
    }
  }

  private void record(Changes.Change change) {
    step(0, change.name(), change.args(), false, change.action()::call);
  }

  private void probe(int target, String name, Class<?> functionType, Consumer<Object> walk) {
    Arg action = function(functionType, name);
    step(target, name, List.of(action.json()), false, () -> {
      walk.accept(action.value());
      return Void.TYPE;
    });
  }

  private Object call(int target, Method method, boolean keep) {
    List<Arg> args = new ArrayList<>();
    for (Class<?> type : method.getParameterTypes()) args.add(argument(handles.get(target), method, type, args.size()));
    method.setAccessible(true);
    return step(target, method.getName(), args.stream().map(Arg::json).toList(), keep, () -> {
      Object result = method.invoke(handles.get(target), args.stream().map(Arg::value).toArray());
      return method.getReturnType() == void.class ? Void.TYPE : result;
    });
  }

  private Arg argument(Object view, Method method, Class<?> type, int position) {
    String name = method.getName();
    if (type == Object.class) return Arg.of(changes.bound(view, name.startsWith("head") || position > 0));
    if (type == boolean.class) return Arg.of(dice.percent(50));
    if (type == double.class) return Arg.of(0.5);
    int threshold = Omissions.SEQUENTIAL_THRESHOLD;
    if (type == long.class) return position > 0 ? Arg.of(0L) : new Arg((long) threshold, threshold);
    if (type != int.class) return function(type, name);
    return Arg.of(name.equals("subList") && position == 1 ? ((List<?>) view).size() : 0);
  }

  /** A table of answers, as in {@link Callbacks}, that also changes the collection near the element it is given. */
  private Arg function(Class<?> type, String method) {
    List<Object> answers = answers(type, method);
    List<Object> calls = script;
    Object function = Proxy.newProxyInstance(null, new Class<?>[] {type}, (_, _, args) -> {
      leftOut |= args[0] == null;
      for (Changes.Change change : changes.around(args[0])) {
        change.action().call();
        calls.add(Json.array(seen.size(), Json.array(0, change.name(), change.args())));
      }
      String text = Arrays.stream(args).map(Text::of).collect(Collectors.joining(","));
      seen.add(text);
      return answers.get(Text.hash(text) % answers.size());
    });
    return Arg.tagged(function, "function", answers, calls);
  }

  private static List<Object> answers(Class<?> type, String method) {
    String name = type.getSimpleName();
    if (type == Predicate.class) return List.of(true, false);
    if (name.endsWith("Consumer") || method.startsWith("search")) return Json.array((Object) null);
    if (name.contains("Long")) return List.of(1L);
    if (name.contains("Double")) return List.of(1.5);
    return method.equals("reduceEntries") ? List.of(Map.entry(900, 900)) : List.of(900, 901);
  }

  /** Runs and records one step. Returns its result, or null if it threw. `Void.TYPE` stands for no result. */
  private Object step(Object target, String name, List<Object> args, boolean keep, Callable<Object> action) {
    Object result = null;
    String outcome;
    try {
      result = action.call();
      outcome = result == Void.TYPE ? "void" : Text.of(result);
    } catch (Exception e) {
      outcome = "throws " + (e instanceof InvocationTargetException ? e.getCause() : e).getClass().getSimpleName();
    }
    if (!seen.isEmpty()) outcome += " after " + Text.list(seen, false);
    List<Object> step = new ArrayList<>(List.of(target, name, args, outcome));
    if (keep) {
      Collections.addAll(step, "exact", handles.size());
      handles.add(result);
    }
    steps.add(step);
    seen = new ArrayList<>();
    script = new ArrayList<>();
    return result;
  }
}
