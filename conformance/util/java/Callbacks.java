import java.util.*;
import java.util.function.*;

/** The functions that are passed as arguments. ../decode.ts has the same ones under the same names. */
final class Callbacks {
  private static final List<Argument> ALL = List.of(
      named("triple int", (IntUnaryOperator) x -> x * 3 + 1),
      named("subtract int", (IntBinaryOperator) (a, b) -> a - b),
      named("triple long", (LongUnaryOperator) x -> x * 3 + 1),
      named("subtract long", (LongBinaryOperator) (a, b) -> a - b),
      named("subtract double", (DoubleBinaryOperator) (a, b) -> a - b),
      named("long of index", (IntToLongFunction) i -> Long.MAX_VALUE - 2 + i),
      named("double of index", (IntToDoubleFunction) i -> i / 4.0),
      named("text of index", (IntFunction<Object>) i -> i == 2 ? null : "#" + i),
      named("swap a and null", (UnaryOperator<Object>) x -> x == null ? "a" : null),
      named("second or first", (BinaryOperator<Object>) (a, b) -> b == null ? a : b),
      named("by length", (Comparator<Object>) (a, b) -> String.valueOf(a).length() - String.valueOf(b).length()),
      named("throw", (IntUnaryOperator) _ -> fail()),
      named("throw", (LongBinaryOperator) (_, _) -> fail()),
      named("throw", (BinaryOperator<Object>) (_, _) -> fail()));

  static List<Argument> ofType(Class<?> type) {
    return ALL.stream().filter(callback -> type.isInstance(callback.value())).toList();
  }

  private static Argument named(String name, Object function) {
    return Argument.tagged(function, "function", name);
  }

  private static int fail() {
    throw new ArithmeticException();
  }
}
