import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.*;
import java.util.stream.Stream;

/** The public members of a type, found by reflection and put in a fixed order. */
final class Api {
  private static final Set<String> OBJECT_METHODS = Set.of("equals", "hashCode", "toString");
  private static final Map<Class<?>, List<Method>> METHODS = new HashMap<>();

  static List<Executable> constructorsOf(Class<?> type) {
    return Stream.<Executable>of(type.getConstructors()).sorted(Comparator.comparing(Api::signature)).toList();
  }

  static List<Method> factoriesOf(Class<?> type) {
    return Stream.of(type.getMethods()).filter(Api::isStatic).sorted(Comparator.comparing(Api::signature)).toList();
  }

  /** The instance methods; of several with one signature, the one with the narrowest result. */
  static List<Method> methodsOf(Class<?> type) {
    return METHODS.computeIfAbsent(type, _ -> {
      List<Method> all = new ArrayList<>(List.of(type.getMethods()));
      if (Collection.class.isAssignableFrom(type) || type.getName().contains("Map")) {
        all.addAll(List.of(Object.class.getMethods())); // An interface does not list them.
      }
      Map<String, Method> bySignature = new TreeMap<>();
      for (Method method : all) {
        if (isWanted(method, type)) bySignature.merge(signature(method), method, Api::narrower);
      }
      return List.copyOf(bySignature.values());
    });
  }

  static Method method(Class<?> type, String name, int parameterCount) {
    return methodsOf(type).stream()
        .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameterCount)
        .findFirst()
        .orElseThrow();
  }

  private static boolean isWanted(Method method, Class<?> type) {
    if (isStatic(method) || method.isBridge() && hasNarrowerParameters(method)) return false;
    if (type == Comparator.class) return method.getName().equals("compare");
    return method.getDeclaringClass() != Object.class || OBJECT_METHODS.contains(method.getName());
  }

  /** Whether this is the compiler's `add(Object)` beside a declared `add(Delayed)`, or the like. */
  private static boolean hasNarrowerParameters(Method bridge) {
    return Stream.of(bridge.getDeclaringClass().getDeclaredMethods()).anyMatch(declared -> !declared.isBridge()
        && declared.getName().equals(bridge.getName()) && declared.getParameterCount() == bridge.getParameterCount()
        && !signature(declared).equals(signature(bridge)));
  }

  private static Method narrower(Method a, Method b) {
    return b.getReturnType().isAssignableFrom(a.getReturnType()) ? a : b;
  }

  private static boolean isStatic(Method method) {
    return Modifier.isStatic(method.getModifiers());
  }

  private static String signature(Executable member) {
    return member.getName() + Arrays.toString(member.getParameterTypes());
  }
}
