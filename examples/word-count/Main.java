import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;

/** Two workers take lines from one queue, and count their words into one map, in parallel. */
public class Main {
  static final int WORKERS = 2;
  static final String END = "";
  static final String[] TEXT = {
    "the queue hands each line to one worker",
    "each worker counts the words of the line",
    "the map holds the count of each word",
  };

  public static void main(String[] args) throws InterruptedException {
    var lines = new LinkedBlockingQueue<String>(100);
    var counts = new ConcurrentHashMap<String, Integer>();
    var letters = new AtomicLong();
    var done = new CountDownLatch(WORKERS);

    Runnable counter = () -> {
      try {
        for (String line = lines.take(); !line.equals(END); line = lines.take()) {
          for (String word : line.split(" ")) {
            counts.merge(word, 1, Integer::sum);
            letters.addAndGet(word.length());
          }
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } finally {
        done.countDown();
      }
    };
    for (int i = 0; i < WORKERS; i++) new Thread(counter).start();

    for (int i = 0; i < 30_000; i++) lines.put(TEXT[i % TEXT.length]);
    for (int i = 0; i < WORKERS; i++) lines.put(END);
    done.await();

    System.out.println(counts.size() + " different words, " + letters + " letters");
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue(Comparator.reverseOrder()).thenComparing(Map.Entry.comparingByKey()))
        .limit(5)
        .forEach(entry -> System.out.println(entry.getValue() + " " + entry.getKey()));
  }
}
