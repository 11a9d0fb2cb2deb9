import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Exchanger;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import turns.Script;
import turns.Subject;

/** The locks and synchronizers. conformance/threads/groups/locks.ts makes the same objects. */
public class LockScripts {
  public static void main(String[] args) throws Exception {
    Script.record(args);
  }

  abstract static class LockSubject extends Subject {
    String acquire(String lock) {
      return lock + oneOf(".lock()", ".lock()", ".lockInterruptibly()", ".tryLock()", ".tryLock(" + timeout() + ")");
    }

    String useCondition() {
      String condition = oneOf("a", "a", "b");
      return oneOf(
          condition + oneOf(".await()", ".await(" + timeout() + ")", ".awaitUninterruptibly()"),
          condition + oneOf(".signal()", ".signal()", ".signalAll()"),
          condition + oneOf(".signal()", ".await()"),
          "lock." + oneOf("hasWaiters", "getWaitQueueLength") + "(" + condition + ")");
    }

    /** Whether the text of a lock names this thread as its holder. */
    static boolean holds(Object lock, int thread) {
      return lock.toString().endsWith("t" + thread + "]");
    }
  }

  static class OfReentrantLock extends LockSubject {
    ReentrantLock lock;

    protected List<Object> setUp() {
      lock = name("lock", new ReentrantLock(random.nextBoolean()));
      name("a", lock.newCondition());
      name("b", lock.newCondition());
      watch("lock.toString()", "lock.isLocked()", "lock.getQueueLength()", "lock.hasQueuedThreads()", "lock.hasQueuedThread(t0)");
      return List.of(lock.isFair());
    }

    protected String nextCall(int thread) {
      String query = oneOf("lock.getHoldCount()", "lock.isHeldByCurrentThread()", "lock.isFair()");
      String any = oneOf("lock.unlock()", useCondition(), acquire("lock"), query);
      if (holds(lock, thread)) return oneOf("lock.unlock()", useCondition(), useCondition(), any);
      return oneOf(acquire("lock"), acquire("lock"), any);
    }
  }

  static class OfReentrantReadWriteLock extends LockSubject {
    ReentrantReadWriteLock lock;
    /** Who has asked for the read lock lately. They seldom ask for the write lock, which would stop them for good. */
    final int[] reads = new int[4];

    protected List<Object> setUp() {
      lock = name("lock", new ReentrantReadWriteLock(random.nextBoolean()));
      name("read", lock.readLock());
      name("write", lock.writeLock());
      name("a", lock.writeLock().newCondition());
      name("b", lock.writeLock().newCondition());
      watch("lock.toString()", "read.toString()", "write.toString()", "lock.getReadLockCount()", "lock.isWriteLocked()");
      watch("lock.getQueueLength()", "lock.hasQueuedThreads()", "lock.hasQueuedThread(t0)");
      return List.of(lock.isFair());
    }

    protected String nextCall(int thread) {
      String query = oneOf("lock.getReadHoldCount()", "lock.getWriteHoldCount()", "lock.isWriteLockedByCurrentThread()",
          "write.getHoldCount()", "write.isHeldByCurrentThread()", "lock.isFair()", "read.newCondition()");
      String any = oneOf("read.unlock()", "write.unlock()", useCondition(), acquire("read"), acquire("write"), query, query);
      String call = holds(lock.writeLock(), thread) ? oneOf("write.unlock()", "write.unlock()", useCondition(), useCondition(), acquire("read"), any)
          : reads[thread] > 0 ? oneOf("read.unlock()", "read.unlock()", "read.unlock()", acquire("read"), any)
          : oneOf(acquire("read"), acquire("write"), any);
      // A writer that waits on a condition while it also reads can lose its read holds on the JVM. Here it keeps them.
      if (call.contains(".await") && lock.isWriteLocked() && lock.getReadLockCount() > 0) call = query;
      if (call.matches("read\\.(lock|try).*")) reads[thread]++;
      if (call.equals("read.unlock()") && reads[thread] > 0) reads[thread]--;
      return call;
    }
  }

  static class OfSemaphore extends Subject {
    int least;

    protected List<Object> setUp() {
      int permits = random.nextInt(-1, 4);
      // The JVM does not wake a waiter for no permits when drainPermits() lifts the count to 0, so keep the two apart.
      least = permits < 0 ? 1 : 0;
      var semaphore = name("semaphore", new Semaphore(permits, random.nextBoolean()));
      watch("semaphore.toString()", "semaphore.availablePermits()", "semaphore.getQueueLength()", "semaphore.hasQueuedThreads()", "t0.getState()");
      return List.of(permits, semaphore.isFair());
    }

    protected String nextCall(int thread) {
      int n = random.nextInt(25) == 0 ? -1 : random.nextInt(least, 4);
      String count = oneOf("", "" + n, "" + n);
      return "semaphore." + oneOf("acquire(" + count + ")", "acquireUninterruptibly(" + count + ")", "tryAcquire(" + count + ")",
          "tryAcquire(" + oneOf("", n + ",", n + ",") + timeout() + ")", "release(" + count + ")", "release(" + count + ")",
          oneOf("release()", "drainPermits()", "isFair()"));
    }
  }

  static class OfCountDownLatch extends Subject {
    protected List<Object> setUp() {
      int count = random.nextInt(12);
      name("latch", new CountDownLatch(count));
      watch("latch.toString()", "latch.getCount()", "t0.getState()");
      return List.of(count);
    }

    protected String nextCall(int thread) {
      return "latch." + oneOf("await()", "await(" + timeout() + ")", "countDown()", "countDown()", "countDown()", "countDown()");
    }
  }

  /** The action is absent, fails every third time, or blocks until the semaphore {@code gate} lets it finish. */
  static class OfCyclicBarrier extends Subject {
    CyclicBarrier barrier;
    Semaphore gate;
    String action;
    int trips;

    protected List<Object> setUp() {
      gate = name("gate", new Semaphore(0));
      action = oneOf("none", "fails", "blocks");
      Runnable fail = () -> {
        if (++trips % 3 == 0) throw new IllegalStateException();
      };
      Runnable block = () -> {
        gate.acquireUninterruptibly();
        fail.run();
      };
      int parties = random.nextInt(1, action.equals("blocks") ? 4 : 5);
      barrier = name("barrier", new CyclicBarrier(parties, action.equals("none") ? null : action.equals("fails") ? fail : block));
      // While an action runs, the JVM makes every other call on the barrier wait.
      if (!action.equals("blocks")) watch("barrier.isBroken()", "barrier.getNumberWaiting()", "barrier.getParties()");
      return List.of(parties, action);
    }

    protected String nextCall(int thread) {
      String await = oneOf("barrier.await()", "barrier.await()", action.equals("blocks") ? "barrier.await()" : "barrier.await(" + timeout() + ")");
      if (gate.hasQueuedThreads()) return oneOf(await, "gate.release()");
      return barrier.isBroken() || random.nextInt(12) == 0 ? oneOf(await, "barrier.reset()", "barrier.reset()") : await;
    }

    protected boolean keepsOrder() {
      return !action.equals("blocks");
    }
  }

  /** A root that terminates after some phases, or by default; and in half of the scripts two children and a grandchild. */
  static class OfPhaser extends Subject {
    Phaser[] phasers;

    protected List<Object> setUp() {
      int lastPhase = oneOf(-1, 3, 99);
      List<Integer> parties = random.ints(oneOf(1, 4), 0, 3).boxed().toList();
      phasers = new Phaser[parties.size()];
      phasers[0] = new Phaser(parties.get(0)) {
        protected boolean onAdvance(int phase, int registered) {
          return lastPhase < 0 ? super.onAdvance(phase, registered) : phase >= lastPhase;
        }
      };
      for (int i = 0; i < phasers.length; i++) {
        if (i > 0) phasers[i] = new Phaser(phasers[(i - 1) / 2], parties.get(i));
        name("p" + i, phasers[i]);
        watch("p" + i + ".toString()");
      }
      return List.of(lastPhase, parties);
    }

    protected String nextCall(int thread) {
      int i = random.nextInt(phasers.length);
      Phaser phaser = phasers[i];
      int phase = phaser.getPhase() - oneOf(0, 0, 0, 1);
      String query = oneOf("getPhase()", "isTerminated()", "getArrivedParties()", "getUnarrivedParties()", "getRegisteredParties()", "getParent()", "getRoot()");
      String register = wouldBlockRegister(phaser) ? query : oneOf("register()", "bulkRegister(" + random.nextInt(-1, 3) + ")");
      String leave = ancestorsExpectArrival(phaser) ? "arriveAndDeregister()" : query;
      String await = oneOf("awaitAdvance(" + phase + ")", "awaitAdvanceInterruptibly(" + phase + oneOf("", "," + timeout()) + ")");
      if (random.nextInt(80) == 0) return "p" + i + ".forceTermination()";
      return "p" + i + "." + oneOf("arrive()", "arrive()", "arrive()", "arriveAndAwaitAdvance()", oneOf(leave, query), register, await);
    }

    /** False if a thread has arrived at an ancestor in its child's place. Leaving then jams the child on the JVM. */
    static boolean ancestorsExpectArrival(Phaser phaser) {
      Phaser parent = phaser.getParent();
      return parent == null || (parent.getUnarrivedParties() > 0 && ancestorsExpectArrival(parent));
    }

    /** The JVM's {@code register} blocks on a child whose parties have all arrived. Ours is not awaited, and differs. */
    static boolean wouldBlockRegister(Phaser phaser) {
      if (phaser.getRegisteredParties() > 0) return phaser.getUnarrivedParties() == 0 && !phaser.isTerminated();
      return phaser.getParent() != null && wouldBlockRegister(phaser.getParent());
    }
  }

  static class OfExchanger extends Subject {
    int values;

    protected List<Object> setUp() {
      name("exchanger", new Exchanger<Integer>());
      return List.of();
    }

    protected String nextCall(int thread) {
      return "exchanger.exchange(" + oneOf("null", "" + values, "" + values, "" + values++) + oneOf("", "," + timeout()) + ")";
    }
  }

  static class OfLockSupport extends Subject {
    protected List<Object> setUp() {
      name("LockSupport", LockSupport.class);
      watch("LockSupport.getBlocker(t0)", "LockSupport.getBlocker(t1)");
      return List.of();
    }

    protected String nextCall(int thread) {
      String unpark = "unpark(" + anyThread() + ")";
      return "LockSupport." + oneOf("park()", "park('sign')", unpark, unpark, unpark, unpark,
          oneOf("parkNanos(0)", "parkNanos('sign',-1)", "setCurrentBlocker('set')", "unpark(null)"));
    }

    /** On the JVM an interrupt also leaves a permit behind, so a park after the flag is cleared returns for no reason. */
    protected boolean clearsFlags() {
      return false;
    }
  }

  static class OfThread extends Subject {
    protected List<Object> setUp() {
      var latch = name("latch", new CountDownLatch(3));
      name("worker", threadFactory.newThread(() -> {
        try {
          latch.await();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }));
      watch("worker.getState()", "worker.isAlive()", "worker.isInterrupted()", "t0.getState()");
      return List.of();
    }

    protected String nextCall(int thread) {
      String join = oneOf("worker.join()", "worker.join(0)", "worker.join(86400000)", "worker.join(86400000,1)", "worker.join(-1)",
          "DAYS.timedJoin(worker,1)", "DAYS.timedJoin(worker,0)");
      String sleep = oneOf("Thread.sleep(0)", "Thread.sleep(86400000)", "Thread.sleep(-1)", "Thread.sleep(0,-1)", "DAYS.sleep(0)", "DAYS.sleep(1)");
      String other = oneOf("worker.start()", "worker.start()", "Thread.currentThread()", anyThread() + ".interrupt()");
      return oneOf(join, sleep, other, other, oneOf("latch.countDown()", "latch.countDown()", other, other, "worker.interrupt()"));
    }
  }
}
