import java.util.*;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/** Chooses arguments for any method, from its parameter types and its name: mostly good ones, some bad. */
final class Arguments {
  private final Dice dice;
  private final Elements elements;
  private final Containers containers;
  private final Callbacks callbacks;
  private final List<Handle> handles;

  Arguments(Dice dice, Subject subject, Elements elements, List<Handle> handles) {
    this.dice = dice;
    this.elements = elements;
    this.handles = handles;
    containers = new Containers(dice, subject);
    callbacks = new Callbacks(dice, elements);
  }

  /** @param meddling a call for the callback to make, or null */
  Call complete(Call call, Call meddling) {
    for (Class<?> type : call.member.getParameterTypes()) call.args.add(argument(call, type, meddling));
    if (call.is("sub(List|Set|Map)") && dice.percent(90)) orderBounds(call);
    call.meddles = meddling != null;
    return call;
  }

  /** The argument of an addAll or putAll that brings in about `count` keys. */
  Arg bulk(Handle root, int count) {
    Arg keys = elements.run(count);
    return root.is(Map.class) ? containers.map(elements.entriesOf(keys)) : containers.collection(keys);
  }

  private Arg argument(Call call, Class<?> type, Call meddling) {
    if (type == Object.class || type == Enum.class || type == Delayed.class) return object(call);
    if (type == int.class) return Arg.of(integer(call));
    if (type == long.class) return longInteger(call);
    if (type == boolean.class) return Arg.of(dice.percent(50));
    if (type == double.class) return Arg.of(2.5);
    if (type == float.class) return Arg.of(loadFactor());
    if (type == Comparator.class) return containers.comparator();
    if (type != Enum[].class && dice.percent(3)) return Arg.NULL;
    if (type == TimeUnit.class) return timeUnit();
    if (type == Class.class) return enumClass();
    if (type == Enum[].class) return moreConstants();
    if (type == EnumSet.class || type == EnumMap.class) return existingOrNull(call, type);
    if (type == Object[].class) return array(call);
    if (type == IntFunction.class) return Arg.tagged((IntFunction<Object[]>) Object[]::new, "arrayMaker");
    if (type == Collection.class || type == Map.class) return container(call, type);
    if (type == SortedSet.class || type == SortedMap.class || type == PriorityQueue.class) return sorted(call, type);
    return callbacks.function(type, call, meddling);
  }

  private Arg object(Call call) {
    Handle target = call.target;
    if (call.is("equals")) return rival(call);
    if (call.is("compare")) return Arg.of(target.role == Handle.Role.ENTRY ? plainEntry() : elements.freshKey());
    if (call.is("setValue")) return Arg.of(elements.value());
    if (call.is("(head|tail|sub)(Set|Map)")) return Arg.of(elements.likelyKey(target));
    if (!call.on(Map.class)) return Arg.of(elements.element(target));
    boolean isKey = call.args.isEmpty() && !call.is("containsValue|contains|keySet");
    return Arg.of(isKey ? elements.key(target) : elements.value());
  }

  private Object plainEntry() {
    return new AbstractMap.SimpleEntry<>(elements.freshKey(), 0);
  }

  /** Something to compare with the target: often a copy of it. */
  private Arg rival(Call call) {
    Handle target = call.target;
    if (dice.percent(15)) return dice.oneOf(Arg.NULL, Arg.of(target), Arg.of(elements.freshKey()));
    if (target.object instanceof Map.Entry<?, ?> entry) {
      return Arg.of(new AbstractMap.SimpleEntry<>(entry.getKey(), dice.oneOf(entry.getValue(), elements.value())));
    }
    boolean isMap = target.is(Map.class);
    if (target.size() > 20 || dice.percent(25)) return container(call, isMap ? Map.class : Collection.class);

    List<Object> copy = isMap ? target.copyOf(((Map<?, ?>) target.object).entrySet()) : target.elements();
    copy.replaceAll(item -> item instanceof Map.Entry<?, ?> entry ? new AbstractMap.SimpleEntry<>(entry) : item);
    if (dice.percent(30)) Collections.reverse(copy);
    if (!copy.isEmpty() && dice.percent(25)) copy.set(0, isMap ? elements.entry(target) : elements.element(target));
    if (isMap) return containers.map(Elements.array(copy));
    boolean asSet = target.is(Set.class) ? dice.percent(90) : dice.percent(10);
    return Containers.filled(asSet ? new LinkedHashSet<>() : new ArrayList<>(), Elements.array(copy));
  }

  private int integer(Call call) {
    if (call.target == null) return capacity(call);
    if (call.is("hasCharacteristics")) return dice.oneOf(0x1, 0x4, 0x10, 0x40, 0x100, 0x400, 0x1000, 0x4000, 0x50);
    if (call.is("reduce.*|drainTo|ensureCapacity")) return dice.oneOf(-1, 0, 1, 2, 3, 100);
    int size = call.target.size();
    return dice.percent(15) ? dice.oneOf(-1, 0, size - 1, size, size + 1) : dice.below(size + 1);
  }

  private int capacity(Call call) {
    if (dice.percent(6)) return -1;
    // The other blocking queues allocate their capacity at once.
    if (call.subject.name().startsWith("LinkedBlocking") && dice.percent(25)) return Integer.MAX_VALUE;
    if (call.args.isEmpty() && elements.range < 100 && dice.percent(2)) return 1 << 20;
    if (dice.percent(50)) return dice.oneOf(0, 1, 2, 3, 4, 6, 12, 13, 16, 24, 48, 64, 1000);
    return dice.below(elements.range + 8);
  }

  private float loadFactor() {
    if (dice.percent(8)) return dice.oneOf(0f, -1f, Float.NaN);
    if (elements.range < 100 && dice.percent(20)) return dice.oneOf(0.01f, 0.1f, 10f);
    return dice.oneOf(0.3f, 0.5f, 0.6f, 0.75f, 0.75f, 0.9f, 1f, 1.5f, 4f);
  }

  /** A time-out, a parallelism threshold or the basis of a reduction. */
  private Arg longInteger(Call call) {
    if (!call.blocks() && !call.args.isEmpty()) return Arg.of(7L);
    long amount = call.blocks() ? dice.oneOf(0, 0, -1, 5) : Omissions.SEQUENTIAL_THRESHOLD;
    return new Arg(amount, (int) amount);
  }

  private Arg timeUnit() {
    TimeUnit unit = dice.oneOf(TimeUnit.values());
    return Arg.tagged(unit, "TimeUnit", unit.name());
  }

  private Arg enumClass() {
    Class<?> type = elements.freshKey().getClass();
    return Arg.tagged(type, "enumClass", type.getName());
  }

  private Arg moreConstants() {
    List<?> constants = (List<?>) elements.few(null).value();
    return Arg.tagged(constants.toArray(new Enum<?>[0]), "varargs", constants);
  }

  private Arg existingOrNull(Call call, Class<?> type) {
    Handle existing = existing(call, type);
    return existing == null ? Arg.NULL : Arg.of(existing);
  }

  private Arg array(Call call) {
    List<Object> items = call.target == null
        ? new ArrayList<>((List<?>) elements.few(null).value())
        : Collections.nCopies(dice.oneOf(0, 3, Math.min(call.target.size() + dice.below(3), 20)), "old");
    return Arg.tagged(items.toArray(), "array", items);
  }

  private Arg container(Call call, Class<?> type) {
    Handle target = call.target;
    if (call.is("drainTo")) {
      return dice.percent(8) ? Arg.of(target) : Containers.filled(new ArrayList<>(), elements.few(null));
    }
    Handle existing = existing(call, type);
    if (existing != null) return Arg.of(existing);

    boolean ofKeys = target == null || target.role == Handle.Role.KEY;
    boolean isMap = type == Map.class;
    if (ofKeys && dice.percent(10)) return sorted(call, isMap ? SortedMap.class : SortedSet.class);
    Arg items = ofKeys && dice.percent(elements.range > 32 ? 70 : 35) ? someKeys() : elements.few(target);
    if (isMap) return containers.map(elements.entriesOf(items));
    Arg collection = containers.collection(items);
    // A JavaScript array stands in for a collection, but equals no list.
    return call.is("equals") && collection == items ? Containers.filled(new ArrayList<>(), items) : collection;
  }

  private Arg sorted(Call call, Class<?> type) {
    Handle existing = existing(call, type);
    if (existing != null) return Arg.of(existing);
    Arg keys = elements.freshKey() instanceof Comparable ? someKeys() : elements.run(0);
    return containers.sorted(type, type == SortedMap.class ? elements.entriesOf(keys) : keys);
  }

  private Arg someKeys() {
    return elements.run(dice.below(elements.range + 1));
  }

  /** Now and then, a collection or view that the scenario has made already. */
  private Handle existing(Call call, Class<?> type) {
    Handle.Role role = call.target == null ? Handle.Role.KEY : call.target.role;
    List<Handle> fit = handles.stream()
        .filter(handle -> handle.is(type) && handle.role == role && Omissions.allowsAsArgument(call, handle))
        .toList();
    return !fit.isEmpty() && dice.percent(call.target == null ? 60 : 20) ? dice.pick(fit) : null;
  }

  /** Puts the two ends of a range the right way round. */
  private static void orderBounds(Call call) {
    int upper = call.args.size() / 2;
    Object[] bounds = {call.args.getFirst().value(), call.args.get(upper).value()};
    try {
      Arrays.sort(bounds, Containers.comparatorOf(call.target.object));
    } catch (NullPointerException | ClassCastException _) {
      return; // Bad bounds have no right way round.
    }
    call.args.set(0, Arg.of(bounds[0]));
    call.args.set(upper, Arg.of(bounds[1]));
  }
}
