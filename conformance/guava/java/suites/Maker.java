package suites;

import bridge.Library;
import com.google.common.collect.testing.MinimalCollection;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Stream;

/** How a suite makes a collection with the given contents: elements, or entries for a map. */
@FunctionalInterface
@SuppressWarnings("unchecked")
interface Maker {
  Object make(Library library, Object[] contents);

  /** By the copy constructor, from a collection that does no more than the interface demands. */
  static Maker copying(String className) {
    return (library, contents) -> library.construct(className, MinimalCollection.of(contents));
  }

  /** By a constructor, then one add for each element. */
  static Maker adding(String className, Object... arguments) {
    return (library, contents) -> addEach(library.construct(className, arguments), contents);
  }

  /** By a constructor, then one put for each entry. */
  static Maker putting(String className, Object... arguments) {
    return (library, entries) -> {
      Map<Object, Object> map = (Map<Object, Object>) library.construct(className, arguments);
      for (Object entry : entries) map.put(((Map.Entry<?, ?>) entry).getKey(), ((Map.Entry<?, ?>) entry).getValue());
      return map;
    };
  }

  /** By a static method that takes the contents as its arguments. */
  static Maker factory(String className, String method) {
    return (library, contents) -> library.callStatic(className, method, contents);
  }

  /** By a static method that takes key, value, key, value and so on. */
  static Maker pairFactory(String className, String method) {
    return (library, entries) -> library.callStatic(className, method, Arrays.stream(entries)
        .map(entry -> (Map.Entry<?, ?>) entry)
        .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
        .toArray());
  }

  static Object addEach(Object collection, Object[] contents) {
    Collections.addAll((Collection<Object>) collection, contents);
    return collection;
  }

  /** This maker's collection, passed to a method of Collections. */
  default Maker wrappedBy(String method) {
    return (library, contents) -> library.callStatic("Collections", method, make(library, contents));
  }
}
