package suites;

import bridge.Bridge;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import junit.framework.TestCase;

/**
 * Arguments: the number of Node processes; the table rows to run, with commas between, or "all"; then the command
 * that starts Node. Prints tab-separated events, which results.ts reads.
 */
public final class Main {
  private static final long HANG_MILLISECONDS = 120_000;

  private Main() {}

  public static void main(String[] arguments) {
    Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
      thrown.printStackTrace();
      System.exit(1);
    });
    Runtime.getRuntime().addShutdownHook(
        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));

    List<Suite> suites = select(arguments[1]);
    emit("plan", suites.size());
    suites.stream().filter(suite -> suite.caughtBy == null).forEach(suite -> emit("row", suite.row));
    // The later contracts have the most views. Starting with them lets the workers finish together.
    Queue<Suite> waiting = suites.stream()
        .sorted(Comparator.comparing((Suite suite) -> suite.contract).reversed())
        .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
    List<String> nodeCommand = List.of(arguments).subList(2, arguments.length);
    for (int i = 0; i < Integer.parseInt(arguments[0]); i++) new Thread(() -> work(waiting, nodeCommand)).start();
  }

  static void emit(Object... fields) {
    System.out.println(
        Arrays.stream(fields).map(field -> field.toString().replaceAll("\\s+", " ")).collect(Collectors.joining("\t")));
  }

  /** The suites of the named rows, and always the broken subclasses. */
  private static List<Suite> select(String names) {
    List<Suite> all = Catalogue.all();
    if (names.equals("all")) return all;
    List<String> wanted = List.of(names.split(","));
    List<String> rows =
        all.stream().filter(suite -> suite.caughtBy == null).map(suite -> suite.row).distinct().toList();
    for (String name : wanted) {
      if (rows.contains(name)) continue;
      System.err.println("There is no suite for " + name + ". Choose from: " + String.join(", ", rows));
      System.exit(2);
    }
    return all.stream().filter(suite -> suite.caughtBy != null || wanted.contains(suite.row)).toList();
  }

  private static void work(Queue<Suite> waiting, List<String> nodeCommand) {
    try (Bridge bridge = Bridge.start(nodeCommand)) {
      Runner runner = new Runner(bridge);
      watchForHang(runner);
      for (Suite suite = waiting.poll(); suite != null; suite = waiting.poll()) runner.run(suite);
    }
  }

  private static void watchForHang(Runner runner) {
    new Timer(true).schedule(new TimerTask() {
      private TestCase seenBefore;

      @Override
      public void run() {
        TestCase test = runner.running;
        if (test != null && test == seenBefore) throw new IllegalStateException(test.getName() + " does not end");
        seenBefore = test;
      }
    }, HANG_MILLISECONDS, HANG_MILLISECONDS);
  }
}
