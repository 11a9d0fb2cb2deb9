import java.io.PrintWriter;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.stream.IntStream;

/**
 * Prints which overridable methods each public call reaches on the JDK's collections, one JSON value a line. Nothing is
 * left to chance. The format is described in ../format.ts.
 */
public final class OverrideRecorder {
  /** Long enough that the algorithms of Collections turn to iterators on a list without fast indexes. */
  private static final List<String> MANY_KEYS = IntStream.range(100, 220).mapToObj(i -> "k" + i).toList();

  private final PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
  /** The class whose code the chains being recorded put to the test. */
  private String owner;

  public static void main(String[] args) {
    new OverrideRecorder().recordAll();
  }

  private void recordAll() {
    Object[] names = Parent.ALL.stream().flatMap(p -> Json.array(p.name(), p.overridableNames()).stream()).toArray();
    out.println(Json.of(Json.object("writes", Call.WRITES, "overridable", Json.object(names))));
    for (Parent parent : Parent.ALL) {
      owner = parent.name();
      Explorer explorer = new Explorer(parent, this::record);
      explorer.container(Chain.of(parent, parent.keys(Inputs.KEYS)), parent.type(), Handle.Role.KEY, 2);
      explorer.container(Chain.of(parent, List.of()), parent.type(), Handle.Role.KEY, 0);
      recordAsHost(parent);
    }
    Explorer wrappers = new Explorer(Parent.ORDINARY.getFirst(), this::record);
    for (Class<?> holder : List.of(Collections.class, List.class, Set.class, Map.class)) {
      owner = holder == Collections.class ? "Collections" : "copyOf";
      for (Method method : Api.factoriesOf(holder)) {
        for (Parent parent : Parent.ORDINARY) recordStatic(method, parent, wrappers);
      }
    }
    out.flush();
  }

  /** The constructors and methods of a plain `host`, given a logging subclass as their argument. */
  private void recordAsHost(Parent host) {
    List<Executable> members = new ArrayList<>(Api.constructorsOf(host.type()));
    members.addAll(Api.methodsOf(host.type()));
    for (Parent guest : host.guests()) {
      for (Executable member : members) {
        int place = placeFor(guest, member);
        if (place < 0 || member instanceof Constructor && hasCloserConstructor(host, guest, member)) continue;
        // The host holds the same as its guest, or more.
        for (String letters : List.of(Inputs.KEYS, "df")) {
          Chain setUp = Chain.of(guest, host.keys(letters)).thenMake(host, false, host.keys(Inputs.KEYS)).asSetUp();
          Inputs inputs = new Inputs(host, member, setUp.run().results().getLast(), Handle.Role.KEY);
          Object target = member instanceof Constructor ? host.name() : 1;
          record(setUp.thenCall(target, member, inputs.all(Map.of(place, 0)).getFirst()));
        }
      }
    }
  }

  /** Java's compiler would choose that one. */
  private static boolean hasCloserConstructor(Parent host, Parent guest, Executable constructor) {
    Class<?> parameter = constructor.getParameterTypes()[placeFor(guest, constructor)];
    return Api.constructorsOf(host.type()).stream().anyMatch(other -> !other.equals(constructor)
        && other.getParameterCount() == 1 && guest.is(other.getParameterTypes()[0])
        && parameter.isAssignableFrom(other.getParameterTypes()[0]));
  }

  /** The position of the first parameter that asks for such a collection, or -1. */
  private static int placeFor(Parent guest, Executable member) {
    if (member.getName().equals("equals")) return 0;
    return IntStream.range(0, member.getParameterCount()).filter(i -> fits(guest, member, i)).findFirst().orElse(-1);
  }

  private static boolean fits(Parent guest, Executable member, int position) {
    Class<?> type = member.getParameterTypes()[position];
    return type != Object.class && guest.is(type);
  }

  private void recordStatic(Method method, Parent guest, Explorer wrappers) {
    // Without a source of chance from us, a shuffle differs from run to run. The package has no checked wrappers.
    if (method.getName().equals("shuffle") && method.getParameterCount() == 1) return;
    if (method.getName().startsWith("checked")) return;
    String holder = method.getDeclaringClass().getSimpleName();
    for (int place = 0; place < method.getParameterCount(); place++) {
      if (!fits(guest, method, place)) continue;
      boolean isAlgorithm = method.getParameterTypes()[place] == List.class && method.getReturnType() != List.class;
      List<Object> usual = method.getName().endsWith("SetFromMap") ? List.of() : guest.keys(Inputs.KEYS);
      for (List<?> keys : isAlgorithm ? List.of(usual, MANY_KEYS) : List.of(usual)) {
        Chain setUp = Chain.of(guest, keys).asSetUp();
        Object sample = setUp.run().results().getFirst();
        for (List<Chain.Input> inputs : new Inputs(guest, method, sample, Handle.Role.KEY).all(Map.of(place, 0))) {
          Chain call = setUp.thenCall(holder, method, inputs);
          record(call);
          // A wrapper forwards in the same way whatever it wraps, so each is explored once.
          if (owner.equals("Collections")) wrappers.result(call, method, holder, Handle.Role.KEY, 1);
        }
      }
    }
    if (method.getName().matches("copy|indexOfSubList|lastIndexOfSubList") && guest.is(List.class)) {
      recordOnOverlappingRanges(method, guest);
    }
  }

  private void recordOnOverlappingRanges(Method method, Parent guest) {
    Method subList = Api.method(List.class, "subList", 2);
    Chain setUp = Chain.of(guest, guest.keys(Inputs.KEYS))
        .thenCall(0, subList, Inputs.values(1, 4))
        .thenCall(0, subList, Inputs.values(0, 3))
        .asSetUp();
    List<Chain.Input> bothRanges = new Inputs(guest, method, null, null).all(Map.of(0, 1, 1, 2)).getFirst();
    record(setUp.thenCall("Collections", method, bothRanges));
  }

  private void record(Chain chain) {
    Chain.Run run = chain.run();
    List<Object> calls = chain.steps().stream().map(Chain.Step::json).toList();
    out.println(Json.of(Json.array(owner, calls, chain.firstLogged(), run.log().writes, List.copyOf(run.log().reads),
        outcome(chain, run), run.results().getFirst().toString())));
  }

  private static String outcome(Chain chain, Chain.Run run) {
    if (run.thrown() != null) return "throws " + run.thrown().getClass().getSimpleName();
    if (chain.steps().getLast().returnsNothing()) return "void";
    // Whether a skip list splits is left to chance, and the recording must not be.
    if (((List<?>) chain.steps().getLast().json()).contains("trySplit")) return "a part, or null";
    Object result = run.results().getLast();
    boolean isIdentityHash = run.results().stream()
        .anyMatch(other -> other != null && Objects.equals(result, System.identityHashCode(other)));
    return isIdentityHash ? "an identity hash" : Text.of(result);
  }
}
