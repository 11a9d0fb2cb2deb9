/**
 * The Java API: `java.util.concurrent`, and the `java.util` and `java.lang` around it.
 * @module java-util-concurrent
 * @groupDescription java.util.concurrent
 * Concurrent and copy-on-write collections, blocking queues, executors, futures and synchronizers.
 * @groupDescription java.util.concurrent.locks
 * Locks and conditions, for code that must stay exclusive across an `await`.
 * @groupDescription java.util.concurrent.atomic
 * Atomic variables, arrays, adders and accumulators.
 * @groupDescription java.util
 * The collection interfaces and their plain classes, with comparators, optionals, random numbers and timers.
 * @groupDescription java.util.function
 * The functional interfaces, as function types: `f.apply(x)` becomes `f(x)`.
 * @groupDescription java.util.stream
 * Lazy streams of objects and numbers, and their collectors.
 * @groupDescription java.lang
 * Threads and monitors, records and enums, Java's number types, and the common exceptions.
 */

// java.lang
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
export { AssertionError } from "./java/lang/AssertionError.js";
export { Comparable, type NaturallyOrdered } from "./java/lang/Comparable.js";
export { Double } from "./java/lang/Double.js";
export { Enum, type EnumClass } from "./java/lang/Enum.js";
export {
  ArithmeticException,
  ArrayStoreException,
  NegativeArraySizeException,
  NumberFormatException,
} from "./java/lang/exceptions.js";
export { InheritableThreadLocal } from "./java/lang/InheritableThreadLocal.js";
export { Integer } from "./java/lang/Integer.js";
export { Long } from "./java/lang/Long.js";
export { Monitor } from "./java/lang/Monitor.js";
export { Record, Record as JavaRecord } from "./java/lang/Record.js";
export { runInThread } from "./java/lang/runInThread.js";
export { Runnable } from "./java/lang/Runnable.js";
export { synchronized } from "./java/lang/synchronized.js";
export { System } from "./java/lang/System.js";
export { Thread } from "./java/lang/Thread.js";
export { IllegalMonitorStateException, IllegalThreadStateException } from "./java/lang/threadExceptions.js";
export { ThreadLocal } from "./java/lang/ThreadLocal.js";
export { ThreadState } from "./java/lang/ThreadState.js";

// java.util
export { AbstractCollection } from "./java/util/AbstractCollection.js";
export { AbstractList } from "./java/util/AbstractList.js";
export { AbstractMap } from "./java/util/AbstractMap.js";
export { AbstractQueue } from "./java/util/AbstractQueue.js";
export { AbstractSequentialList } from "./java/util/AbstractSequentialList.js";
export { AbstractSet } from "./java/util/AbstractSet.js";
export { ArrayDeque } from "./java/util/ArrayDeque.js";
export { ArrayList } from "./java/util/ArrayList.js";
export { Arrays } from "./java/util/Arrays.js";
export { BitSet } from "./java/util/BitSet.js";
export { Collection } from "./java/util/Collection.js";
export { Collections, type RandomSource } from "./java/util/Collections.js";
export { Comparator, type ComparatorLike } from "./java/util/Comparator.js";
export { Deque } from "./java/util/Deque.js";
export { DoubleSummaryStatistics } from "./java/util/DoubleSummaryStatistics.js";
export { EmptyStackException } from "./java/util/EmptyStackException.js";
export { Entry } from "./java/util/Entry.js";
export { Enumeration } from "./java/util/Enumeration.js";
export { EnumMap } from "./java/util/EnumMap.js";
export { EnumSet } from "./java/util/EnumSet.js";
export { HashMap } from "./java/util/HashMap.js";
export { HashSet } from "./java/util/HashSet.js";
export { Hashtable } from "./java/util/Hashtable.js";
export { IdentityHashMap } from "./java/util/IdentityHashMap.js";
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
export type { PrimitiveArray, PrimitiveElement } from "./java/util/PrimitiveArray.js";
export type { PrimitiveIterator } from "./java/util/PrimitiveIterator.js";
export { PriorityQueue } from "./java/util/PriorityQueue.js";
export { Queue } from "./java/util/Queue.js";
export { Random } from "./java/util/Random.js";
export type { RandomGenerator } from "./java/util/random/RandomGenerator.js";
export { SequencedCollection } from "./java/util/SequencedCollection.js";
export { SequencedMap } from "./java/util/SequencedMap.js";
export { SequencedSet } from "./java/util/SequencedSet.js";
export { Set, Set as JavaSet } from "./java/util/Set.js";
export { SimpleEntry } from "./java/util/SimpleEntry.js";
export { SimpleImmutableEntry } from "./java/util/SimpleImmutableEntry.js";
export { SortedMap } from "./java/util/SortedMap.js";
export { SortedSet } from "./java/util/SortedSet.js";
export { Spliterator } from "./java/util/Spliterator.js";
export { SplittableRandom } from "./java/util/SplittableRandom.js";
export { Stack } from "./java/util/Stack.js";
export { StringJoiner } from "./java/util/StringJoiner.js";
export { Timer } from "./java/util/Timer.js";
export { TimerTask } from "./java/util/TimerTask.js";
export { TreeMap } from "./java/util/TreeMap.js";
export { TreeSet } from "./java/util/TreeSet.js";
export { UUID } from "./java/util/UUID.js";
export { Vector } from "./java/util/Vector.js";

// java.util.function
export type * from "./java/util/function/consumers.js";
export * from "./java/util/function/functions.js";
export { Function as JavaFunction } from "./java/util/function/functions.js";
export * from "./java/util/function/operators.js";
export * from "./java/util/function/predicates.js";
export type * from "./java/util/function/suppliers.js";

// java.util.stream
export type { BaseStream, Sink, StreamBuilder } from "./java/util/stream/BaseStream.js";
export { Collector, type InferredCollector } from "./java/util/stream/Collector.js";
export { Collectors } from "./java/util/stream/Collectors.js";
export { DoubleStream } from "./java/util/stream/DoubleStream.js";
export { IntStream } from "./java/util/stream/IntStream.js";
export { LongStream } from "./java/util/stream/LongStream.js";
export type { IntegerStreamFactory, NumberStream, NumberStreamFactory } from "./java/util/stream/NumberStream.js";
export { Stream } from "./java/util/stream/Stream.js";
export { StreamSupport } from "./java/util/stream/StreamSupport.js";

// java.util.concurrent
export { AbstractExecutorService } from "./java/util/concurrent/AbstractExecutorService.js";
export { ArrayBlockingQueue } from "./java/util/concurrent/ArrayBlockingQueue.js";
export { BlockingDeque } from "./java/util/concurrent/BlockingDeque.js";
export { BlockingQueue } from "./java/util/concurrent/BlockingQueue.js";
export { BrokenBarrierException } from "./java/util/concurrent/BrokenBarrierException.js";
export { Callable } from "./java/util/concurrent/Callable.js";
export { CompletableFuture } from "./java/util/concurrent/CompletableFuture.js";
export type { CompletionService } from "./java/util/concurrent/CompletionService.js";
export { CompletionStage } from "./java/util/concurrent/CompletionStage.js";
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
export { CountDownLatch } from "./java/util/concurrent/CountDownLatch.js";
export { CyclicBarrier } from "./java/util/concurrent/CyclicBarrier.js";
export { Delayed } from "./java/util/concurrent/Delayed.js";
export { DelayQueue } from "./java/util/concurrent/DelayQueue.js";
export { Exchanger } from "./java/util/concurrent/Exchanger.js";
export {
  CancellationException,
  CompletionException,
  ExecutionException,
  RejectedExecutionException,
} from "./java/util/concurrent/executionExceptions.js";
export { Executor, type ExecutorLike } from "./java/util/concurrent/Executor.js";
export { ExecutorCompletionService } from "./java/util/concurrent/ExecutorCompletionService.js";
export { Executors } from "./java/util/concurrent/Executors.js";
export { ExecutorService } from "./java/util/concurrent/ExecutorService.js";
export { Future } from "./java/util/concurrent/Future.js";
export { FutureState } from "./java/util/concurrent/FutureState.js";
export { FutureTask } from "./java/util/concurrent/FutureTask.js";
export { KeySetView } from "./java/util/concurrent/KeySetView.js";
export { LinkedBlockingDeque } from "./java/util/concurrent/LinkedBlockingDeque.js";
export { LinkedBlockingQueue } from "./java/util/concurrent/LinkedBlockingQueue.js";
export { LinkedTransferQueue } from "./java/util/concurrent/LinkedTransferQueue.js";
export { Phaser } from "./java/util/concurrent/Phaser.js";
export { PriorityBlockingQueue } from "./java/util/concurrent/PriorityBlockingQueue.js";
export type {
  RejectedExecutionHandler,
  RejectedExecutionHandlerLike,
} from "./java/util/concurrent/RejectedExecutionHandler.js";
export { RunnableFuture } from "./java/util/concurrent/RunnableFuture.js";
export { RunnableScheduledFuture } from "./java/util/concurrent/RunnableScheduledFuture.js";
export { ScheduledExecutorService } from "./java/util/concurrent/ScheduledExecutorService.js";
export { ScheduledFuture } from "./java/util/concurrent/ScheduledFuture.js";
export { ScheduledThreadPoolExecutor } from "./java/util/concurrent/ScheduledThreadPoolExecutor.js";
export { Semaphore } from "./java/util/concurrent/Semaphore.js";
export { SynchronousQueue } from "./java/util/concurrent/SynchronousQueue.js";
export type { ThreadFactory, ThreadFactoryLike } from "./java/util/concurrent/ThreadFactory.js";
export { ThreadLocalRandom } from "./java/util/concurrent/ThreadLocalRandom.js";
export { ThreadPoolExecutor } from "./java/util/concurrent/ThreadPoolExecutor.js";
export { TimeoutException } from "./java/util/concurrent/TimeoutException.js";
export { TimeUnit } from "./java/util/concurrent/TimeUnit.js";
export { TransferQueue } from "./java/util/concurrent/TransferQueue.js";
export type { WaitOptions } from "./waiting/WaitOptions.js";

// java.util.concurrent.atomic
export { AtomicBoolean } from "./java/util/concurrent/atomic/AtomicBoolean.js";
export { AtomicInteger } from "./java/util/concurrent/atomic/AtomicInteger.js";
export { AtomicIntegerArray } from "./java/util/concurrent/atomic/AtomicIntegerArray.js";
export { AtomicLong } from "./java/util/concurrent/atomic/AtomicLong.js";
export { AtomicLongArray } from "./java/util/concurrent/atomic/AtomicLongArray.js";
export { AtomicMarkableReference } from "./java/util/concurrent/atomic/AtomicMarkableReference.js";
export { AtomicReference } from "./java/util/concurrent/atomic/AtomicReference.js";
export { AtomicReferenceArray } from "./java/util/concurrent/atomic/AtomicReferenceArray.js";
export { AtomicStampedReference } from "./java/util/concurrent/atomic/AtomicStampedReference.js";
export { DoubleAccumulator } from "./java/util/concurrent/atomic/DoubleAccumulator.js";
export { DoubleAdder } from "./java/util/concurrent/atomic/DoubleAdder.js";
export { LongAccumulator } from "./java/util/concurrent/atomic/LongAccumulator.js";
export { LongAdder } from "./java/util/concurrent/atomic/LongAdder.js";

// java.util.concurrent.locks
export { Condition } from "./java/util/concurrent/locks/Condition.js";
export { Lock } from "./java/util/concurrent/locks/Lock.js";
export { LockSupport } from "./java/util/concurrent/locks/LockSupport.js";
export { ReadLock } from "./java/util/concurrent/locks/ReadLock.js";
export { ReadWriteLock } from "./java/util/concurrent/locks/ReadWriteLock.js";
export { ReentrantLock } from "./java/util/concurrent/locks/ReentrantLock.js";
export { ReentrantReadWriteLock } from "./java/util/concurrent/locks/ReentrantReadWriteLock.js";
export { WriteLock } from "./java/util/concurrent/locks/WriteLock.js";
