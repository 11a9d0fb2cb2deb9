package suites;

import bridge.Library;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;

/** One of Guava's suites on one way of making a collection. Its results count towards the table's {@code row}. */
final class Suite {
  final String row;
  final Contract contract;
  private final Maker maker;
  private final List<Feature<?>> features = new ArrayList<>();
  private Elements elements = Elements.STRINGS;
  private String variant = "";
  /** The JDK class that serves as the control, if the JDK has no class called {@code row}. */
  String standIn;
  /** For a deliberately broken subclass: the tester that has to catch it. */
  String caughtBy;

  Suite(String row, Contract contract, Maker maker) {
    this.row = row;
    this.contract = contract;
    this.maker = maker;
  }

  Suite with(Feature<?>... more) {
    Collections.addAll(features, more);
    return this;
  }

  Suite of(Elements elements) {
    this.elements = elements;
    return this;
  }

  Suite variant(String variant) {
    this.variant = ", " + variant;
    return this;
  }

  Suite controlledBy(String standIn) {
    this.standIn = standIn;
    return this;
  }

  Suite caughtBy(String tester) {
    caughtBy = tester;
    return this;
  }

  String name() {
    String kind = contract.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return row + " as " + kind + " of " + elements.name() + variant;
  }

  /** Each time one of the tests runs, it makes its collections in the library that is current then. */
  List<TestCase> tests(Supplier<Library> current) {
    var builder = contract.builder(elements, contents -> maker.make(current.get(), contents));
    builder.named(name()).withFeatures(features);
    if (features.stream().noneMatch(CollectionSize.class::isInstance)) builder.withFeatures(CollectionSize.ANY);
    List<TestCase> tests = new ArrayList<>();
    flatten(builder.createTestSuite(), tests);
    return tests;
  }

  private static void flatten(Test test, List<TestCase> into) {
    if (test instanceof TestSuite suite) Collections.list(suite.tests()).forEach(child -> flatten(child, into));
    else into.add((TestCase) test);
  }
}
