package suites;

import com.google.common.collect.testing.Helpers;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestCollectionGenerator;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestQueueGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.TestSortedMapGenerator;
import com.google.common.collect.testing.TestSortedSetGenerator;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;

/** Guava's generator interfaces, over any kind of element and a function that makes the collection. */
@SuppressWarnings({"rawtypes", "unchecked"})
final class Generators {
  private Generators() {}

  static class OfCollection implements TestCollectionGenerator<Object> {
    final Elements elements;
    private final Function<Object[], Object> make;

    OfCollection(Elements elements, Function<Object[], Object> make) {
      this.elements = elements;
      this.make = make;
    }

    @Override public Collection<Object> create(Object... contents) { return (Collection) make.apply(contents); }
    @Override public SampleElements<Object> samples() { return elements.samples(); }
    @Override public Object[] createArray(int length) { return elements.newArray(length); }

    @Override
    public Iterable<Object> order(List<Object> insertionOrder) {
      if (elements.type().isEnum()) insertionOrder.sort(null);
      return insertionOrder;
    }
  }

  static final class OfList extends OfCollection implements TestListGenerator<Object> {
    OfList(Elements elements, Function<Object[], Object> make) { super(elements, make); }

    @Override public List<Object> create(Object... contents) { return (List) super.create(contents); }
  }

  static final class OfQueue extends OfCollection implements TestQueueGenerator<Object> {
    OfQueue(Elements elements, Function<Object[], Object> make) { super(elements, make); }

    @Override public Queue<Object> create(Object... contents) { return (Queue) super.create(contents); }
  }

  static class OfSet extends OfCollection implements TestSetGenerator<Object> {
    OfSet(Elements elements, Function<Object[], Object> make) { super(elements, make); }

    @Override public Set<Object> create(Object... contents) { return (Set) super.create(contents); }
  }

  static final class OfSortedSet extends OfSet implements TestSortedSetGenerator<Object> {
    OfSortedSet(Elements elements, Function<Object[], Object> make) { super(elements, make); }

    @Override public SortedSet<Object> create(Object... contents) { return (SortedSet) super.create(contents); }
    @Override public Object belowSamplesLesser() { return elements.outside().get(0); }
    @Override public Object belowSamplesGreater() { return elements.outside().get(1); }
    @Override public Object aboveSamplesLesser() { return elements.outside().get(2); }
    @Override public Object aboveSamplesGreater() { return elements.outside().get(3); }

    @Override
    public Iterable<Object> order(List<Object> insertionOrder) {
      insertionOrder.sort(null);
      return insertionOrder;
    }
  }

  /** The keys are the elements; the values are strings, in another order than their keys. */
  static class OfMap implements TestMapGenerator<Object, Object> {
    final Elements keys;
    private final Function<Object[], Object> make;

    OfMap(Elements keys, Function<Object[], Object> make) {
      this.keys = keys;
      this.make = make;
    }

    @Override public Map<Object, Object> create(Object... entries) { return (Map) make.apply(entries); }
    @Override public Entry<Object, Object>[] createArray(int length) { return new Entry[length]; }
    @Override public Object[] createKeyArray(int length) { return keys.newArray(length); }
    @Override public Object[] createValueArray(int length) { return new String[length]; }

    @Override
    public Iterable<Entry<Object, Object>> order(List<Entry<Object, Object>> inserted) {
      if (keys.type().isEnum()) inserted.sort(Helpers.entryComparator(null));
      return inserted;
    }

    @Override
    public SampleElements<Entry<Object, Object>> samples() {
      return SampleElements.mapEntries(keys.samples(), new SampleElements<>("north", "west", "east", "up", "down"));
    }
  }

  static final class OfSortedMap extends OfMap implements TestSortedMapGenerator<Object, Object> {
    OfSortedMap(Elements keys, Function<Object[], Object> make) { super(keys, make); }

    @Override public SortedMap<Object, Object> create(Object... entries) { return (SortedMap) super.create(entries); }
    @Override public Entry<Object, Object> belowSamplesLesser() { return outside(0); }
    @Override public Entry<Object, Object> belowSamplesGreater() { return outside(1); }
    @Override public Entry<Object, Object> aboveSamplesLesser() { return outside(2); }
    @Override public Entry<Object, Object> aboveSamplesGreater() { return outside(3); }

    @Override
    public Iterable<Entry<Object, Object>> order(List<Entry<Object, Object>> inserted) {
      inserted.sort(Helpers.entryComparator(null));
      return inserted;
    }

    private Entry<Object, Object> outside(int index) {
      return Helpers.mapEntry(keys.outside().get(index), "outside " + index);
    }
  }
}
