package suites;

import static com.google.common.collect.testing.features.CollectionFeature.*;
import static com.google.common.collect.testing.features.CollectionSize.ONE;
import static com.google.common.collect.testing.features.CollectionSize.ZERO;
import static com.google.common.collect.testing.features.ListFeature.*;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_ANY_NULL_QUERIES;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_NULL_KEYS;
import static suites.Contract.*;
import static suites.Elements.*;
import static suites.Maker.*;

import com.google.common.collect.testing.AnEnum;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import java.util.*;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import table.ClassRow;

/** Every suite: those that follow from the table of classes, and those of comparators, wrappers and factories. */
final class Catalogue {
  private static final Feature<?> MUTABLE = CollectionFeature.GENERAL_PURPOSE;
  private static final Feature<?> FAILS_FAST = CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION;
  private static final Feature<?> NULL_MAP_VALUES = MapFeature.ALLOWS_NULL_VALUES;
  private static final Feature<?>[] MUTABLE_MAP = {MapFeature.GENERAL_PURPOSE, SUPPORTS_ITERATOR_REMOVE};
  private static final Feature<?>[] PLAIN_MAP = {
    MapFeature.GENERAL_PURPOSE, SUPPORTS_ITERATOR_REMOVE, MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
    NULL_MAP_VALUES
  };
  private static final Feature<?>[] NULLS_IN_MAP = {ALLOWS_NULL_KEYS, NULL_MAP_VALUES, ALLOWS_ANY_NULL_QUERIES};
  private static final Feature<?>[] COPY_ON_WRITE = {SUPPORTS_ADD, SUPPORTS_REMOVE, KNOWN_ORDER};
  private static final Feature<?>[] BY_INDEX = {SUPPORTS_SET, SUPPORTS_ADD_WITH_INDEX, SUPPORTS_REMOVE_WITH_INDEX};

  /** A comparator that runs in Java. It takes null, and agrees with the natural order of strings. */
  private static final Comparator<Object> BY_TEXT = Comparator.comparing(String::valueOf);

  private final List<Suite> suites = new ArrayList<>();

  private Catalogue() {}

  static List<Suite> all() {
    Catalogue catalogue = new Catalogue();
    catalogue.broken();
    ClassRow.WITH_SHARED.forEach(catalogue::ofTable);
    catalogue.withComparators();
    catalogue.concurrentExtras();
    catalogue.unmodifiable();
    catalogue.factories();
    return catalogue.suites;
  }

  /** A class gets the suite of each of its interfaces, on each kind of element that it can hold. */
  private void ofTable(ClassRow row) {
    for (Elements elements : elementsOf(row)) {
      for (Contract contract : contractsOf(row, elements)) {
        Suite suite = add(row.name(), contract, makerOf(row)).of(elements).with(Features.of(row, contract));
        if (row.standIn() != null) suite.controlledBy(row.standIn());
      }
    }
  }

  private static List<Elements> elementsOf(ClassRow row) {
    return switch (row.elements()) {
      case "any" -> row.order().matches("sorted|heap")
          ? List.of(STRINGS, INTEGERS)
          : List.of(STRINGS, INTEGERS, COLLIDERS);
      case "primitive" -> List.of(STRINGS, INTEGERS);
      case "enum" -> List.of(CONSTANTS);
      case "delayed" -> List.of(JOBS);
      default -> List.of(STRINGS);
    };
  }

  private static List<Contract> contractsOf(ClassRow row, Elements elements) {
    // A navigable map suite takes a minute. TreeMap has the skip list's storage, and the shared set has the shared
    // map's, so for those two maps one such suite is enough.
    if (row.is(ConcurrentNavigableMap.class)) {
      return List.of(row.isShared() && elements != STRINGS ? SORTED_MAP : CONCURRENT_NAVIGABLE_MAP);
    }
    if (row.is(NavigableMap.class)) return List.of(elements == STRINGS ? NAVIGABLE_MAP : SORTED_MAP);
    if (row.is(Map.class)) return List.of(row.is(ConcurrentMap.class) ? CONCURRENT_MAP : MAP);
    if (row.is(Set.class)) return List.of(row.is(NavigableSet.class) ? NAVIGABLE_SET : SET);
    if (!row.is(List.class)) return List.of(QUEUE);
    return row.is(Queue.class) ? List.of(LIST, QUEUE) : List.of(LIST);
  }

  private static Maker makerOf(ClassRow row) {
    if (row.is(EnumSet.class)) {
      return (library, contents) -> addEach(library.callStatic("EnumSet", "noneOf", AnEnum.class), contents);
    }
    if (row.is(EnumMap.class)) return putting(row.name(), AnEnum.class);
    if (row.is(Map.class)) return putting(row.name());
    if (row.copies()) return copying(row.name());
    return row.capacity() == null ? adding(row.name()) : adding(row.name(), row.capacity());
  }

  private void withComparators() {
    String variant = "with a comparator";
    add("ConcurrentSkipListMap", CONCURRENT_MAP, putting("ConcurrentSkipListMap", BY_TEXT)).variant(variant)
        .with(MUTABLE_MAP);
    add("TreeMap", MAP, putting("TreeMap", BY_TEXT)).variant(variant).with(PLAIN_MAP).with(NULLS_IN_MAP);
    add("ConcurrentSkipListSet", NAVIGABLE_SET, adding("ConcurrentSkipListSet", BY_TEXT)).variant(variant)
        .with(MUTABLE, KNOWN_ORDER);
    add("TreeSet", SET, adding("TreeSet", BY_TEXT)).variant(variant).with(MUTABLE, ALLOWS_NULL_VALUES, FAILS_FAST);
    add("CopyOnWriteArrayNavigableSet", NAVIGABLE_SET, adding("CopyOnWriteArrayNavigableSet", BY_TEXT)).variant(variant)
        .with(COPY_ON_WRITE).controlledBy("ConcurrentSkipListSet");
    add("PriorityQueue", QUEUE, adding("PriorityQueue", BY_TEXT)).variant(variant)
        .with(MUTABLE, ALLOWS_NULL_QUERIES, FAILS_FAST);
  }

  private void concurrentExtras() {
    Maker keySet = (library, contents) -> addEach(library.callStatic("ConcurrentHashMap", "newKeySet"), contents);
    for (Elements e : List.of(STRINGS, INTEGERS, COLLIDERS)) {
      add("ConcurrentHashMap", SET, keySet).variant("newKeySet").of(e).with(MUTABLE);
      // No JDK class is both a ConcurrentMap and in insertion order, so this half has a control of its own.
      map("ConcurrentLinkedHashMap", CONCURRENT_MAP).of(e).with(MUTABLE_MAP).controlledBy("ConcurrentHashMap");
    }
  }

  private void unmodifiable() {
    // The navigable map suite needs a keySet() that is sorted, which the JDK's wrapper does not have.
    wrapper("unmodifiableNavigableMap", SORTED_MAP, putting("TreeMap")).with(NULL_MAP_VALUES);
    wrapper("unmodifiableSortedMap", SORTED_MAP, putting("TreeMap")).with(NULL_MAP_VALUES);
    wrapper("unmodifiableMap", MAP, putting("LinkedHashMap")).with(NULLS_IN_MAP);
    // Likewise its headSet(to) is not navigable, so the ranges get the sorted suite alone.
    wrapper("unmodifiableNavigableSet", NAVIGABLE_SET, copying("TreeSet")).with(SUBSET_VIEW);
    wrapper("unmodifiableNavigableSet", SORTED_SET, copying("TreeSet"));
    wrapper("unmodifiableSortedSet", SORTED_SET, copying("TreeSet"));
    wrapper("unmodifiableSet", SET, copying("LinkedHashSet")).with(ALLOWS_NULL_VALUES);
    wrapper("unmodifiableList", LIST, copying("ArrayList")).with(ALLOWS_NULL_VALUES);
    wrapper("unmodifiableCollection", COLLECTION, copying("ArrayList")).with(ALLOWS_NULL_VALUES);
  }

  private void factories() {
    add("List.of", LIST, factory("List", "of"));
    add("Set.of", SET, factory("Set", "of")).with(CollectionFeature.REJECTS_DUPLICATES_AT_CREATION);
    add("Map.of", MAP, pairFactory("Map", "of")).with(MapFeature.REJECTS_DUPLICATES_AT_CREATION);
    add("Map.of", MAP, factory("Map", "ofEntries")).variant("ofEntries")
        .with(MapFeature.REJECTS_DUPLICATES_AT_CREATION);
    add("Arrays.asList", LIST, factory("Arrays", "asList")).with(SUPPORTS_SET, ALLOWS_NULL_VALUES);

    String singletons = "Collections.singleton*";
    add(singletons, LIST, factory("Collections", "singletonList")).with(ONE, ALLOWS_NULL_VALUES);
    add(singletons, SET, factory("Collections", "singleton")).with(ONE, ALLOWS_NULL_VALUES);
    add(singletons, MAP, pairFactory("Collections", "singletonMap")).with(ONE).with(NULLS_IN_MAP);

    String empties = "Collections.empty*";
    add(empties, LIST, factory("Collections", "emptyList")).with(ZERO, ALLOWS_NULL_QUERIES);
    add(empties, SET, factory("Collections", "emptySet")).with(ZERO, ALLOWS_NULL_QUERIES);
    add(empties, MAP, factory("Collections", "emptyMap")).with(ZERO, ALLOWS_ANY_NULL_QUERIES);

    Maker setFromMap = (library, contents) ->
        addEach(library.callStatic("Collections", "newSetFromMap", library.construct("LinkedHashMap")), contents);
    add("Collections.newSetFromMap", SET, setFromMap).with(MUTABLE, ALLOWS_NULL_VALUES, FAILS_FAST, KNOWN_ORDER);
  }

  /** The subclasses in node/broken.ts. */
  private void broken() {
    collection("ListWithBrokenLastIndexOf", LIST).with(COPY_ON_WRITE).with(BY_INDEX).with(ALLOWS_NULL_VALUES)
        .controlledBy("CopyOnWriteArrayList").caughtBy("ListLastIndexOfTester");
    collection("SetWithBrokenHashCode", SET).with(COPY_ON_WRITE).with(ALLOWS_NULL_VALUES)
        .controlledBy("CopyOnWriteArraySet").caughtBy("SetHashCodeTester");
    map("MapWithBrokenGetOrDefault", CONCURRENT_MAP).with(MUTABLE_MAP)
        .controlledBy("ConcurrentSkipListMap").caughtBy("MapGetOrDefaultTester");
  }

  private Suite collection(String className, Contract contract) {
    return add(className, contract, copying(className));
  }

  private Suite map(String className, Contract contract) {
    return add(className, contract, putting(className));
  }

  private Suite wrapper(String method, Contract contract, Maker backing) {
    return add("Collections.unmodifiable*", contract, backing.wrappedBy(method)).variant(method).with(KNOWN_ORDER);
  }

  private Suite add(String row, Contract contract, Maker maker) {
    Suite suite = new Suite(row, contract, maker);
    suites.add(suite);
    return suite;
  }
}
