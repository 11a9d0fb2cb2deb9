import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionHandler;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import turns.Script;
import turns.Subject;

/** The executors and futures. conformance/threads/groups/pools.ts makes the same objects. */
public class PoolScripts {
  public static void main(String[] args) throws Exception {
    Script.record(args);
  }

  /**
   * Numbered tasks, and the calls that need one. A task's kind says whether it first waits for its own latch
   * ("waits…", or "persists…" to go on through an interrupt), and whether it then "…Returns" or "…Throws".
   */
  static class Work {
    final ExecutorService pool;
    final ExecutorCompletionService<Object> results;
    final List<CountDownLatch> latches = new ArrayList<>();
    final List<Future<?>> futures = new ArrayList<>();
    final List<String> events = new ArrayList<>();

    Work(ExecutorService pool) {
      this.pool = pool;
      results = new ExecutorCompletionService<>(pool);
    }

    class Task implements Runnable {
      final int number = latches.size();
      final CountDownLatch latch = new CountDownLatch(1);
      final String kind;

      Task(String kind) {
        this.kind = kind;
        latches.add(latch);
      }

      Object result() {
        events.add(number + (Thread.interrupted() ? ":startsInterrupted" : ":starts"));
        while (kind.matches("(waits|persists).*") && latch.getCount() > 0) {
          try {
            latch.await();
          } catch (InterruptedException e) {
            events.add(number + ":interrupted");
            if (kind.startsWith("waits")) throw new IllegalStateException();
          }
        }
        events.add(number + ":ends");
        if (kind.endsWith("Throws")) throw new IllegalArgumentException();
        return number;
      }

      public void run() {
        result();
      }

      public String toString() {
        return "task" + number;
      }
    }

    private String keep(Future<?> future) {
      futures.add(future);
      return nameOf(future);
    }

    private String nameOf(Object task) {
      return task instanceof Task ? task.toString() : futures.contains(task) ? "future" + futures.indexOf(task) : "other";
    }

    private List<Callable<Object>> twoTasks(String first, String second) {
      return List.of(new Task(first)::result, new Task(second)::result);
    }

    public void execute(String kind) {
      pool.execute(new Task(kind));
    }

    public String submit(String kind) {
      return keep(pool.submit(new Task(kind)::result));
    }

    public String submitForResults(String kind) {
      return keep(results.submit(new Task(kind)::result));
    }

    public String supplyAsync(String kind) {
      return keep(CompletableFuture.supplyAsync(new Task(kind)::result, pool));
    }

    public String schedule(String kind, int days) {
      return keep(((ScheduledExecutorService) pool).schedule(new Task(kind)::result, days, TimeUnit.DAYS));
    }

    public String repeat(String kind, int days) {
      return keep(((ScheduledExecutorService) pool).scheduleAtFixedRate(new Task(kind), days, 2, TimeUnit.DAYS));
    }

    public String invokeAll(String first, String second) throws InterruptedException {
      return pool.invokeAll(twoTasks(first, second)).stream().map(Future::state).toList().toString();
    }

    public Object invokeAny(String first, String second) throws InterruptedException, ExecutionException {
      return pool.invokeAny(twoTasks(first, second));
    }

    public void open(int task) {
      latches.get(task).countDown();
    }

    public Object get(int future) throws Exception {
      return futures.get(future).get();
    }

    public Object getWithin(int future, int days) throws Exception {
      return futures.get(future).get(days, TimeUnit.DAYS);
    }

    public boolean cancel(int future, boolean interrupt) {
      return futures.get(future).cancel(interrupt);
    }

    public boolean remove(int future) {
      return futures.get(future) instanceof Runnable task && ((ThreadPoolExecutor) pool).remove(task);
    }

    public String takeResult() throws InterruptedException {
      return nameOf(results.take());
    }

    public String shutdownNow() {
      var names = pool.shutdownNow().stream().map(this::nameOf);
      return (pool instanceof ScheduledExecutorService ? names.sorted() : names).toList().toString();
    }

    /** What has happened since the last call. It is sorted, because the JVM interrupts its workers in no fixed order. */
    public String events() {
      String text = events.stream().sorted().toList().toString();
      events.clear();
      return text;
    }

    public String states() {
      return futures.stream().map(future -> future.state().name().substring(0, 1)).collect(Collectors.joining());
    }
  }

  abstract static class PoolSubject extends Subject {
    Work work;
    int calls;

    void use(ExecutorService pool) {
      work = name("work", new Work(name("pool", pool)));
      watch("work.events()", "work.states()", "pool.isShutdown()", "pool.isTerminated()");
    }

    /** A task's thread and the threads that wait for it run side by side, so only who finishes is fixed. */
    protected boolean keepsOrder() {
      return false;
    }

    String waitingKind() {
      return oneOf("'waitsReturns'", "'waitsReturns'", "'waitsThrows'", "'persistsReturns'");
    }

    String anyKind() {
      return oneOf(waitingKind(), waitingKind(), oneOf("'Returns'", "'Returns'", "'Throws'"));
    }

    String submission() {
      return "work." + oneOf("execute", "execute", "submit", "submit", "submit", "submitForResults", "supplyAsync") + "(" + anyKind() + ")";
    }

    String invocation() {
      return "work." + oneOf("invokeAll", "invokeAny") + "(" + waitingKind() + "," + waitingKind() + ")";
    }

    int recentFuture() {
      return Math.max(0, work.futures.size() - 1 - random.nextInt(4));
    }

    String opening() {
      var closed = work.latches.stream().filter(latch -> latch.getCount() > 0).toList();
      return closed.isEmpty() ? submission() : "work.open(" + work.latches.indexOf(closed.get(random.nextInt(closed.size()))) + ")";
    }

    String useOfFuture() {
      if (work.futures.isEmpty()) return submission();
      int future = recentFuture();
      String cancel = "work.cancel(" + future + "," + oneOf(true, true, false) + ")";
      return oneOf(cancel, cancel, "work.get(" + future + ")", "work.getWithin(" + future + "," + oneOf(0, 1) + ")");
    }

    /** A call of this subject's own. */
    abstract String special();

    protected String nextCall(int thread) {
      if (++calls > 15 && random.nextInt(8) == 0) return oneOf("pool.shutdown()", "pool.shutdown()", "work.shutdownNow()", "pool.close()");
      if (random.nextInt(20) == 0) return oneOf("pool.awaitTermination(" + timeout() + ")", "work.takeResult()");
      return oneOf(submission(), submission(), submission(), opening(), opening(), useOfFuture(), special(), special());
    }

    String tuning() {
      return oneOf("pool.setCorePoolSize(" + oneOf(1, 2, 3) + ")", "pool.prestartCoreThread()", "pool.purge()",
          work.futures.isEmpty() ? "pool.prestartAllCoreThreads()" : "work.remove(" + recentFuture() + ")");
    }

    void watchStatistics() {
      watch("pool.toString()", "pool.getTaskCount()", "pool.getLargestPoolSize()", "pool.isTerminating()");
    }
  }

  static class OfThreadPoolExecutor extends PoolSubject {
    String queue;
    String policy;

    protected List<Object> setUp() {
      int core = random.nextInt(3);
      int maximum = Math.max(1, core + random.nextInt(3));
      int keepAlive = random.nextInt(2);
      queue = oneOf("unbounded", "bounded", "bounded", "synchronous");
      policy = oneOf("Abort", "Abort", "CallerRuns", "Discard", queue.equals("synchronous") ? "Abort" : "DiscardOldest");
      BlockingQueue<Runnable> tasks = switch (queue) {
        case "unbounded" -> new LinkedBlockingQueue<>();
        case "bounded" -> new ArrayBlockingQueue<>(2);
        default -> new SynchronousQueue<>();
      };
      RejectedExecutionHandler handler = switch (policy) {
        case "Abort" -> new ThreadPoolExecutor.AbortPolicy();
        case "CallerRuns" -> new ThreadPoolExecutor.CallerRunsPolicy();
        case "Discard" -> new ThreadPoolExecutor.DiscardPolicy();
        default -> new ThreadPoolExecutor.DiscardOldestPolicy();
      };
      use(new ThreadPoolExecutor(core, maximum, keepAlive, TimeUnit.DAYS, tasks, threadFactory, handler) {
        protected void afterExecute(Runnable task, Throwable error) {
          work.events.add("after:" + work.nameOf(task) + (error == null ? "" : "!"));
        }

        protected void terminated() {
          work.events.add("terminated");
        }
      });
      watchStatistics();
      return List.of(core, maximum, keepAlive, queue, policy);
    }

    /** A task that waits cannot hold up a synchronous {@code execute}, so none is given to a pool that would run it there. */
    protected String nextCall(int thread) {
      String call = super.nextCall(thread);
      var pool = (ThreadPoolExecutor) work.pool;
      boolean mayBeFull = pool.getQueue().remainingCapacity() == 0 && pool.getPoolSize() >= pool.getMaximumPoolSize();
      return policy.equals("CallerRuns") && mayBeFull ? call.replaceAll("'(waits|persists)", "'") : call;
    }

    /** Whether two tasks in a row fit into a bounded queue depends on how soon an idle worker wakes. */
    String special() {
      return oneOf(tuning(), queue.equals("unbounded") ? invocation() : tuning(),
          oneOf("pool.setCorePoolSize(0)", "pool.setMaximumPoolSize(" + oneOf(1, 2, 3, 4) + ")"),
          oneOf("pool.setKeepAliveTime(" + timeout() + ")", "pool.allowCoreThreadTimeOut(" + random.nextBoolean() + ")"));
    }
  }

  static class OfScheduledThreadPoolExecutor extends PoolSubject {
    protected List<Object> setUp() {
      int core = oneOf(1, 2);
      use(new ScheduledThreadPoolExecutor(core, threadFactory));
      watchStatistics();
      return List.of(core);
    }

    /**
     * Surplus threads would end after ten real milliseconds, so the pool does not shrink. And invokeAny gets no task that
     * has to queue: whether that starts before it is cancelled is a race between two runnable threads.
     */
    String special() {
      var pool = (ThreadPoolExecutor) work.pool;
      String invocation = pool.getActiveCount() + 2 <= pool.getCorePoolSize() ? invocation() : invocation().replace("Any", "All");
      String policy = oneOf("RemoveOnCancel", "ContinueExistingPeriodicTasksAfterShutdown", "ExecuteExistingDelayedTasksAfterShutdown");
      String scheduling = "work." + oneOf("schedule", "repeat") + "(" + anyKind() + "," + oneOf(0, 1) + ")";
      return oneOf(scheduling, scheduling, scheduling, invocation, "pool.set" + policy + "Policy(" + random.nextBoolean() + ")",
          tuning().replaceAll("setCorePoolSize.*", "setCorePoolSize(3)"));
    }
  }

  static class OfThreadPerTaskExecutor extends PoolSubject {
    protected List<Object> setUp() {
      use(Executors.newThreadPerTaskExecutor(threadFactory));
      return List.of();
    }

    /** With its flag set, the JVM's invokeAny starts its tasks only to interrupt them. Ours cancels them first. */
    String special() {
      return oneOf(invocation().replace("Any", "All"), opening(), useOfFuture());
    }
  }

  static class OfFutureTask extends Subject {
    protected List<Object> setUp() {
      var latch = name("latch", new CountDownLatch(2));
      boolean fails = random.nextBoolean();
      var task = name("task", new FutureTask<>(() -> {
        latch.await();
        if (fails) throw new IllegalStateException();
        return 7;
      }));
      name("runner", threadFactory.newThread(task));
      watch("runner.isAlive()", "task.state()", "task.isDone()", "task.isCancelled()", "task.resultNow()");
      return List.of(fails);
    }

    protected String nextCall(int thread) {
      if (random.nextInt(25) == 0) return "task.cancel(" + random.nextBoolean() + ")";
      if (random.nextInt(4) == 0) return oneOf("runner.start()", "latch.countDown()");
      return oneOf("task.get()", "task.get(" + timeout() + ")", "task.get(0,DAYS)");
    }
  }

  static class OfCompletableFuture extends Subject {
    protected List<Object> setUp() {
      var first = name("first", new CompletableFuture<Object>());
      name("second", first.thenCombine(name("other", new CompletableFuture<Object>()), (a, b) -> a + "+" + b));
      name("error", new IllegalStateException());
      watch("first.state()", "second.state()", "first.getNumberOfDependents()", "second.getNumberOfDependents()");
      return List.of();
    }

    protected String nextCall(int thread) {
      String future = oneOf("first", "second", "other");
      if (random.nextInt(6) > 0) return future + oneOf(".get()", ".get(" + timeout() + ")", ".get(0,DAYS)", oneOf(".join()", ".isDone()"));
      return future + oneOf(".complete(1)", ".complete(2)", ".complete(null)", ".completeExceptionally(error)", ".cancel(true)");
    }
  }
}
