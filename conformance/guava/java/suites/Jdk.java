package suites;

import bridge.Library;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import table.ClassRow;

/** The control: the JDK's own classes, by reflection. */
final class Jdk implements Library {
  private final Map<String, String> standIns;
  private final Map<String, List<Executable>> overloads = new HashMap<>();

  /** {@code standIns} names the JDK class to use for each class that the JDK lacks. */
  Jdk(Map<String, String> standIns) {
    this.standIns = standIns;
  }

  @Override
  public Object construct(String className, Object... arguments) {
    return callStatic(standIns.getOrDefault(className, className), "new", arguments);
  }

  @Override
  public Object callStatic(String className, String method, Object... arguments) {
    for (Executable overload : overloads.computeIfAbsent(className + "." + method, key -> find(className, method))) {
      Class<?>[] types = overload.getParameterTypes();
      if (overload.isVarArgs()) {
        Object rest = Arrays.copyOf(arguments, arguments.length, types[0].asSubclass(Object[].class));
        return invoke(overload, rest);
      }
      if (accepts(types, arguments)) return invoke(overload, arguments);
    }
    throw new AssertionError("no " + className + "." + method + " takes " + Arrays.toString(arguments));
  }

  /** Varargs come last, as they do for the compiler. */
  private static List<Executable> find(String className, String method) {
    Class<?> owner = ClassRow.jdkClass(className);
    Executable[] members = method.equals("new") ? owner.getConstructors() : owner.getMethods();
    List<Executable> found = new ArrayList<>(List.of(members));
    found.removeIf(overload -> overload instanceof Method && !overload.getName().equals(method));
    found.sort(Comparator.comparing(Executable::isVarArgs));
    return found;
  }

  private static boolean accepts(Class<?>[] types, Object[] arguments) {
    if (types.length != arguments.length) return false;
    for (int i = 0; i < types.length; i++) {
      Class<?> boxed = MethodType.methodType(types[i]).wrap().returnType();
      if (arguments[i] != null && !boxed.isInstance(arguments[i])) return false;
    }
    return true;
  }

  private static Object invoke(Executable overload, Object... arguments) {
    try {
      return overload instanceof Constructor<?> constructor
          ? constructor.newInstance(arguments)
          : ((Method) overload).invoke(null, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) throw thrown;
      throw new AssertionError(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
