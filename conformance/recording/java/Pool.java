import java.util.*;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Distinct keys of one type, awkward ones first. The recording lists each pool once, so that a call can name
 * thousands of keys in a few bytes.
 */
record Pool(String name, List<Object> keys) {
  private static final int LARGE = 4096;
  private static final int SMALL = 256;

  static final List<Pool> SPREAD = List.of(
      of("ints", LARGE, i -> (i - 300) * (i % 5 == 0 ? 65_537 : 1), 0, -1, Integer.MAX_VALUE, Integer.MIN_VALUE, 1, 17),
      of("strings", LARGE, i -> Integer.toString(i * 7, 36), "", "__proto__", "\uffff", "\ud83d\ude00", "\u00e9", "Z",
          "10", "constructor"),
      of("longs", LARGE, i -> (i - 300L) * (i % 5 == 0 ? 10_000_000_000_000_001L : 1), 0L, -1L, Long.MAX_VALUE,
          Long.MIN_VALUE, 1L << 32, (1L << 53) + 1, 1L << 53),
      of("keys", LARGE, i -> new Key(i, i / 2)));

  /** The keys that a shared collection takes: all but the objects. */
  static final List<Pool> PRIMITIVE = SPREAD.stream().filter(pool -> !(pool.keys.getFirst() instanceof Key)).toList();

  /** Keys that share buckets: some only while the table is small, some at every size. */
  static final List<Pool> COLLIDING = List.of(
      of("multiples of 8", SMALL, i -> i * 8),
      of("multiples of 32", SMALL, i -> i * 32),
      of("mostly multiples of 16", SMALL, i -> i % 4 == 3 ? i : i * 16),
      of("colliding strings", SMALL, Pool::collidingString),
      of("colliding longs", SMALL, i -> ((long) i << 32) | (i ^ (i % 7 * 16))),
      of("colliding keys", SMALL, i -> new Key(i, i % 9 * 16 - 32)));

  static final Pool UNORDERED = of("tokens", SMALL, i -> new Token(i, i % 11 * 8));

  /** For the classes that hold only some kind of key, by that column of the table of classes. */
  static final Map<String, List<Pool>> SPECIAL = new TreeMap<>(Map.of(
      "delayed", List.of(of("delays", SMALL, i -> new Due(Due.NOW + (i % 2 == 0 ? -i : i)))),
      "identity", List.of(new Pool("twins", IntStream.range(0, SMALL).<Object>mapToObj(Twin::new).toList())),
      "enum", List.of(
          new Pool("letters", List.of((Object[]) Letter.values())),
          new Pool("ranks", List.of((Object[]) Rank.values())))));

  private static Pool of(String name, int size, IntFunction<Object> keyAt, Object... awkward) {
    Set<Object> keys = new LinkedHashSet<>(List.of(awkward));
    for (int i = 0; keys.size() < size; i++) keys.add(keyAt.apply(i));
    return new Pool(name, List.copyOf(keys));
  }

  /** "Aa" and "BB" have one hash code, and so do all joins of as many of them. */
  private static String collidingString(int i) {
    return Integer.toBinaryString(i / 4 + 1).replace("0", "Aa").replace("1", "BB") + "wxyz".charAt(i % 4);
  }

  static Object asJson() {
    List<Pool> all = new ArrayList<>(SPREAD);
    all.addAll(COLLIDING);
    all.add(UNORDERED);
    SPECIAL.values().forEach(all::addAll);
    return Json.object(all.stream().flatMap(pool -> Json.array(pool.name, pool.keys).stream()).toArray());
  }
}
