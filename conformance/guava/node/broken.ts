// Subclasses with one deliberate fault each. Every run has to catch all of them, which shows that the bridge can fail.
// Java has a ready answer of its own for the last two methods, so they also show that it is not used.
import { ConcurrentSkipListMap, CopyOnWriteArrayList, CopyOnWriteArraySet } from "java-util-concurrent";

export class ListWithBrokenLastIndexOf<E> extends CopyOnWriteArrayList<E> {
  override lastIndexOf(element: E): number {
    return this.indexOf(element);
  }
}

export class SetWithBrokenHashCode<E> extends CopyOnWriteArraySet<E> {
  override hashCode(): number {
    return super.hashCode() ^ 1;
  }
}

export class MapWithBrokenGetOrDefault<K, V> extends ConcurrentSkipListMap<K, V> {
  override getOrDefault(key: K): V {
    return this.get(key)!;
  }
}
