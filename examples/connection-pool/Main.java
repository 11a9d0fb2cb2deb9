// A connection pool with a re-entered lock, a condition and time-outs. It is used from an executor, and shut down by interruption.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

public class Main {
  record Connection(int id) {}

  static class ConnectionPool {
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Condition released = lock.newCondition();
    private final Deque<Connection> idle = new ArrayDeque<>();
    private final int limit;
    private int opened = 0;

    ConnectionPool(int limit) {
      this.limit = limit;
    }

    Connection acquire(long timeout, TimeUnit unit) throws InterruptedException, TimeoutException {
      long nanos = unit.toNanos(timeout);
      lock.lockInterruptibly();
      try {
        while (idle.isEmpty() && opened == limit) {
          if (nanos <= 0) throw new TimeoutException("no connection within " + unit.toMillis(timeout) + " ms");
          nanos = released.awaitNanos(nanos);
        }
        return idle.isEmpty() ? open() : idle.removeFirst();
      } finally {
        lock.unlock();
      }
    }

    // Opening takes time, and the lock is held throughout, so the limit cannot be passed.
    private Connection open() throws InterruptedException {
      lock.lock();
      try {
        Thread.sleep(2);
        System.out.println("opened connection " + (opened + 1) + " with hold count " + lock.getHoldCount());
        return new Connection(++opened);
      } finally {
        lock.unlock();
      }
    }

    void release(Connection connection) {
      lock.lock();
      try {
        idle.addLast(connection);
        released.signal();
      } finally {
        lock.unlock();
      }
    }

    String status() {
      lock.lock();
      try {
        return opened + " open, " + idle.size() + " idle, " + lock.getWaitQueueLength(released) + " waiting";
      } finally {
        lock.unlock();
      }
    }
  }

  public static void main(String[] args) throws Exception {
    ConnectionPool pool = new ConnectionPool(3);
    ExecutorService executor = Executors.newFixedThreadPool(8);

    // Twelve queries share three connections. The first three keep theirs until all are open.
    CountDownLatch allOpen = new CountDownLatch(3);
    List<Callable<Integer>> queries = new ArrayList<>();
    for (int i = 1; i <= 12; i++) {
      int n = i;
      queries.add(() -> {
        Connection connection = pool.acquire(1, TimeUnit.MINUTES);
        try {
          allOpen.countDown();
          allOpen.await();
          Thread.sleep(1);
          return n * n;
        } finally {
          pool.release(connection);
        }
      });
    }
    int sum = 0;
    for (Future<Integer> result : executor.invokeAll(queries)) sum += result.get();
    System.out.println("sum " + sum + "; " + pool.status());

    // Three long transactions take every connection, so a short query times out.
    CountDownLatch allTaken = new CountDownLatch(3);
    List<Future<String>> jobs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      jobs.add(executor.submit(() -> {
        Connection connection = pool.acquire(1, TimeUnit.MINUTES);
        try {
          allTaken.countDown();
          TimeUnit.HOURS.sleep(1);
          return "committed";
        } catch (InterruptedException e) {
          return "rolled back";
        } finally {
          pool.release(connection);
        }
      }));
    }
    allTaken.await();
    try {
      executor.submit(() -> pool.acquire(20, TimeUnit.MILLISECONDS)).get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof TimeoutException cause) System.out.println("timed out: " + cause.getMessage());
    }

    // A patient query waits on the condition until it is interrupted.
    Future<Connection> patient = executor.submit(() -> pool.acquire(1, TimeUnit.HOURS));
    while (!pool.status().endsWith("1 waiting")) Thread.sleep(1);
    System.out.println(CompletableFuture.supplyAsync(() -> pool.status(), executor).thenApply(text -> "busy: " + text).join());
    System.out.println("cancelled " + patient.cancel(true) + "; state " + patient.state());
    while (!pool.status().endsWith("0 waiting")) Thread.sleep(1);

    System.out.println("never started " + executor.shutdownNow().size());
    System.out.println("terminated " + executor.awaitTermination(1, TimeUnit.MINUTES));
    for (Future<String> job : jobs) System.out.println(job.get());
    System.out.println("at the end: " + pool.status());
    try {
      executor.submit(() -> pool.status());
    } catch (RejectedExecutionException e) {
      System.out.println("rejected after shutdown");
    }
  }
}
