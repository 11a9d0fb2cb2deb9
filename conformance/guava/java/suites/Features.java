package suites;

import static com.google.common.collect.testing.features.CollectionFeature.*;
import static com.google.common.collect.testing.features.ListFeature.*;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_ANY_NULL_QUERIES;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_NULL_KEYS;
import static com.google.common.collect.testing.features.MapFeature.ALLOWS_NULL_KEY_QUERIES;

import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import java.util.*;
import java.util.concurrent.ConcurrentMap;
import table.ClassRow;

/** The features that the JDK's class has, less serialisation, worked out from its row in the table of classes. */
final class Features {
  private Features() {}

  static Feature<?>[] of(ClassRow row, Contract contract) {
    List<Feature<?>> features = new ArrayList<>(row.is(Map.class) ? ofMap(row) : ofCollection(row));
    if (row.order().matches("insertion|sorted")) features.add(KNOWN_ORDER);
    if (contract == Contract.LIST) {
      Collections.addAll(features, SUPPORTS_SET, SUPPORTS_ADD_WITH_INDEX, SUPPORTS_REMOVE_WITH_INDEX);
    }
    return features.toArray(Feature<?>[]::new);
  }

  private static List<Feature<?>> ofCollection(ClassRow row) {
    if (row.elements().equals("none")) return List.of(CollectionSize.ZERO, SUPPORTS_REMOVE, ALLOWS_NULL_QUERIES);
    List<Feature<?>> features = new ArrayList<>(List.of(SUPPORTS_ADD, SUPPORTS_REMOVE));
    if (!row.consistency().equals("snapshot")) features.add(SUPPORTS_ITERATOR_REMOVE);
    // An ArrayDeque notices only some changes.
    if (row.consistency().equals("fail-fast") && !row.is(ArrayDeque.class)) {
      features.add(CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    }
    if (row.nulls().equals("yes")) features.add(CollectionFeature.ALLOWS_NULL_VALUES);
    if (row.nulls().equals("queries")) features.add(ALLOWS_NULL_QUERIES);
    return features;
  }

  private static List<Feature<?>> ofMap(ClassRow row) {
    List<Feature<?>> features = new ArrayList<>(List.of(MapFeature.GENERAL_PURPOSE, SUPPORTS_ITERATOR_REMOVE));
    if (row.consistency().equals("fail-fast")) features.add(MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    if (row.nulls().equals("yes")) Collections.addAll(features, ALLOWS_NULL_KEYS, ALLOWS_ANY_NULL_QUERIES);
    if (row.nulls().equals("queries")) features.add(ALLOWS_NULL_KEY_QUERIES);
    // The table's column is about keys.
    boolean refusesNullValues = row.is(ConcurrentMap.class) || row.is(Hashtable.class) || row.standIn() != null;
    if (!refusesNullValues) features.add(MapFeature.ALLOWS_NULL_VALUES);
    return features;
  }
}
