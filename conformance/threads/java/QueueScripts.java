import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import turns.Script;
import turns.Subject;

/** The blocking queues. conformance/threads/groups/queues.ts makes the same objects. */
public class QueueScripts {
  public static void main(String[] args) throws Exception {
    Script.record(args);
  }

  /** The calls whose arguments a script cannot spell. */
  public record Bulk(BlockingQueue<Object> queue) {
    public Object[] drain(int most) {
      List<Object> target = new ArrayList<>();
      queue.drainTo(target, most);
      return target.toArray();
    }

    public boolean addAll(Object first, Object second) {
      return queue.addAll(List.of(first, second));
    }

    public boolean retain(Object element) {
      return queue.retainAll(List.of(element));
    }

    public void removeByIterator() {
      var iterator = queue.iterator();
      iterator.next();
      iterator.remove();
    }
  }

  abstract static class QueueSubject extends Subject {
    BlockingQueue<Object> queue;
    /** How many calls in ten insert. It differs by script, so that in some the producers wait and in some the consumers. */
    int producing;
    int elements;

    @SuppressWarnings("unchecked")
    void use(BlockingQueue<?> subject) {
      queue = name("queue", (BlockingQueue<Object>) subject);
      name("bulk", new Bulk(queue));
      watch("queue.toArray()", "queue.size()", "queue.remainingCapacity()", "t0.getState()");
      producing = oneOf(3, 5, 7);
    }

    String newElement() {
      return "" + ++elements;
    }

    String oldElement() {
      return "" + (elements - random.nextInt(3));
    }

    /** The suffix of a method's name that picks an end of a deque. */
    String end() {
      return "";
    }

    String insertion() {
      String e = random.nextInt(40) == 0 ? "null" : newElement();
      return "queue." + oneOf("put" + end() + "(" + e + ")", "offer" + end() + "(" + e + oneOf("", "," + timeout()) + ")");
    }

    String taking() {
      return "queue." + oneOf("take" + end() + "()", "poll" + end() + "(" + oneOf("", timeout(), timeout()) + ")");
    }

    String bulkRemoval() {
      return "bulk.retain(" + oldElement() + ")";
    }

    /** Here a waiting consumer is served after each element, so {@code addAll} can succeed where the JVM's fills up. */
    String bulkInsertion() {
      return queue.remainingCapacity() >= 2 ? "bulk.addAll(" + newElement() + "," + newElement() + ")" : "queue.add(" + newElement() + ")";
    }

    protected String nextCall(int thread) {
      if (random.nextInt(6) > 0) return random.nextInt(10) < producing ? insertion() : taking();
      return oneOf("queue.clear()", "queue.remove(" + oldElement() + ")", "queue.remove()", "queue.peek()",
          "bulk.drain(" + random.nextInt(4) + ")", "bulk.removeByIterator()", bulkRemoval(), bulkInsertion());
    }
  }

  static class OfLinkedBlockingQueue extends QueueSubject {
    protected List<Object> setUp() {
      int capacity = random.nextInt(1, 4);
      use(new LinkedBlockingQueue<>(capacity));
      return List.of(capacity);
    }
  }

  static class OfLinkedBlockingDeque extends QueueSubject {
    protected List<Object> setUp() {
      int capacity = random.nextInt(1, 4);
      use(new LinkedBlockingDeque<>(capacity));
      return List.of(capacity);
    }

    String end() {
      return oneOf("", "First", "Last");
    }
  }

  static class OfArrayBlockingQueue extends QueueSubject {
    boolean fair;

    protected List<Object> setUp() {
      int capacity = random.nextInt(1, 4);
      fair = random.nextBoolean();
      use(new ArrayBlockingQueue<>(capacity, fair));
      return List.of(capacity, fair);
    }

    /** The JVM's {@code retainAll} and {@code removeIf} leave a producer waiting although they have made room. */
    String bulkRemoval() {
      return queue.remainingCapacity() > 0 ? super.bulkRemoval() : "queue.clear()";
    }

    /** With a fair lock, the JVM's {@code addAll} waits after an element for the consumer that it woke. */
    String bulkInsertion() {
      return fair && queue.isEmpty() ? "queue.add(" + newElement() + ")" : super.bulkInsertion();
    }
  }

  static class OfPriorityBlockingQueue extends QueueSubject {
    protected List<Object> setUp() {
      use(new PriorityBlockingQueue<>());
      producing -= 2;
      return List.of();
    }

    String newElement() {
      return "" + random.nextInt(10);
    }

    String oldElement() {
      return newElement();
    }
  }

  /** An element whose delay stays the same. */
  record Alarm(int hours) implements Delayed {
    public long getDelay(TimeUnit unit) {
      return unit.convert(hours, TimeUnit.HOURS);
    }

    public int compareTo(Delayed other) {
      return hours - ((Alarm) other).hours;
    }

    public boolean equals(Object o) {
      return this == o;
    }
  }

  /** Its elements, {@code e0} and on, are due, or will be before a time-out of one day, or after it. */
  static class OfDelayQueue extends QueueSubject {
    protected List<Object> setUp() {
      use(new DelayQueue<Alarm>());
      producing = oneOf(3, 4, 5);
      List<Integer> hours = new ArrayList<>();
      for (int i = 0; i < 30; i++) hours.add(name("e" + i, new Alarm(oneOf(-2, -1, -1, 0, 0, 6, 12, 30, 48))).hours);
      return List.of(hours);
    }

    String newElement() {
      return "e" + elements++ % 30;
    }

    String oldElement() {
      return "e" + Math.floorMod(elements - random.nextInt(1, 4), 30);
    }
  }

  static class OfSynchronousQueue extends QueueSubject {
    protected List<Object> setUp() {
      boolean fair = random.nextBoolean();
      use(new SynchronousQueue<>(fair));
      return List.of(fair);
    }
  }

  static class OfLinkedTransferQueue extends QueueSubject {
    protected List<Object> setUp() {
      use(new LinkedTransferQueue<>());
      watch("queue.hasWaitingConsumer()", "queue.getWaitingConsumerCount()");
      return List.of();
    }

    String insertion() {
      if (random.nextInt(3) == 0) return super.insertion();
      String e = newElement();
      return "queue." + oneOf("transfer(" + e + ")", "tryTransfer(" + e + oneOf("", "," + timeout(), "," + timeout()) + ")");
    }
  }
}
