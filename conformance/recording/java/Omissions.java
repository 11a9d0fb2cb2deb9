import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.*;
import java.util.concurrent.*;

/**
 * All that the recording leaves out. Each rule gives its reason: the Javadoc leaves the matter [undefined], the
 * package differs by [design], or the JDK [contradicts] its own Javadoc or [corrupts] its data.
 */
final class Omissions {
  /** [undefined] The order of a bulk operation that runs in parallel. */
  static final int SEQUENTIAL_THRESHOLD = 1_000_000;

  /** The methods that give a range or a reversed view. */
  private static final String DERIVED = "(head|tail|sub|descending).*(Set|Map)|subList|reversed";

  /** Whether the call is not made. */
  static boolean skips(Call call) {
    if (call.target == null) return needsStaticTypes(call);
    if (lacksMethod(call.subject, call.name)) return true;
    return call.blocks() && wouldWait(call) || isUndefined(call) || differsByDesign(call) || contradictsJavadoc(call);
  }

  /** [design] A shared collection is made empty and in natural order. Only the queue takes a number, its capacity. */
  static boolean lacksCreator(Subject subject, Executable creator) {
    if (!subject.isShared()) return false;
    List<Class<?>> types = List.of(creator.getParameterTypes());
    boolean takesCapacity = subject.is(Queue.class) && types.equals(List.of(int.class));
    return !(creator instanceof Constructor && (types.isEmpty() || takesCapacity));
  }

  /** [design] The shared hash map has none of the operations that would run in parallel. */
  private static boolean lacksMethod(Subject subject, String method) {
    return subject.isShared() && Call.matches(method, "search.*|reduce.*");
  }

  /** [design] A lone null for a sorted class is a comparator, and a sorted source always brings its order. */
  private static boolean needsStaticTypes(Call call) {
    if (!call.subject.comparesKeys() || call.args.size() != 1 || call.takes(Comparator.class)) return false;
    Object source = call.firstArgument();
    boolean hidesOrder = source instanceof SortedSet && call.takes(Collection.class) && call.subject.is(Set.class)
        || source instanceof SortedMap && call.takes(Map.class);
    return source == null || hidesOrder;
  }

  private static boolean isUndefined(Call call) {
    Handle target = call.target;
    // The order inside a tree bucket, and all that depends on it.
    if (target.root.inNoOrder) {
      if (call.mayFail || call.is("toString|.*[iI]terator|keys|elements|search.*|reduce.*|replaceAll")) return true;
      if (call.is("remove") && target.role == Handle.Role.VALUE) return true;
    }
    // What a callback's own changes do, unless the class fails fast or walks a snapshot.
    if (call.meddles && (target.root.inNoOrder || !definesMeddling(call))) return true;
    // Where a skip list splits, which is left to chance, and so what its parts see of earlier changes.
    if (call.is("trySplit") && target.stale && call.subject.consistency() == Subject.Consistency.WEAK) return true;
    // Which exception the iterator of an empty Hashtable's enumeration has for remove().
    if (call.is("remove") && call.subject.is(Hashtable.class) && target.comesFrom("asIterator")) return true;
    // Whether a hashed argument finds an IdentityHashMap's entries, which hash by identity.
    if (call.subject.is(IdentityHashMap.class) && target.role == Handle.Role.ENTRY) {
      if (call.is("removeAll|retainAll|equals") && call.firstArgument() instanceof Set) return true;
    }
    // A spliterator's size, unless it is SIZED and untouched.
    if (call.is("estimateSize") && !has(target.object, Spliterator.SIZED)) return true;
    if (call.is("estimateSize|getExactSizeIfKnown") && target.hasHad("tryAdvance|forEachRemaining")) return true;
    // Where a view's iterator thinks it is after a change, and whether an iterator at its end notices one.
    if (target.stale && call.subject.failsFast() && target.object instanceof Iterator<?> iterator) {
      if (target.comesFrom(DERIVED) && (call.is("has.*|.*Index") || !iterator.hasNext())) return true;
      if (call.is("forEachRemaining") && (call.subject.is(List.class) || !iterator.hasNext())) return true;
    }
    // Equality under an order that is inconsistent with equals.
    if (call.is("equals") && (Containers.hasTies(target.root.object) || Containers.hasTies(call.firstArgument()))) {
      return true;
    }
    // The traits of a view that is reversed twice, which may be its source or a new view.
    if (describesSpliterator(call) || call.is("getComparator")) {
      if (target.lineage().stream().filter(h -> h.origin.matches("reversed|descending.*")).count() > 1) return true;
    }
    // Whether an addAll with nothing to add throws, where it is unsupported.
    boolean addsNothing = call.is("addAll") && call.args.getLast().value() instanceof Collection<?> c && c.isEmpty();
    return addsNothing && call.subject.is(Map.class);
  }

  private static boolean differsByDesign(Call call) {
    // Java's compiler refuses it.
    if (call.is("add.*") && call.target.role == Handle.Role.ENTRY) {
      Object argument = call.firstArgument();
      Collection<?> added = argument instanceof Collection<?> several ? several : Collections.singleton(argument);
      if (!added.stream().allMatch(element -> element instanceof Map.Entry)) return true;
    }
    // A null function always throws. On the JVM a range or reversed view with nothing to call it on may let it pass.
    boolean derived = call.target.comesFrom(DERIVED);
    if ((derived || call.target.origin.equals("descendingIterator")) && call.hasNullFunction()) return true;
    // So does a forbidden null key, which the JVM may first compare with a range's bounds, or pass to a function.
    boolean skipList = call.subject.is(ConcurrentSkipListMap.class) || call.subject.is(ConcurrentSkipListSet.class);
    boolean comparesNull = skipList && Containers.comparatorOf(call.target.root.object) != null;
    if (comparesNull && derived && call.holdsNull()) return true;
    boolean onEmptyTree = call.subject.is(TreeMap.class) && call.target.size() == 0;
    if (onEmptyTree && call.is("compute.*") && call.hasNullArgument()) return true;
    // These two have other cursors than their oracles; LinkedHashMap's views cannot stand in for refusing null.
    if (call.subject == Subject.NAVIGABLE_ARRAY_SET) {
      // Its removeAll looks up every key before it removes any, so a foreign key always meets one to be compared with.
      if (call.is("removeAll") && call.firstArgument() instanceof Collection<?> keys) {
        if (keys.stream().filter(Objects::nonNull).map(Object::getClass).distinct().count() > 1) return true;
      }
      // It also refuses null on every path, which a skip list's range does not.
      return describesSpliterator(call) || call.on(Iterator.class) && call.is("remove") || derived && call.holdsNull();
    }
    if (call.subject != Subject.CONCURRENT_LINKED_MAP) return false;
    // Its views of values equal each other in either direction, where its oracle's go by identity.
    if (call.is("equals") && call.target.role == Handle.Role.VALUE) return true;
    return describesSpliterator(call) || call.target.parent != null && call.holdsNull();
  }

  private static boolean contradictsJavadoc(Call call) {
    Subject subject = call.subject;
    Handle target = call.target;
    boolean reversed = target.comesFrom("reversed");

    // The clone of a reversed LinkedList, or of an emptied ConcurrentSkipListMap, shares its source's storage.
    if (call.is("clone")) return reversed || subject.is(ConcurrentSkipListMap.class) && target.size() == 0;
    // A reversed CopyOnWriteArrayList does not fill an array that is longer than it needs.
    if (subject.is(CopyOnWriteArrayList.class) && reversed && call.takes(Object[].class)) return true;
    // A reversed LinkedHashSet is not ORDERED, and a hash table's spliterator stops being SIZED once used.
    if (!describesSpliterator(call) || !subject.hashesKeys()) return false;
    return subject.is(LinkedHashSet.class) && reversed || target.hasHad("forEachRemaining");
  }

  static Comparison comparison(Call call) {
    Handle target = call.target;
    if (target == null) return isWrongTwice(call) ? Comparison.COMPLETION : Comparison.EXACT;
    // [undefined] An identity hash code; which exception wins when a call is wrong twice.
    boolean byIdentity = call.is("hashCode") && (call.subject.holdsEnums() || call.subject.is(IdentityHashMap.class)
        || Objects.equals(call.result, System.identityHashCode(target.object)));
    if (byIdentity || isWrongTwice(call)) return Comparison.COMPLETION;
    // [undefined] How far a fail-fast class gets before it notices a change.
    if (call.meddles && call.subject.failsFast()) return Comparison.RESULT;
    // [undefined] The direction in which a reversed view edits; the order of the parts of a source that is not ORDERED.
    if (editsInReverse(call)) return call.mayFail ? Comparison.RESULT : Comparison.UNORDERED;
    boolean unordered = call.is("trySplit") && !has(target.object, Spliterator.ORDERED)
        || call.is("parallelStream") && !has(((Collection<?>) target.object).spliterator(), Spliterator.ORDERED);
    return unordered || target.root.inNoOrder ? Comparison.UNORDERED : Comparison.EXACT;
  }

  /** Whether the collection is of no more use after this call, which found it at the given size. */
  static boolean leavesUndefinedContents(Call call, int oldSize) {
    if (call.thrown == null || !call.mayWrite() || call.subject.consistency() == Subject.Consistency.SNAPSHOT) {
      return false;
    }
    // [design] A forbidden element stops addAll or putAll before any change, where the JDK keeps those before it.
    if (call.is("putAll")) return !call.hasNullArgument();
    boolean onlyFull = call.thrown instanceof IllegalStateException && !call.holdsNull();
    boolean mayHaveReplaced = call.target.role == Handle.Role.ENTRY && call.subject.is(ConcurrentHashMap.class);
    if (call.is("addAll")) return mayHaveReplaced || !onlyFull && call.target.root.size() != oldSize;
    // [undefined] How far a failed edit got. [design] The navigable array set's gets nowhere, unlike its oracle's.
    if (call.is("removeAll|retainAll")) return !call.hasNullArgument();
    if (call.is("sort") || editsInReverse(call)) return true;
    return call.is("removeIf") && (call.subject.is(BlockingQueue.class) || call.subject == Subject.NAVIGABLE_ARRAY_SET);
  }

  /** [undefined] Whether a call that neither adds nor removes makes iterators fail fast; a resize under a cursor. */
  static boolean leavesCursorsInDoubt(Call call, int oldSize, int oldBucketCount) {
    if (call.target == null) return false;
    if (!call.subject.failsFast()) {
      // [design] A cursor of a concurrent map retraces no more than 1,024 removals between two of its steps.
      boolean manyRemovals = !call.subject.is(Queue.class) && oldSize - call.target.root.size() > 100;
      return manyRemovals || spoilsTraversal(call.target.root.object, oldBucketCount);
    }
    boolean sameSize = call.mayWrite() && call.target.root.size() == oldSize;
    boolean inDoubt = call.is("ensureCapacity|removeIf|removeAll|retainAll") || editsInReverse(call);
    return sameSize && inDoubt;
  }

  /** [undefined] Split points, and where a cursor stands after its action has thrown. */
  static boolean spendsCursor(Call call) {
    return call.is("trySplit") || call.is("forEachRemaining") && call.thrown != null;
  }

  /**
   * The handles that a write goes through, and so leaves good.
   * [contradicts] A write through a sub-list of a copy-on-write sub-list breaks the outer one.
   */
  static List<Handle> routeOfWrite(Call call) {
    List<Handle> route = call.target.lineage();
    int innermost = route.stream().map(handle -> handle.origin).toList().indexOf("subList");
    return call.subject.is(CopyOnWriteArrayList.class) && innermost >= 0 ? route.subList(0, innermost + 1) : route;
  }

  /** [undefined] Sub-lists, live entries and some cursors, after a write by another route. */
  static boolean isCutLoose(Subject subject, Handle handle) {
    if (handle.root.inNoOrder && handle.isCursor()) return true;
    if (!handle.stale) return false;
    if (handle.origin.equals("subList")) return true;
    if (handle.is(Map.Entry.class)) return handle.origin.matches("next|get.*|remove.*");
    // What an ArrayDeque's cursor notices depends on its array's layout; a late remove() even corrupts the JDK's.
    if (subject.is(ArrayDeque.class)) return handle.isCursor();
    if (subject.consistency() == Subject.Consistency.WEAK) return handle.isCursor() && !definesTraversal(subject);
    if (subject.is(Hashtable.class) && handle.is(Enumeration.class)) return true;
    // When the spliterator of a view binds, and when a bound one fails fast.
    return handle.is(Spliterator.class) && (handle.parent != handle.root || subject.failsFast() && handle.hasHad(".*"));
  }

  /** [undefined] Changing a collection by a view of itself; the order of a tree bucket. */
  static boolean allowsAsArgument(Call call, Handle argument) {
    return !argument.root.inNoOrder && !(call.mayWrite() && call.target.root == argument.root);
  }

  /**
   * A DelayQueue's types allow no other key, and an IdentityHashMap's must be the same object in the replay.
   * [design] A first element that cannot be compared is refused.
   * [undefined] Which two keys of a mixed list are compared first; whether a range checks the type of its bounds.
   */
  static boolean allowsForeignKey(Subject subject, Handle near) {
    if (subject.is(DelayQueue.class) || subject.is(IdentityHashMap.class)) return false;
    return subject.comparesKeys() ? near.root.size() > 0 : !subject.is(List.class);
  }

  /**
   * Whether changes in mid-traversal are recorded. The two classes that the JDK lacks have rules of their own,
   * and what the shared hash map's cursors meet depends on its own order.
   */
  static boolean definesTraversal(Subject subject) {
    return subject.isConcurrent() && subject.isInJdk() && !subject.isInNoOrder() && !subject.is(SynchronousQueue.class);
  }

  /** @param route the methods that gave the view, on which `method` starts a walk that changes the collection */
  static boolean skipsTraversal(Subject subject, List<String> route, String method) {
    // [corrupts] These edit their array in place, by positions from before the predicate's changes.
    boolean onArray = subject.is(ArrayBlockingQueue.class) || subject.is(PriorityBlockingQueue.class);
    if (onArray) return method.equals("removeIf");
    if (!subject.is(CopyOnWriteArrayList.class)) return false;
    // [corrupts] replaceAll loses the callback's changes. [design] So it fails here, and a snapshot is taken at once.
    return method.equals("replaceAll") || route.contains("reversed") && method.matches("spliterator|stream.*");
  }

  /**
   * [undefined] Where the later batches of a long queue's removeIf begin. On the JVM a node that the predicate has
   * removed may still take up a place in one, and the shared queue keeps nothing of such a node.
   */
  static boolean skipsLongTraversal(Subject subject, String method) {
    return subject.isShared() && subject.is(Queue.class) && method.equals("removeIf");
  }

  /**
   * [design] On an emptied linked blocking queue, the JVM's iterator may go on to what its own action adds. The
   * spliterator of a reversed view is made of such an iterator.
   */
  static boolean skipsForEachRemaining(Object root, List<String> route, Class<?> cursorType) {
    boolean isLinkedBlocking = root instanceof LinkedBlockingQueue || root instanceof LinkedBlockingDeque;
    boolean usesIterator = cursorType == Iterator.class || route.contains("reversed");
    return isLinkedBlocking && usesIterator && ((Queue<?>) root).isEmpty();
  }

  /** [undefined] This queue's forEach reads on in the old array once it has grown, so it is given room enough. */
  static boolean needsRoomToWalk(Subject subject) {
    return subject.is(PriorityBlockingQueue.class);
  }

  /** [undefined] What a traversal meets after its hash table has grown; the order inside a tree bucket. */
  static boolean spoilsTraversal(Object collection, int oldBucketCount) {
    return TreeBins.bucketCount(collection) != oldBucketCount || TreeBins.hasTree(collection);
  }

  /** The methods that the recorder does not insist on calling: they always wait, or show an undefined order. */
  static boolean alwaysSkips(Subject subject, String method) {
    if (lacksMethod(subject, method)) return true;
    if (subject.isInNoOrder()) return Call.matches(method, "toString|replaceAll|keys|elements");
    return method.equals("transfer") || subject.is(SynchronousQueue.class) && Call.matches(method, "put|take");
  }

  /** A call that waits has no answer on one thread. */
  private static boolean wouldWait(Call call) {
    BlockingQueue<?> queue = (BlockingQueue<?>) call.target.object;
    boolean hasHead = queue.peek() instanceof Due due ? due.id() <= Due.NOW : !queue.isEmpty();
    boolean ready = call.is("take.*|poll.*") ? hasHead : !call.is(".*[tT]ransfer") && queue.remainingCapacity() > 0;
    boolean givesUp = call.takes(long.class) && (long) call.args.get(call.args.size() - 2).value() <= 0;
    return !ready && !givesUp;
  }

  private static boolean definesMeddling(Call call) {
    return switch (call.subject.consistency()) {
      case SNAPSHOT -> call.is("forEach") && !call.target.comesFrom("subList");
      case WEAK -> false; // TraversalRecorder records these, and far more densely.
      // Whether a Hashtable's iterator goes on, and so notices, depends on the buckets that it has yet to look at.
      case FAIL_FAST -> call.target.size() > 2 && !(call.subject.is(Hashtable.class) && call.target.parent != null)
          && !call.subject.is(ArrayDeque.class) && !editsInReverse(call)
          && !(call.is("compute.*|merge") && call.target.comesFrom("(head|tail|sub)Map"));
    };
  }

  private static boolean isWrongTwice(Call call) {
    if (call.thrown == null) return false;
    if (call.is("previous") && call.target.stale && call.subject.is(Vector.class)) {
      return !((ListIterator<?>) call.target.object).hasPrevious();
    }
    if (call.is("new")) return call.subject.is(ArrayBlockingQueue.class) && call.holdsNull();
    if (call.is("removeAll|retainAll")) return call.target.root.inNoOrder || editsInReverse(call);
    boolean otherFault = call.takes(int.class) || !(call.thrown instanceof NullPointerException);
    return call.is("addAll|putAll|merge|replace") && call.holdsNull() && otherFault;
  }

  private static boolean editsInReverse(Call call) {
    return call.is("removeIf|replaceAll|removeAll|retainAll") && call.target.comesFrom("reversed")
        && !call.subject.comparesKeys() && !call.subject.is(List.class);
  }

  private static boolean describesSpliterator(Call call) {
    return call.is("characteristics|hasCharacteristics|estimateSize|getExactSizeIfKnown");
  }

  private static boolean has(Object spliterator, int characteristic) {
    return ((Spliterator<?>) spliterator).hasCharacteristics(characteristic);
  }
}
