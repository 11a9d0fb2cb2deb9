import static java.util.Objects.requireNonNull;

import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Answers for ConcurrentLinkedHashMap, which the JDK lacks: a LinkedHashMap that refuses the arguments that
 * ConcurrentHashMap refuses, and drops its eldest mapping when over a bound.
 */
public final class LinkedMapOracle extends LinkedHashMap<Object, Object> implements LinkedMapApi {
  private int maxCapacity;

  public LinkedMapOracle() {}

  public LinkedMapOracle(Map<?, ?> source) {
    putAll(source);
  }

  public LinkedMapOracle(int capacity) {
    this(capacity, 0.75f);
  }

  public LinkedMapOracle(int capacity, float loadFactor) {
    this(capacity, loadFactor, 1);
  }

  public LinkedMapOracle(int capacity, float loadFactor, int concurrencyLevel) {
    this(capacity, loadFactor, concurrencyLevel, 0);
  }

  public LinkedMapOracle(int capacity, float loadFactor, int concurrencyLevel, int maxCapacity) {
    new ConcurrentHashMap<>(capacity, loadFactor, concurrencyLevel); // For its checks.
    if (maxCapacity < 0) throw new IllegalArgumentException();
    this.maxCapacity = maxCapacity;
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
    return maxCapacity > 0 && size() > maxCapacity;
  }

  public Set<Object> descendingKeySet() { return reversed().keySet(); }
  public Collection<Object> descendingValues() { return reversed().values(); }
  public Set<Map.Entry<Object, Object>> descendingEntrySet() { return reversed().entrySet(); }

  public boolean containsKey(Object k) { return super.containsKey(requireNonNull(k)); }
  public boolean containsValue(Object v) { return super.containsValue(requireNonNull(v)); }
  public Object get(Object k) { return super.get(requireNonNull(k)); }
  public Object getOrDefault(Object k, Object v) { return super.getOrDefault(requireNonNull(k), v); }
  public Object put(Object k, Object v) { return super.put(requireNonNull(k), requireNonNull(v)); }
  public void putAll(Map<?, ?> source) { source.forEach(this::put); }
  public Object putIfAbsent(Object k, Object v) { return super.putIfAbsent(requireNonNull(k), requireNonNull(v)); }
  public Object remove(Object k) { return super.remove(requireNonNull(k)); }
  public boolean remove(Object k, Object v) { return super.remove(requireNonNull(k), v); }
  public Object replace(Object k, Object v) { return super.replace(requireNonNull(k), requireNonNull(v)); }

  public boolean replace(Object k, Object expected, Object v) {
    return super.replace(requireNonNull(k), requireNonNull(expected), requireNonNull(v));
  }

  public void replaceAll(BiFunction<Object, Object, ?> f) {
    requireNonNull(f);
    super.replaceAll((k, v) -> requireNonNull(f.apply(k, v)));
  }

  public Object compute(Object k, BiFunction<Object, Object, ?> f) {
    return super.compute(requireNonNull(k), f);
  }

  public Object computeIfAbsent(Object k, Function<Object, ?> f) {
    return super.computeIfAbsent(requireNonNull(k), f);
  }

  public Object computeIfPresent(Object k, BiFunction<Object, Object, ?> f) {
    return super.computeIfPresent(requireNonNull(k), f);
  }

  public Object merge(Object k, Object v, BiFunction<Object, Object, ?> f) {
    return super.merge(requireNonNull(k), v, f);
  }
}
