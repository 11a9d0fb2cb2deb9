package suites;

import com.google.common.collect.testing.AnEnum;
import com.google.common.collect.testing.SampleElements;
import java.lang.reflect.Array;
import java.util.List;

/** The elements (or keys) of a suite: five samples, and for range views two below them and two above, in order. */
record Elements(String name, Class<?> type, SampleElements<Object> samples, List<Object> outside) {
  static final Elements STRINGS = new Elements(
      "strings", String.class, widen(new SampleElements.Strings()), List.of("!! a", "!! b", "~~ a", "~~ b"));

  /** The package stores and compares numbers by paths of their own. */
  static final Elements INTEGERS =
      new Elements("integers", Integer.class, new SampleElements<>(1, 0, 2, 3, 4), List.of(-2, -1, 5, 6));

  /** Objects with one hash code, whose equals and hashCode run in Java. */
  static final Elements COLLIDERS =
      new Elements("colliding objects", Object.class, new SampleElements.Colliders(), List.of());

  static final Elements CONSTANTS =
      new Elements("constants", AnEnum.class, widen(new SampleElements.Enums()), List.of());

  /** The first is due first, as Guava expects of a queue's head. */
  static final Elements JOBS = new Elements(
      "jobs", Job.class, new SampleElements<>(new Job(5), new Job(4), new Job(3), new Job(2), new Job(1)), List.of());

  Object[] newArray(int length) {
    return (Object[]) Array.newInstance(type, length);
  }

  private static SampleElements<Object> widen(SampleElements<?> samples) {
    return new SampleElements<>(samples.e0(), samples.e1(), samples.e2(), samples.e3(), samples.e4());
  }
}
