import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.*;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.SynchronousQueue;

/** One random program: it makes collections of one class, and calls them and all that they hand out. */
final class Scenario {
  private static final int MOST_HANDLES = 10;
  private static final int MOST_ELEMENTS = 8000;
  private static final Set<String> INSERTIONS =
      Set.of("add", "offer", "push", "put", "putIfAbsent", "compute", "computeIfAbsent", "merge");

  private final Subject subject;
  private final Dice dice;
  private final Set<Executable> uncalled;
  private final Elements elements;
  private final Arguments arguments;
  private final Transcript transcript;
  private final List<Handle> handles = new ArrayList<>();
  /** Whether the collection grows by single insertions, so that it passes through every size. */
  private final boolean growing;
  private final int stepCount;
  private int handleCount;
  private Handle focus;

  /** @param uncalled the members of the class still to be called; they are preferred, and removed when called */
  Scenario(Subject subject, int index, Dice dice, Set<Executable> uncalled, int longestOutcome) {
    this.subject = subject;
    this.dice = dice;
    this.uncalled = uncalled;
    boolean large = index % 10 == 9;
    stepCount = large ? 100 : 200;
    growing = !large && dice.percent(subject.hashesKeys() ? 45 : 20);
    elements = new Elements(dice, subject, large ? largeRange(index) : 0);
    arguments = new Arguments(dice, subject, elements, handles);
    transcript = new Transcript(dice, longestOutcome);
  }

  /** Thousands of keys where they make a deeper structure; fewer where each search reads them all. */
  private int largeRange(int index) {
    if (subject.is(CopyOnWriteArraySet.class)) return 512;
    return index % 20 == 9 && (subject.comparesKeys() || subject.hashesKeys()) ? 4096 : 1024;
  }

  List<Object> play() {
    while (transcript.steps.size() < stepCount || handles.isEmpty()) {
      if (handles.isEmpty() || dice.percent(2)) create();
      else step();
    }
    roots().forEach(transcript::addContents);
    meddle();
    return transcript.steps;
  }

  private List<Handle> roots() {
    return handles.stream().filter(handle -> handle.parent == null).toList();
  }

  private void create() {
    Executable creator = dice.weighted(subject.creators(), member -> uncalled.contains(member) ? 10 : 1);
    if (perform(arguments.complete(new Call(subject, null, creator), null))) transcript.addContents(focus);
  }

  private void step() {
    if (!handles.contains(focus) || dice.percent(focus.isCursor() ? 12 : 30)) {
      focus = dice.percent(growing ? 70 : 35) ? dice.pick(roots()) : dice.pick(handles);
    }
    Handle target = focus;
    Handle root = target.root;
    boolean wrote = false;
    if (!growing && target == root && root.size() < elements.range / 4 + 1 && dice.percent(50)) {
      Call fill = new Call(subject, root, Api.method(root.type, root.is(Map.class) ? "putAll" : "addAll", 1));
      fill.args.add(arguments.bulk(root, elements.range / 2 + dice.below(elements.range / 2)));
      perform(fill);
      wrote = true;
    } else {
      Method method = dice.weighted(Api.methodsOf(target.type), candidate -> weight(target, candidate));
      boolean repeats = method.getName().matches("next|previous|poll.*") || INSERTIONS.contains(method.getName());
      for (int n = repeats && dice.percent(15) ? 2 + dice.below(12) : 1; n > 0 && handles.contains(target); n--) {
        Call call = arguments.complete(new Call(subject, target, method), null);
        perform(call);
        wrote |= call.mayWrite();
      }
    }
    if (!wrote || !handles.contains(root)) return;
    if (dice.percent(10_000.0 / (root.size() + 1))) transcript.addContents(root);
    if (root.size() > MOST_ELEMENTS) forget(root);
  }

  private double weight(Handle target, Method method) {
    String name = method.getName();
    if (target.parent == null && uncalled.contains(method)) return 8;
    if (INSERTIONS.contains(name) && target.parent == null) return growing ? 12 : 2;
    return switch (name) {
      case "next" -> 3;
      case "subList", "subSet", "subMap", "entrySet", "reversed" -> 2;
      case "clear", "retainAll", "forEachRemaining" -> growing ? 0.1 : 0.4;
      default -> 1;
    };
  }

  /** Ends with a callback that adds to or empties the collection that is calling it. */
  private void meddle() {
    Handle target = dice.pick(handles);
    Handle root = target.root;
    List<Method> methods = Api.methodsOf(target.type).stream()
        .filter(method -> method.getName().matches("forEach|removeIf|replaceAll|compute.*|merge"))
        .toList();
    if (methods.isEmpty() || subject.is(SynchronousQueue.class)) return;
    Method change = Api.method(root.type, root.is(Map.class) ? "put" : "add", root.is(Map.class) ? 2 : 1);
    Call meddling = new Call(subject, root, change);
    meddling.args.add(Arg.of(elements.freshKey()));
    if (root.is(Map.class)) meddling.args.add(Arg.of(1));
    if (root.elements().contains(meddling.args.getFirst().value())) {
      meddling = new Call(subject, root, Api.method(root.type, "clear", 0));
    }
    perform(arguments.complete(new Call(subject, target, dice.pick(methods)), meddling));
  }

  /** Makes and records the call, unless it is left out. Returns whether its result became a handle. */
  private boolean perform(Call call) {
    if (Omissions.skips(call)) return false;
    Handle target = call.target;
    TreeBins trees = new TreeBins(target != null && call.mayWrite() ? target.root : null);
    int oldSize = target == null ? 0 : target.root.size();
    int oldBuckets = target == null ? 0 : TreeBins.bucketCount(target.root.object);
    call.run();
    if (target == null || target.parent == null) uncalled.remove(call.member);

    Handle made = handleOf(call);
    if (made != null && made.parent == null) {
      made.inNoOrder = subject.isInNoOrder() || target != null && target.inNoOrder
          || trees.appearedIn(made.object, call);
    }
    transcript.add(call, Omissions.comparison(call), made);
    if (target != null) target.called.add(call.name);
    if (call.mayWrite()) {
      target.root.inNoOrder |= trees.appearedIn(target.root.object, call);
      List<Handle> route = Omissions.routeOfWrite(call);
      for (Handle handle : handles) handle.stale |= handle.root == target.root && !route.contains(handle);
    }
    if (made != null) keep(made);
    if (Omissions.leavesUndefinedContents(call, oldSize)) forget(target.root);
    if (target != null && target.isCursor() && (Omissions.spendsCursor(call) || isDull(call))) forget(target);
    boolean inDoubt = Omissions.leavesCursorsInDoubt(call, oldSize, oldBuckets);
    for (Handle handle : List.copyOf(handles)) {
      if (Omissions.isCutLoose(subject, handle) || inDoubt && handle.stale && handle.isCursor()) forget(handle);
    }
    return made != null;
  }

  /** A cursor that has run out or failed has little more to show. */
  private boolean isDull(Call call) {
    boolean ended = call.is("forEachRemaining") || call.thrown != null || Boolean.FALSE.equals(call.result);
    return ended && dice.percent(call.is("remove|set|add") ? 15 : 50);
  }

  private Handle handleOf(Call call) {
    Object result = call.result;
    if (call.thrown != null || result == null) return null;
    if (call.is("new|clone")) return new Handle(handleCount++, result, ownType(call), null, call.name);
    Class<?> type = ((Method) call.member).getReturnType();
    if (result instanceof Map.Entry) {
      if (call.is("reduce.*") || dice.percent(60)) return null;
      type = Map.Entry.class;
    } else if (!Text.of(result).equals("object")) return null;
    return new Handle(handleCount++, result, type, call.target, call.name);
  }

  private Class<?> ownType(Call call) {
    return call.target == null ? subject.api() : call.target.type;
  }

  private void keep(Handle made) {
    if (made.parent == null && roots().size() == 2) forget(dice.pick(roots()));
    if (handles.size() >= MOST_HANDLES) {
      List<Handle> leaves = new ArrayList<>(handles);
      leaves.removeAll(roots());
      for (Handle handle : handles) leaves.remove(handle.parent);
      leaves.remove(made.parent);
      if (!leaves.isEmpty()) forget(leaves.getFirst());
    }
    handles.add(made);
    if (made.parent == null || dice.percent(85)) focus = made;
  }

  /** Stops using a handle, and those that came from it. */
  private void forget(Handle gone) {
    handles.removeIf(handle -> handle.lineage().contains(gone));
  }
}
