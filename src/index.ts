/**
 * The Java API: `java.util.concurrent`'s collections, and the `java.util` and `java.lang` around them.
 * @module java-util-concurrent
 */

export { ArrayIndexOutOfBoundsException } from "./java/lang/ArrayIndexOutOfBoundsException.js";
export { ClassCastException } from "./java/lang/ClassCastException.js";
export type { Comparable, NaturallyOrdered } from "./java/lang/Comparable.js";
export { Exception } from "./java/lang/Exception.js";
export { IllegalArgumentException } from "./java/lang/IllegalArgumentException.js";
export { IllegalStateException } from "./java/lang/IllegalStateException.js";
export { IndexOutOfBoundsException } from "./java/lang/IndexOutOfBoundsException.js";
export { InterruptedException } from "./java/lang/InterruptedException.js";
export { NullPointerException } from "./java/lang/NullPointerException.js";
export { RuntimeException } from "./java/lang/RuntimeException.js";
export { Throwable } from "./java/lang/Throwable.js";
export { UnsupportedOperationException } from "./java/lang/UnsupportedOperationException.js";

export { AbstractCollection } from "./java/util/AbstractCollection.js";
export { AbstractList } from "./java/util/AbstractList.js";
export { AbstractMap } from "./java/util/AbstractMap.js";
export { AbstractQueue } from "./java/util/AbstractQueue.js";
export { AbstractSet } from "./java/util/AbstractSet.js";
export { ArrayDeque } from "./java/util/ArrayDeque.js";
export { ArrayList } from "./java/util/ArrayList.js";
export { Collection } from "./java/util/Collection.js";
export { Comparator, type ComparatorLike } from "./java/util/Comparator.js";
export { ConcurrentModificationException } from "./java/util/ConcurrentModificationException.js";
export { Deque } from "./java/util/Deque.js";
export { Entry } from "./java/util/Entry.js";
export type { Enumeration } from "./java/util/Enumeration.js";
export { HashMap } from "./java/util/HashMap.js";
export { HashSet } from "./java/util/HashSet.js";
export { Iterator, Iterator as JavaIterator } from "./java/util/Iterator.js";
export { LinkedHashMap } from "./java/util/LinkedHashMap.js";
export { LinkedHashSet } from "./java/util/LinkedHashSet.js";
export { LinkedList } from "./java/util/LinkedList.js";
export { List } from "./java/util/List.js";
export { ListIterator } from "./java/util/ListIterator.js";
export { Map, Map as JavaMap, type MapSource } from "./java/util/Map.js";
export { NavigableMap } from "./java/util/NavigableMap.js";
export { NavigableSet } from "./java/util/NavigableSet.js";
export { NoSuchElementException } from "./java/util/NoSuchElementException.js";
export { Objects } from "./java/util/Objects.js";
export { PriorityQueue } from "./java/util/PriorityQueue.js";
export { Queue } from "./java/util/Queue.js";
export { SequencedCollection } from "./java/util/SequencedCollection.js";
export { SequencedMap } from "./java/util/SequencedMap.js";
export { SequencedSet } from "./java/util/SequencedSet.js";
export { Set, Set as JavaSet } from "./java/util/Set.js";
export { SimpleEntry } from "./java/util/SimpleEntry.js";
export { SimpleImmutableEntry } from "./java/util/SimpleImmutableEntry.js";
export { SortedMap } from "./java/util/SortedMap.js";
export { SortedSet } from "./java/util/SortedSet.js";
export { Spliterator } from "./java/util/Spliterator.js";
export { TreeMap } from "./java/util/TreeMap.js";
export { TreeSet } from "./java/util/TreeSet.js";

export { BlockingDeque } from "./java/util/concurrent/BlockingDeque.js";
export { BlockingQueue } from "./java/util/concurrent/BlockingQueue.js";
export { ConcurrentHashMap } from "./java/util/concurrent/ConcurrentHashMap.js";
export { ConcurrentLinkedDeque } from "./java/util/concurrent/ConcurrentLinkedDeque.js";
export { ConcurrentLinkedHashMap } from "./java/util/concurrent/ConcurrentLinkedHashMap.js";
export { ConcurrentLinkedQueue } from "./java/util/concurrent/ConcurrentLinkedQueue.js";
export { ConcurrentMap } from "./java/util/concurrent/ConcurrentMap.js";
export { ConcurrentNavigableMap } from "./java/util/concurrent/ConcurrentNavigableMap.js";
export { ConcurrentSkipListMap } from "./java/util/concurrent/ConcurrentSkipListMap.js";
export { ConcurrentSkipListSet } from "./java/util/concurrent/ConcurrentSkipListSet.js";
export { CopyOnWriteArrayList } from "./java/util/concurrent/CopyOnWriteArrayList.js";
export { CopyOnWriteArrayNavigableSet } from "./java/util/concurrent/CopyOnWriteArrayNavigableSet.js";
export { CopyOnWriteArraySet } from "./java/util/concurrent/CopyOnWriteArraySet.js";
export { KeySetView } from "./java/util/concurrent/KeySetView.js";
export { LinkedBlockingDeque } from "./java/util/concurrent/LinkedBlockingDeque.js";
export { LinkedBlockingQueue } from "./java/util/concurrent/LinkedBlockingQueue.js";
export { TimeUnit } from "./java/util/concurrent/TimeUnit.js";
export type { WaitOptions } from "./java/util/concurrent/WaitOptions.js";
