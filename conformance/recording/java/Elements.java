import java.util.*;

/** Chooses the keys, values and entries of one scenario, singly and by the collection. */
final class Elements {
  static final List<Object> VALUES = List.of(0, 1, 2, 3, "", "v", false);

  private final Dice dice;
  private final Subject subject;
  private final Pool pool;
  /** The scenario's keys are the `range` keys of the pool from `offset` on. */
  private final int offset;
  final int range;
  private final double nullPercent;

  /** @param largeRange the count of keys, a power of two; or 0 for some small count */
  Elements(Dice dice, Subject subject, int largeRange) {
    this.dice = dice;
    this.subject = subject;
    List<Pool> special = subject.isShared() ? Pool.PRIMITIVE : Pool.SPECIAL.get(subject.row().elements());
    boolean collide = special == null && largeRange == 0 && subject.hashesKeys() && dice.percent(55);
    if (collide) pool = dice.percent(12) ? Pool.UNORDERED : dice.pick(Pool.COLLIDING);
    else pool = dice.pick(special == null ? Pool.SPREAD : special);
    int wanted = largeRange;
    if (wanted == 0) wanted = collide ? dice.oneOf(16, 32, 64, 128) : dice.oneOf(4, 8, 8, 16, 16, 32, 32, 256);
    range = Math.min(wanted, Integer.highestOneBit(pool.keys().size()));
    offset = dice.percent(40) ? 0 : dice.below(pool.keys().size() - range + 1);
    nullPercent = dice.oneOf(0, 4, 10);
  }

  Object freshKey() {
    return pool.keys().get(offset + dice.below(range));
  }

  Object value() {
    return dice.percent(nullPercent) ? null : dice.pick(VALUES);
  }

  /** A key, now and then of another type than the rest. */
  Object key(Handle near) {
    boolean foreign = near != null && dice.percent(2) && Omissions.allowsForeignKey(subject, near);
    return foreign ? foreignKey() : likelyKey(near);
  }

  /** A key: often one that `near` holds, now and then null. */
  Object likelyKey(Handle near) {
    if (dice.percent(nullPercent)) return null;
    if (near == null) return freshKey();
    List<Object> held = near.role == Handle.Role.KEY && dice.percent(40) ? near.elements() : List.of();
    return held.isEmpty() ? freshKey() : dice.pick(held);
  }

  private Object foreignKey() {
    if (subject.holdsEnums()) return pool.keys().getFirst() instanceof Letter ? Rank.r1 : Letter.b;
    Object primitive = pool.keys().getFirst() instanceof String ? (Object) 7 : "7";
    return dice.oneOf(subject.isShared() ? (Object) true : new Token(-1, 5), primitive);
  }

  /** Something to add to `near`, or to look for in it. */
  Object element(Handle near) {
    return switch (near == null ? Handle.Role.KEY : near.role) {
      case KEY -> key(near);
      case VALUE -> value();
      case ENTRY -> dice.percent(8) ? dice.oneOf(null, freshKey()) : entry(near);
    };
  }

  Map.Entry<Object, Object> entry(Handle near) {
    List<Object> held = near.role == Handle.Role.ENTRY && dice.percent(60) ? near.elements() : List.of();
    if (held.isEmpty()) return new AbstractMap.SimpleEntry<>(key(near), value());
    return new AbstractMap.SimpleEntry<>((Map.Entry<?, ?>) dice.pick(held));
  }

  /** A few elements, spelled out. */
  Arg few(Handle near) {
    List<Object> items = new ArrayList<>();
    for (int n = dice.below(6); n > 0; n--) items.add(element(near));
    return array(items);
  }

  /** Up to `range` distinct keys, in the pool's order or scattered. */
  Arg run(int count) {
    int start = dice.below(range);
    int stride = dice.oneOf(1, range - 1, dice.below(range) | 1);
    List<Object> keys = new ArrayList<>();
    for (int i = 0; i < count; i++) keys.add(pool.keys().get(offset + (start + i * stride) % range));
    return Arg.tagged(keys, "run", pool.name(), offset, range, start, stride, count);
  }

  /** Pairs each key with the values in turn. */
  Arg entriesOf(Arg keys) {
    List<Object> values = Json.array(value(), value(), value());
    List<Object> entries = new ArrayList<>();
    for (Object key : (List<?>) keys.value()) {
      entries.add(new AbstractMap.SimpleEntry<>(key, values.get(entries.size() % values.size())));
    }
    return Arg.tagged(entries, "entries", keys.json(), values);
  }

  static Arg array(List<Object> items) {
    return Arg.tagged(items, "array", items);
  }
}
