package bridge;

import com.google.common.collect.testing.AnEnum;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Values on the wire: a tag, then its data. Strings, numbers, booleans, arrays and the constants of Guava's sample
 * enum are copied; any other object stays where it lives and crosses as a handle, the same one each time.
 * The other end is node/values.ts.
 */
final class Values {
  private static final byte NULL = 0, UNDEFINED = 1, FALSE = 2, TRUE = 3, INT = 4, DOUBLE = 5, STRING = 6,
      NODE_OBJECT = 7, JAVA_OBJECT = 8, NODE_ARRAY = 9, JAVA_ARRAY = 10, CONSTANT = 11, ENUM_CLASS = 12;

  private final Pipe pipe;
  private final Bridge bridge;
  /** By handle. The first is the library, which is never released. */
  private final List<Object> proxies = new ArrayList<>();
  private final List<Object> lent = new ArrayList<>();
  private Map<Object, Integer> lentHandles = new IdentityHashMap<>();

  Values(Pipe pipe, Bridge bridge) {
    this.pipe = pipe;
    this.bridge = bridge;
    proxies.add(new NodeObject(bridge, 0).proxy(0, Library.class));
  }

  Library library() {
    return (Library) proxies.get(0);
  }

  void release() {
    proxies.subList(1, proxies.size()).clear();
    lent.clear();
    lentHandles = new IdentityHashMap<>();
  }

  void writeAll(Object[] values) {
    pipe.out.putInt(values.length);
    for (Object value : values) write(value);
  }

  void write(Object value) {
    if (value == null) {
      pipe.out.put(NULL);
    } else if (value instanceof Boolean truth) {
      pipe.out.put(truth ? TRUE : FALSE);
    } else if (value instanceof Integer number) {
      pipe.out.put(INT).putInt(number);
    } else if (value instanceof String text) {
      pipe.out.put(STRING);
      pipe.putString(text);
    } else if (value instanceof AnEnum constant) {
      pipe.out.put(CONSTANT);
      pipe.putString(constant.name());
      pipe.out.putInt(constant.hashCode());
    } else if (value == AnEnum.class) {
      pipe.out.put(ENUM_CLASS);
    } else if (value instanceof Object[] array) {
      pipe.out.put(JAVA_ARRAY).putInt(lend(array));
      writeAll(array);
    } else if (NodeObject.behind(value) == null) {
      pipe.out.put(JAVA_OBJECT).putInt(lend(value)).put(JavaObjects.kindOf(value));
    } else {
      int handle = NodeObject.behind(value).handle();
      if (handle >= proxies.size() || proxies.get(handle) != value) throw bridge.fault("a handle outlived its test");
      pipe.out.put(NODE_OBJECT).putInt(handle);
    }
  }

  Object[] readAll() {
    Object[] values = new Object[pipe.in.getInt()];
    for (int i = 0; i < values.length; i++) values[i] = read();
    return values;
  }

  Object read() {
    return read(Object.class);
  }

  /** Reads a method's result, which must be of its return type: nothing is coerced. */
  Object readResult(Method method, Object[] arguments) {
    Class<?> type = method.getReturnType();
    if (type == void.class) {
      read(void.class);
      return null;
    }
    // JavaScript's arrays have no element type, so toArray(T[]) takes it from its argument.
    Object result = read(type.isArray() && arguments.length == 1 ? arguments[0].getClass() : type);
    if (type == long.class && result instanceof Number number) return number.longValue();
    boolean fits = type == boolean.class ? result instanceof Boolean
        : type == int.class ? result instanceof Integer
        : result == null ? !type.isPrimitive() : type.isInstance(result);
    if (!fits) throw bridge.fault(method.getName() + " returned " + result + ", which is no " + type.getSimpleName());
    return result;
  }

  private Object read(Class<?> declared) {
    return switch (pipe.in.get()) {
      case NULL -> null;
      case UNDEFINED -> {
        if (declared != void.class) throw bridge.fault("undefined came out of the package");
        yield null;
      }
      case FALSE -> false;
      case TRUE -> true;
      case INT -> pipe.in.getInt();
      case DOUBLE -> pipe.in.getDouble();
      case STRING -> pipe.getString();
      case CONSTANT -> AnEnum.valueOf(pipe.getString());
      case NODE_OBJECT -> proxyFor(pipe.in.getInt(), pipe.in.getInt(), declared);
      case JAVA_OBJECT -> lent.get(pipe.in.getInt());
      case NODE_ARRAY -> {
        Object[] elements = readAll();
        Class<?> elementType = declared.isArray() ? declared.getComponentType() : Object.class;
        yield fill(Array.newInstance(elementType, elements.length), elements);
      }
      case JAVA_ARRAY -> fill(lent.get(pipe.in.getInt()), readAll());
      default -> throw bridge.fault("unknown tag");
    };
  }

  private Object fill(Object array, Object[] elements) {
    if (Array.getLength(array) != elements.length) throw bridge.fault("an array changed its length");
    System.arraycopy(elements, 0, array, 0, elements.length);
    return array;
  }

  private Object proxyFor(int handle, int interfaceBits, Class<?> declared) {
    while (proxies.size() <= handle) proxies.add(null);
    if (proxies.get(handle) == null) proxies.set(handle, new NodeObject(bridge, handle).proxy(interfaceBits, declared));
    return proxies.get(handle);
  }

  private int lend(Object object) {
    return lentHandles.computeIfAbsent(object, key -> {
      lent.add(key);
      return lent.size() - 1;
    });
  }
}
