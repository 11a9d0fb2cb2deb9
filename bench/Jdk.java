import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;

/** The basic map cases on a real JDK class, given by name. Prints ns an operation as JSON. */
public class Jdk {
  static final int COUNT = 100_000;
  static final long SUM = (long) COUNT * (COUNT - 1) / 2;
  static final StringJoiner results = new StringJoiner(",", "{", "}");
  static Class<?> type;

  public static void main(String[] args) throws Exception {
    type = Class.forName(args[0]);
    for (boolean warm : new boolean[] {false, true}) {
      run("integers", Jdk::scatter, warm);
      run("strings", i -> "key-" + Integer.toString(scatter(i), 36), warm);
    }
    System.out.println(results);
  }

  /** The keys of keys.js. */
  static int scatter(int index) {
    int mask = (1 << 30) - 1;
    int x = (index + 1) * 0x2c1b3c6d & mask;
    x = (x ^ x >>> 15) * 0x297a2d39 & mask;
    return x ^ x >>> 14;
  }

  static void run(String label, IntFunction<Object> keyAt, boolean report) throws Exception {
    List<Object> keys = new ArrayList<>();
    List<Object> absent = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      keys.add(keyAt.apply(i));
      absent.add(keyAt.apply(COUNT + i));
    }
    List<Object> lookups = new ArrayList<>(keys);
    Collections.shuffle(lookups, new Random(1));

    int rounds = 7;
    double[][] nanos = new double[5][rounds];
    for (int round = 0; round < rounds; round++) {
      @SuppressWarnings("unchecked")
      Map<Object, Integer> map = (Map<Object, Integer>) type.getConstructor().newInstance();
      nanos[0][round] = time(map, COUNT, m -> {
        for (int i = 0; i < COUNT; i++) m.put(keys.get(i), i);
        return m.size();
      });
      nanos[1][round] = time(map, SUM, m -> {
        long sum = 0;
        for (Object key : lookups) sum += m.get(key);
        return sum;
      });
      nanos[2][round] = time(map, SUM, m -> {
        long[] sum = {0};
        m.forEach((key, value) -> sum[0] += value);
        return sum[0];
      });
      if (map instanceof NavigableMap<Object, Integer> sorted) {
        long floors = absent.stream().filter(key -> !sorted.headMap(key).isEmpty()).count();
        nanos[3][round] = time(map, floors, m -> {
          long found = 0;
          for (Object key : absent) if (sorted.floorKey(key) != null) found++;
          return found;
        });
      }
      nanos[4][round] = time(map, 0, m -> {
        for (Object key : lookups) m.remove(key);
        return m.size();
      });
    }
    String[] names = {"put", "get", "forEach", "floorKey", "remove"};
    for (int i = 0; i < names.length; i++) {
      Arrays.sort(nanos[i]);
      if (report && nanos[i][0] > 0) results.add("\"" + names[i] + ", " + label + "\":" + nanos[i][rounds / 2]);
    }
  }

  static double time(Map<Object, Integer> map, long expected, ToLongFunction<Map<Object, Integer>> work) {
    long start = System.nanoTime();
    long result = work.applyAsLong(map);
    double nanos = (double) (System.nanoTime() - start) / COUNT;
    if (result != expected) throw new AssertionError("got " + result + ", expected " + expected);
    return nanos;
  }
}
