package turns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Four threads that make random calls on one subject, one call a step. conformance/threads/format.ts has the output. */
public final class Script {
  static final int THREADS = 4;
  private static final int STEPS = 40;

  private final Subject subject;
  private final Scheduler scheduler = new Scheduler();
  private final Actor[] actors = new Actor[THREADS];
  private final List<String> finished = new ArrayList<>();
  private Actor justYielded;
  private Throwable failure;

  /** Between calls an actor yields and its turn is withheld. Unlike parking, that leaves its flag and its permit alone. */
  private final class Actor {
    final int number;
    final Thread thread;
    Runnable withheldTurn;
    Call call;

    Actor(int number) {
      this.number = number;
      thread = scheduler.builder().name("t" + number).uncaughtExceptionHandler((t, e) -> failure = e).start(this::act);
      withheldTurn = scheduler.withholdNewest();
    }

    void act() {
      for (;;) {
        String outcome = call.outcome(subject.objects);
        finished.add(number + "=" + outcome + (thread.isInterrupted() ? "*" : ""));
        call = null;
        justYielded = this;
        Thread.yield();
      }
    }
  }

  private Script(Subject subject) {
    this.subject = subject;
  }

  /** Prints scripts as lines of JSON. The arguments are a seed, a count, and the classes of the subjects. */
  public static void record(String[] args) throws ReflectiveOperationException {
    for (String className : Arrays.copyOfRange(args, 2, args.length)) {
      var constructor = Class.forName(className).getDeclaredConstructor();
      constructor.setAccessible(true);
      var seeds = new Random(31 * Long.parseLong(args[0]) + className.hashCode());
      for (int i = 0; i < Integer.parseInt(args[1]); i++) {
        System.out.println(new Script((Subject) constructor.newInstance()).play(new Random(seeds.nextLong())));
      }
    }
  }

  private String play(Random random) {
    subject.random = random;
    subject.threadFactory = scheduler.builder().uncaughtExceptionHandler((t, e) -> {}).factory();
    subject.name("Thread", Thread.class);
    subject.name("DAYS", TimeUnit.DAYS);
    for (int i = 0; i < THREADS; i++) subject.name("t" + i, (actors[i] = new Actor(i)).thread);
    List<Object> setUp = subject.setUp();
    drain();
    List<Object> steps = new ArrayList<>();
    while (steps.size() < STEPS) steps.add(step(random));
    return json(List.of(setUp, subject.watched, subject.keepsOrder(), steps));
  }

  /** If all four are waiting, outside code interrupts one. */
  private List<Object> step(Random random) {
    List<Actor> free = Arrays.stream(actors).filter(actor -> actor.call == null).toList();
    Actor actor = free.isEmpty() ? null : free.get(random.nextInt(free.size()));
    int draw = random.nextInt(100);
    String text = actor == null || draw < 8 ? subject.anyThread() + ".interrupt()"
        : draw < 12 && subject.clearsFlags() ? "Thread.interrupted()"
        : subject.nextCall(actor.number);
    finished.clear();
    if (actor == null) new Call(text).outcome(subject.objects);
    else {
      actor.call = new Call(text);
      scheduler.execute(actor.withheldTurn);
    }
    drain();
    if (!subject.keepsOrder()) finished.sort(null);
    var seen = subject.watched.stream().map(call -> new Call(call).outcome(subject.objects)).toList();
    return List.of(actor == null ? -1 : actor.number, text, String.join(" ", finished), String.join(" ", seen));
  }

  private void drain() {
    scheduler.drain(() -> {
      if (failure != null) throw new IllegalStateException("an actor failed", failure);
      if (justYielded != null) justYielded.withheldTurn = scheduler.withholdNewest();
      justYielded = null;
    });
  }

  private static String json(Object value) {
    if (value instanceof List<?> list) return list.stream().map(Script::json).collect(Collectors.joining(",", "[", "]"));
    return value instanceof String text ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"' : String.valueOf(value);
  }
}
