import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.*;

/** Draws values of each type. Small and extreme ones are frequent. */
class Values {
  final Random random;

  Values(Random random) {
    this.random = random;
  }

  @SafeVarargs
  final <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  int anInt() {
    if (percent(40)) return random.nextInt(-2, 4);
    if (percent(30)) return oneOf(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE + 1, 127, -128, 255, 32768);
    return percent(30) ? (1 << random.nextInt(32)) + random.nextInt(-1, 2) : random.nextInt() >> random.nextInt(3) * 12;
  }

  long aLong() {
    if (percent(40)) return anInt();
    // The last two lie just beyond a point halfway between two floats.
    if (percent(30)) return oneOf(Long.MIN_VALUE, Long.MAX_VALUE, (1L << 60) + (1L << 36) + 1, -(1L << 60) - (1L << 36) - 1);
    return percent(30) ? (1L << random.nextInt(64)) + random.nextInt(-1, 2) : random.nextLong() >> random.nextInt(3) * 12;
  }

  double aDouble() {
    return switch (random.nextInt(8)) {
      case 0 -> oneOf(0.0, -0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
      case 1 -> oneOf(Double.MAX_VALUE, -Double.MAX_VALUE, Double.MIN_NORMAL, 1e7, 1e-3, Math.nextUp(1.0), 1.0);
      case 2 -> Double.MIN_VALUE * random.nextInt(-3, 40);
      case 3 -> Double.parseDouble(random.nextInt(1, 30) + "e" + random.nextInt(-8, 26));
      case 4 -> Double.longBitsToDouble(random.nextLong());
      case 5 -> aLong();
      default -> random.nextInt(-400, 400) / oneOf(1.0, 4.0, 100.0);
    };
  }

  float aFloat() {
    return switch (random.nextInt(8)) {
      case 0 -> oneOf(Float.MAX_VALUE, -Float.MAX_VALUE, Float.MIN_NORMAL, Math.nextUp(1f), 7.038531e-26f, 2097152.25f);
      case 1 -> Float.MIN_VALUE * random.nextInt(-3, 40);
      case 2 -> Float.intBitsToFloat(random.nextInt());
      case 3 -> Math.scalb(1f, random.nextInt(-149, 128));
      default -> (float) aDouble();
    };
  }

  /** Equal values are the same object, as they are in JavaScript. */
  Object anObject() {
    return oneOf(null, "a", "b", "", 0, 1, 7L, true, false);
  }

  String aWord() {
    return oneOf("a", "b", "pear", "fig", "", ", ", "Aa", "BB");
  }

  Object of(Class<?> type) {
    return switch (type.getName()) {
      case "boolean" -> random.nextBoolean();
      case "byte" -> (byte) anInt();
      case "short" -> (short) anInt();
      case "char" -> (char) anInt();
      case "int" -> anInt();
      case "long" -> aLong();
      case "float" -> aFloat();
      case "double" -> aDouble();
      default -> anObject();
    };
  }

  Object anArray(Class<?> elementType) {
    Object array = Array.newInstance(elementType, random.nextInt(8));
    for (int i = 0; i < Array.getLength(array); i++) Array.set(array, i, of(elementType));
    return array;
  }

  /** Arrays and other values, nested up to `depth` deep. */
  Object[] aNestedArray(int depth) {
    Object[] array = new Object[random.nextInt(4)];
    Arrays.setAll(array, _ -> {
      if (depth == 0 || percent(30)) return anObject();
      if (percent(40)) return aNestedArray(depth - 1);
      return anArray(oneOf(byte.class, short.class, char.class, int.class, long.class, float.class, double.class));
    });
    return array;
  }

  String textOfAnInteger(int radix) {
    int base = radix >= 2 && radix <= 36 ? radix : 10;
    return spoiled(switch (random.nextInt(6)) {
      case 0 -> Long.toUnsignedString(aLong(), base);
      case 1 -> Long.toString(aLong(), base).toUpperCase(Locale.ROOT);
      case 2 -> oneOf("", "-", "+", "-0", "+0", "007", "2147483648", "4294967296", "18446744073709551616", "-9223372036854775809");
      default -> Integer.toString(anInt(), base);
    }, "+", "-", " ", "_", ".", "0", "z", "L", "\n", "\u0663", "\u0969", "\uff19", "\uff21", "\u00b2");
  }

  String textOfADouble() {
    double value = aDouble();
    return spoiled(switch (random.nextInt(6)) {
      case 0 -> Double.toHexString(value);
      case 1 -> "0x" + Long.toHexString(aLong()) + oneOf(".8", "", ".", ".01") + "p" + oneOf(-1140, -1100, -1076, -1075, 0, 960, 1023);
      case 2 -> oneOf("", ".", "1.", ".5", "1e", "1e400", "1e-400", "0x", "0x1", "0x.p1", "0b1", "nan", "-NaN", "infinity", "0x1p99999999999");
      case 3 -> Double.isFinite(value) ? new BigDecimal(value).round(java.math.MathContext.DECIMAL128).toString() : "1_0";
      default -> Double.toString(value);
    }, "+", "-", " ", "\t", "\0", "\u00a0", ".", "d", "F", "e", "0", "\u0663");
  }

  String textOfAUuid() {
    String text = new UUID(aLong(), aLong()).toString();
    if (percent(40)) text = text.replaceAll(oneOf("0+", "(?<=-)0+(?!-|$)", "f", "^.", "...-", "^...."), "");
    return spoiled(percent(20) ? text.toUpperCase(Locale.ROOT) : text, "-", "+", "g", "1", " ");
  }

  /** Often the text itself, and else the text with one of the pieces put in somewhere. */
  private String spoiled(String text, String... pieces) {
    if (percent(65)) return text;
    int at = oneOf(0, text.length(), random.nextInt(text.length() + 1));
    return text.substring(0, at) + oneOf(pieces) + text.substring(at);
  }
}
