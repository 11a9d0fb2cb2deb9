import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Collectors;

/** Builds random graphs of stages on one thread, and prints each as a line of JSON. format.ts describes it. */
public class Graphs {
  private static final int STEPS = 30;
  private static final List<Method> STAGES = Arrays.stream(CompletionStage.class.getMethods())
      .filter(method -> method.getParameterCount() > 0)
      .filter(method -> !method.getName().endsWith("Async") || List.of(method.getParameterTypes()).contains(Executor.class))
      .sorted(Comparator.comparing(Method::toString))
      .toList();

  private final Random random;
  /** The JVM takes the losers of a race out of their lists only now and then, so counts are recorded where there is no race. */
  private final boolean hasRaces;
  private final List<CompletableFuture<Object>> futures = new ArrayList<>();
  private final List<Runnable> queued = new ArrayList<>();
  private final List<String> log = new ArrayList<>();

  private Graphs(long seed) {
    random = new Random(seed);
    hasRaces = random.nextBoolean();
  }

  /** The arguments are a seed and a count. */
  public static void main(String[] args) {
    var seeds = new Random(Long.parseLong(args[0]));
    for (int i = 0; i < Integer.parseInt(args[1]); i++) System.out.println(new Graphs(seeds.nextLong()).build());
  }

  private String build() {
    List<Object> steps = new ArrayList<>();
    for (int step = 0; step < STEPS; step++) {
      String call = step < 3 ? "new" : random.nextInt(STEPS + 10) < step ? completion(step) : addition(step);
      log.clear();
      log.add("= " + outcome(() -> perform(call.split(" "))));
      steps.add(List.of(call, String.join("; ", log), futures.stream().map(this::glance).collect(Collectors.joining(" "))));
    }
    return json(List.of(!hasRaces, steps, futures.stream().map(Graphs::readings).toList()));
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The first and the latest futures come up most, which gives both wide and deep graphs. */
  private String anyFuture() {
    int size = futures.size();
    return "f" + oneOf(random.nextInt(3), random.nextInt(size), size - 1 - random.nextInt(3));
  }

  private String anyError(int step) {
    return oneOf("plain", "plain", "plain", "completion", "bare", "cancellation") + ":" + step;
  }

  private String anyExecutor() {
    return oneOf("queue", "queue", "queue", "direct", "direct", "refusing");
  }

  private String anyFunction(int step, boolean returnsStage) {
    String effect = random.nextInt(8) > 0 ? "none" : oneOf("complete", "cancel", "observe");
    String result = random.nextInt(6) == 0 ? anyError(step) : random.nextInt(12) == 0 ? "null" : returnsStage ? anyFuture() : "v" + step;
    return "fn," + step + "," + effect + "," + anyFuture() + "," + result;
  }

  private String completion(int step) {
    if (!queued.isEmpty() && random.nextBoolean()) return "runQueued " + random.nextInt(queued.size());
    String target = oneOf("f" + random.nextInt(3), anyFuture());
    if (random.nextInt(20) == 0) return oneOf("obtrudeValue " + target + " v" + step, "obtrudeException " + target + " " + anyError(step));
    String complete = "complete " + target + " " + oneOf("v" + step, "v" + step, "null");
    return oneOf(complete, complete, complete, complete, "completeExceptionally " + target + " " + anyError(step), "cancel " + target + " true");
  }

  private String addition(int step) {
    if (random.nextInt(4) == 0) {
      String list = random.ints(random.nextInt(6)).mapToObj(i -> " " + anyFuture()).collect(Collectors.joining());
      String task = " " + anyFunction(step, false) + " " + anyExecutor();
      return oneOf("new", "allOf" + list, (hasRaces ? "anyOf" : "allOf") + list, (hasRaces ? "anyOf" : "allOf") + list,
          oneOf("copy ", "minimalCompletionStage ", "toCompletableFuture ") + anyFuture(),
          oneOf("supplyAsync", "runAsync", "completeAsync " + anyFuture()) + task,
          oneOf("completedFuture v" + step, "completedStage v" + step, oneOf("failedFuture ", "failedStage ") + anyError(step)));
    }
    Method method;
    do method = STAGES.get(random.nextInt(STAGES.size()));
    while (!hasRaces && method.getName().contains("Either") || method.getName().endsWith("Async") && random.nextBoolean());
    var call = new StringBuilder(method.getName() + " " + anyFuture());
    for (Class<?> type : method.getParameterTypes()) {
      call.append(" ").append(type == CompletionStage.class ? anyFuture()
          : type == Executor.class ? anyExecutor()
          : anyFunction(step, method.getName().contains("Compose")));
    }
    return call.toString();
  }

  @SuppressWarnings("unchecked")
  private Object perform(String[] words) throws Exception {
    Object result = switch (words[0]) {
      case "new" -> new CompletableFuture<>();
      case "allOf" -> CompletableFuture.allOf(futuresOf(words));
      case "anyOf" -> CompletableFuture.anyOf(futuresOf(words));
      case "runQueued" -> {
        queued.remove(Integer.parseInt(words[1])).run();
        yield null;
      }
      default -> invoke(words);
    };
    if (!(result instanceof CompletableFuture<?> future)) return result;
    if (!futures.contains(future)) futures.add((CompletableFuture<Object>) future);
    return "f" + futures.indexOf(future);
  }

  private CompletableFuture<?>[] futuresOf(String[] words) {
    return Arrays.stream(words).skip(1).map(this::valueOf).toArray(CompletableFuture[]::new);
  }

  private Object invoke(String[] words) throws Exception {
    int first = words[1].matches("f\\d+") ? 2 : 1;
    Method method = Arrays.stream(CompletableFuture.class.getMethods())
        .filter(each -> each.getName().equals(words[0]) && each.getParameterCount() == words.length - first && !each.isBridge())
        .findAny().orElseThrow();
    Object[] args = new Object[words.length - first];
    for (int i = 0; i < args.length; i++) {
      String word = words[first + i];
      args[i] = word.startsWith("fn,") ? function(method.getParameterTypes()[i], word.split(",")) : valueOf(word);
    }
    try {
      return method.invoke(first == 2 ? valueOf(words[1]) : null, args);
    } catch (InvocationTargetException e) {
      throw (Exception) e.getCause();
    }
  }

  private Object function(Class<?> type, String[] parts) {
    return Proxy.newProxyInstance(Graphs.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
      log.add(parts[1] + "(" + (args == null ? "" : Arrays.stream(args).map(Graphs::text).collect(Collectors.joining(", "))) + ")");
      var other = futures.get(Integer.parseInt(parts[3].substring(1)));
      switch (parts[2]) {
        case "complete" -> log.add("completed " + other.complete("c" + parts[1]));
        case "cancel" -> log.add("cancelled " + other.cancel(false));
        case "observe" -> other.whenComplete((value, error) -> log.add("observer " + parts[1]));
        default -> {}
      }
      Object result = valueOf(parts[4]);
      if (result instanceof RuntimeException error) throw error;
      return result;
    });
  }

  private Object valueOf(String word) {
    if (word.matches("f\\d+")) return futures.get(Integer.parseInt(word.substring(1)));
    return switch (word.split(":")[0]) {
      case "null" -> null;
      case "true" -> true;
      case "plain" -> new IllegalStateException(word);
      case "completion" -> new CompletionException(new IllegalStateException(word));
      case "bare" -> new CompletionException(word, null);
      case "cancellation" -> new CancellationException(word);
      case "queue" -> (Executor) task -> {
        log.add("queued");
        queued.add(task);
      };
      case "direct" -> (Executor) task -> {
        log.add("direct");
        task.run();
      };
      case "refusing" -> (Executor) task -> {
        throw new RejectedExecutionException();
      };
      default -> word;
    };
  }

  /** The first letter of the state, and the number of dependents. A minimal stage shows neither. */
  private String glance(CompletableFuture<?> future) {
    if (future.getClass() != CompletableFuture.class) return "?";
    return future.state().name().substring(0, 1) + (hasRaces || future.isDone() ? "" : future.getNumberOfDependents());
  }

  private static String readings(CompletableFuture<Object> future) {
    boolean waits = future.getClass() == CompletableFuture.class && !future.isDone();
    List<Callable<Object>> reads = new ArrayList<>(List.of(future::isCancelled, future::isCompletedExceptionally,
        () -> future.getNow("absent"), future::resultNow, future::exceptionNow));
    if (!waits) reads.addAll(List.of(future::get, future::join));
    return reads.stream().map(Graphs::outcome).collect(Collectors.joining(" | "));
  }

  private static String outcome(Callable<Object> call) {
    try {
      return text(call.call());
    } catch (Exception e) {
      return "!" + text(e);
    }
  }

  /** An exception shows its class, the word that it was made from, what it suppressed, and its cause. */
  private static String text(Object value) {
    if (!(value instanceof Throwable error)) return String.valueOf(value);
    String message = String.valueOf(error.getMessage());
    return error.getClass().getSimpleName() + (message.matches("[a-z]+:\\d+") ? "'" + message + "'" : "")
        + Arrays.stream(error.getSuppressed()).map(each -> "+" + each.getClass().getSimpleName()).collect(Collectors.joining())
        + (error.getCause() == null ? "" : "<" + text(error.getCause()));
  }

  private static String json(Object value) {
    if (value instanceof List<?> list) return list.stream().map(Graphs::json).collect(Collectors.joining(",", "[", "]"));
    return value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
  }
}
