import java.util.*;

/** For each Abstract* base, the least subclass that can be changed; ../minimal.ts has the same. */
public final class Minimal {
  static final List<Class<?>> ALL =
      List.of(OfCollection.class, OfSet.class, OfQueue.class, OfList.class, OfSequentialList.class, OfMap.class);

  public static class OfCollection extends AbstractCollection<Object> {
    private final Collection<Object> items = new ArrayList<>();

    public Iterator<Object> iterator() { return items.iterator(); }
    public int size() { return items.size(); }
    public boolean add(Object element) { return items.add(element); }
  }

  public static class OfSet extends AbstractSet<Object> {
    private final Set<Object> items = new LinkedHashSet<>();

    public Iterator<Object> iterator() { return items.iterator(); }
    public int size() { return items.size(); }
    public boolean add(Object element) { return items.add(element); }
  }

  public static class OfQueue extends AbstractQueue<Object> {
    private final Queue<Object> items = new LinkedList<>();

    public Iterator<Object> iterator() { return items.iterator(); }
    public int size() { return items.size(); }
    public boolean offer(Object element) { return items.offer(element); }
    public Object poll() { return items.poll(); }
    public Object peek() { return items.peek(); }
  }

  public static class OfList extends AbstractList<Object> {
    private final List<Object> items = new ArrayList<>();

    public Object get(int index) { return items.get(index); }
    public int size() { return items.size(); }
    public Object set(int index, Object element) { return items.set(index, element); }

    public void add(int index, Object element) {
      items.add(index, element);
      modCount++;
    }

    public Object remove(int index) {
      Object removed = items.remove(index);
      modCount++;
      return removed;
    }
  }

  public static class OfSequentialList extends AbstractSequentialList<Object> {
    private final List<Object> items = new LinkedList<>();

    public ListIterator<Object> listIterator(int index) { return items.listIterator(index); }
    public int size() { return items.size(); }
  }

  public static class OfMap extends AbstractMap<Object, Object> {
    private final Map<Object, Object> items = new LinkedHashMap<>();

    public Set<Map.Entry<Object, Object>> entrySet() { return items.entrySet(); }
    public Object put(Object key, Object value) { return items.put(key, value); }
  }
}
