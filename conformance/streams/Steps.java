import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.*;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.*;

/** What the random programs call to say what happened. steps.ts is the other side. Prints one line a program. */
public class Steps {
  private static final List<String> events = new ArrayList<>();

  /** Notes the result, or the class of the exception. */
  static void show(Supplier<Object> step) {
    try {
      events.add(text(step.get()));
    } catch (RuntimeException e) {
      events.add("throws " + e.getClass().getSimpleName());
    }
  }

  static void run(Runnable step) {
    show(() -> {
      step.run();
      return "done";
    });
  }

  /** Notes that a callback has seen the value. */
  static <T> T log(T value) {
    events.add("saw " + text(value));
    return value;
  }

  /** Drives a collector by hand, as a parallel stream would. */
  static <A, R> R inHalves(Collector<Integer, A, R> collector, List<Integer> left, List<Integer> right) {
    log(collector.characteristics().stream().map(String::valueOf).sorted().toArray());
    List<A> containers = List.of(collector.supplier().get(), collector.supplier().get());
    for (Integer element : left) collector.accumulator().accept(containers.get(0), element);
    for (Integer element : right) collector.accumulator().accept(containers.get(1), element);
    return collector.finisher().apply(collector.combiner().apply(containers.get(0), containers.get(1)));
  }

  /** A stream of the list that notes how it is read, but not how often it is asked again at its end. */
  static Stream<Integer> watched(String name, List<Integer> list) {
    Spliterator<Integer> source = new ArrayList<>(list).spliterator();
    return StreamSupport.stream(new Spliterators.AbstractSpliterator<Integer>(0, Spliterator.ORDERED | Spliterator.SIZED) {
      @Override
      public boolean tryAdvance(Consumer<? super Integer> action) {
        if (source.estimateSize() > 0) log(name + ".tryAdvance");
        return source.tryAdvance(action);
      }

      @Override
      public void forEachRemaining(Consumer<? super Integer> action) {
        log(name + ".forEachRemaining");
        source.forEachRemaining(action);
      }

      @Override
      public long estimateSize() {
        return source.estimateSize();
      }
    }, false);
  }

  static void fail(String message) {
    throw new IllegalArgumentException(message);
  }

  /** What the step throws, as a tree of the exceptions that are suppressed. */
  static String suppressedBy(Runnable step) {
    try {
      step.run();
      return "nothing thrown";
    } catch (RuntimeException e) {
      return treeOf(e);
    }
  }

  private static String treeOf(Throwable e) {
    String name = e instanceof IllegalArgumentException ? e.getMessage() : e.getClass().getSimpleName();
    return name + text(Arrays.stream(e.getSuppressed()).map(Steps::treeOf).toArray());
  }

  /** A source of randomness that is easy to have in both languages. */
  static Random dice(int seed) {
    return new Random() {
      private int state = seed;

      @Override
      public int nextInt(int bound) {
        state = (state * 75 + 74) % 65537;
        return state % bound;
      }
    };
  }

  private static String text(Object value) {
    return switch (value) {
      case null -> "null";
      case Double d when d == Math.rint(d) && Math.abs(d) < 1e15 -> Long.toString(d.longValue());
      case Double d -> "0x" + Long.toHexString(Double.doubleToLongBits(d));
      case Optional<?> o when o.isPresent() -> "Optional[" + text(o.get()) + "]";
      case Map.Entry<?, ?> e -> text(e.getKey()) + "=" + text(e.getValue());
      case Map<?, ?> m -> name(m, "Map") + text(m.entrySet().toArray());
      case Collection<?> c -> name(c, c instanceof List ? "List" : c instanceof Set ? "Set" : "Collection") + text(c.toArray());
      case Object array when array.getClass().isArray() -> IntStream.range(0, Array.getLength(array))
          .mapToObj(i -> text(Array.get(array, i)))
          .collect(Collectors.joining(", ", "[", "]"));
      default -> value.toString();
    };
  }

  private static String name(Object container, String otherwise) {
    Class<?> type = container.getClass();
    return Modifier.isPublic(type.getModifiers()) ? type.getSimpleName() : otherwise;
  }

  static void endProgram() {
    System.out.println(String.join("\t", events));
    events.clear();
  }

  /** Runs the generated classes that are named. */
  public static void main(String[] classNames) throws ReflectiveOperationException {
    Locale.setDefault(Locale.ROOT);
    for (String name : classNames) Class.forName(name).getDeclaredMethod("runAll").invoke(null);
  }
}
