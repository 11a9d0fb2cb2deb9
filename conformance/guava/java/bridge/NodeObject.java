package bridge;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;

/**
 * An object that lives in Node. A dynamic proxy hands every method to {@link #invoke}, default methods and
 * equals, hashCode and toString included, so there is none that Java could answer itself.
 */
record NodeObject(Bridge bridge, int handle) implements InvocationHandler {
  /** Node reports which of these an object is an instance of, one bit each, in the order of node/values.ts. */
  private static final List<Class<?>> INTERFACES = List.of(
      Collection.class, List.class, Set.class, SortedSet.class, NavigableSet.class, Queue.class, Map.class,
      SortedMap.class, NavigableMap.class, ConcurrentMap.class, ConcurrentNavigableMap.class, Map.Entry.class);

  private static final Object[] NO_ARGUMENTS = {};

  /** Anything but a collection, map or entry (an iterator, say) is taken for what the method declares. */
  Object proxy(int interfaceBits, Class<?> declared) {
    List<Class<?>> interfaces = new ArrayList<>();
    for (int i = 0; i < INTERFACES.size(); i++) {
      if ((interfaceBits >> i & 1) != 0) interfaces.add(INTERFACES.get(i));
    }
    if (declared.isInterface() && !INTERFACES.contains(declared)) interfaces.add(declared);
    return Proxy.newProxyInstance(NodeObject.class.getClassLoader(), interfaces.toArray(Class<?>[]::new), this);
  }

  /** The Node object behind a proxy, or null for an ordinary Java object. */
  static NodeObject behind(Object value) {
    return value instanceof Proxy && Proxy.getInvocationHandler(value) instanceof NodeObject object ? object : null;
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    if (arguments == null) arguments = NO_ARGUMENTS;
    boolean removesNumber = proxy instanceof List && method.getName().equals("remove") && arguments.length == 1
        && arguments[0] instanceof Number && method.getParameterTypes()[0] == Object.class;
    return bridge.call(proxy, removesNumber ? "removeElement" : method.getName(), method, arguments);
  }
}
