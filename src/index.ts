/**
 * The Java API: `java.util.concurrent`'s collections, and the `java.util` and `java.lang` around them.
 * @module java-util-concurrent
 */

export {
  ArrayIndexOutOfBoundsException,
  ClassCastException,
  ConcurrentModificationException,
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  InterruptedException,
  NoSuchElementException,
  NullPointerException,
  RuntimeException,
  UnsupportedOperationException,
} from "./core/exceptions.js";
export type { LongLike } from "./core/long.js";
export { Throwable } from "./core/Throwable.js";
export { Comparable, type NaturallyOrdered } from "./java/lang/Comparable.js";

export { AbstractCollection } from "./java/util/AbstractCollection.js";
export { AbstractList } from "./java/util/AbstractList.js";
export { AbstractMap } from "./java/util/AbstractMap.js";
export { AbstractQueue } from "./java/util/AbstractQueue.js";
export { AbstractSet } from "./java/util/AbstractSet.js";
export { ArrayDeque } from "./java/util/ArrayDeque.js";
export { ArrayList } from "./java/util/ArrayList.js";
export { Arrays } from "./java/util/Arrays.js";
export { Collection } from "./java/util/Collection.js";
export { Collections, type RandomSource } from "./java/util/Collections.js";
export { Comparator, type ComparatorLike } from "./java/util/Comparator.js";
export { Deque } from "./java/util/Deque.js";
export { DoubleSummaryStatistics } from "./java/util/DoubleSummaryStatistics.js";
export { Entry } from "./java/util/Entry.js";
export { Enumeration } from "./java/util/Enumeration.js";
export { HashMap } from "./java/util/HashMap.js";
export { HashSet } from "./java/util/HashSet.js";
export { IntSummaryStatistics } from "./java/util/IntSummaryStatistics.js";
export { Iterator, Iterator as JavaIterator } from "./java/util/Iterator.js";
export { LinkedHashMap } from "./java/util/LinkedHashMap.js";
export { LinkedHashSet } from "./java/util/LinkedHashSet.js";
export { LinkedList } from "./java/util/LinkedList.js";
export { List } from "./java/util/List.js";
export { ListIterator } from "./java/util/ListIterator.js";
export { LongSummaryStatistics } from "./java/util/LongSummaryStatistics.js";
export { Map, Map as JavaMap, type MapSource } from "./java/util/Map.js";
export { NavigableMap } from "./java/util/NavigableMap.js";
export { NavigableSet } from "./java/util/NavigableSet.js";
export { Objects } from "./java/util/Objects.js";
export { Optional } from "./java/util/Optional.js";
export { OptionalDouble } from "./java/util/OptionalDouble.js";
export { OptionalInt } from "./java/util/OptionalInt.js";
export { OptionalLong } from "./java/util/OptionalLong.js";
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
export type { WaitOptions } from "./waiting/WaitOptions.js";

export type { BaseStream, Sink, StreamBuilder } from "./java/util/stream/BaseStream.js";
export { Collector, type InferredCollector } from "./java/util/stream/Collector.js";
export { Collectors } from "./java/util/stream/Collectors.js";
export { DoubleStream } from "./java/util/stream/DoubleStream.js";
export { IntStream } from "./java/util/stream/IntStream.js";
export { LongStream } from "./java/util/stream/LongStream.js";
export type { IntegerStreamFactory, NumberStream, NumberStreamFactory } from "./java/util/stream/NumberStream.js";
export { Stream } from "./java/util/stream/Stream.js";
export { StreamSupport } from "./java/util/stream/StreamSupport.js";

export * from "./exports/threads.js";
export * from "./exports/executors.js";
export * from "./exports/queues.js";
export * from "./exports/util.js";
export * from "./exports/collections.js";
export * from "./exports/streams.js";
