package suites;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.ConcurrentMapTestSuiteBuilder;
import com.google.common.collect.testing.ConcurrentNavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.SortedMapTestSuiteBuilder;
import com.google.common.collect.testing.SortedSetTestSuiteBuilder;
import java.util.function.Function;

/** Guava's suite builders. Each derives further suites for the views: key sets, ranges, descending views and so on. */
enum Contract {
  COLLECTION, LIST, QUEUE, SET, SORTED_SET, NAVIGABLE_SET,
  MAP, CONCURRENT_MAP, SORTED_MAP, NAVIGABLE_MAP, CONCURRENT_NAVIGABLE_MAP;

  FeatureSpecificTestSuiteBuilder<?, ?> builder(Elements elements, Function<Object[], Object> make) {
    return switch (this) {
      case COLLECTION -> CollectionTestSuiteBuilder.using(new Generators.OfCollection(elements, make));
      case LIST -> ListTestSuiteBuilder.using(new Generators.OfList(elements, make));
      case QUEUE -> QueueTestSuiteBuilder.using(new Generators.OfQueue(elements, make));
      case SET -> SetTestSuiteBuilder.using(new Generators.OfSet(elements, make));
      case SORTED_SET -> SortedSetTestSuiteBuilder.using(new Generators.OfSortedSet(elements, make));
      case NAVIGABLE_SET -> NavigableSetTestSuiteBuilder.using(new Generators.OfSortedSet(elements, make));
      case MAP -> MapTestSuiteBuilder.using(new Generators.OfMap(elements, make));
      case CONCURRENT_MAP -> ConcurrentMapTestSuiteBuilder.using(new Generators.OfMap(elements, make));
      case SORTED_MAP -> SortedMapTestSuiteBuilder.using(new Generators.OfSortedMap(elements, make));
      case NAVIGABLE_MAP -> NavigableMapTestSuiteBuilder.using(new Generators.OfSortedMap(elements, make));
      case CONCURRENT_NAVIGABLE_MAP ->
          ConcurrentNavigableMapTestSuiteBuilder.using(new Generators.OfSortedMap(elements, make));
    };
  }
}
