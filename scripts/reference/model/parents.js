// What a type extends and implements, told in names that users can import.
import { ReflectionKind as Kind } from "typedoc";

export const isUnexported = (type) =>
  type.type === "reference" &&
  type.package === "java-util-concurrent" &&
  !type.reflection &&
  !type.refersToTypeParameter;

/**
 * Drops the unexported parents, which only lend members that the page lists anyway. A class that borrows methods
 * declares them by a merged interface, and so seems to extend an interface: that one is filed under `implements`.
 */
export function tidyParents(project) {
  const exported = (parents = []) => parents.filter((parent) => !isUnexported(parent));
  for (const type of project.getReflectionsByKind(Kind.ClassOrInterface)) {
    const isBorrowed = (parent) => type.kindOf(Kind.Class) && parent.reflection?.kindOf(Kind.Interface);
    const interfaces = [...exported(type.implementedTypes), ...exported(type.extendedTypes).filter(isBorrowed)];
    type.implementedTypes = [...new Map(interfaces.map((parent) => [parent.reflection ?? parent, parent])).values()];
    type.extendedTypes = exported(type.extendedTypes).filter((parent) => !isBorrowed(parent));
  }
}

function reachable(type, step) {
  const found = new Set(step(type));
  for (const next of found) for (const further of step(next)) found.add(further);
  return [...found];
}

const targets = (...lists) => lists.flatMap((list) => list ?? []).flatMap(({ reflection }) => reflection ?? []);

/** All the classes and interfaces above a type, the nearest first. */
export const ancestorsOf = (type) => reachable(type, (t) => targets(t.extendedTypes, t.implementedTypes));

/** All the classes and interfaces beneath a type. */
export const descendantsOf = (type) => reachable(type, (t) => targets(t.extendedBy, t.implementedBy));

/** The parameters that a caller passes. */
export const argumentsOf = ({ parameters = [] }) => parameters.filter(({ name }) => name !== "this");

/** Where the ancestors introduce a field or an overload: `BlockingQueue.poll` for a queue's timed `poll`. */
export function originsOf(subject) {
  const member = subject.isSignature() ? subject.parent : subject;
  if (member.flags.isStatic || !member.kindOf(Kind.Method | Kind.Property | Kind.Accessor)) return [];
  const namesOf = (signature) =>
    argumentsOf(signature)
      .map(({ name }) => name)
      .join();
  const takesTheSame = (signature) => namesOf(signature) === namesOf(subject);
  const isSame = ({ name, flags, signatures }) =>
    name === member.name && !flags.isStatic && (signatures?.some(takesTheSame) ?? true);
  const counterpartIn = (type) => type.children?.find(isSame);
  return ancestorsOf(member.parent)
    .filter((type) => !ancestorsOf(type).some(counterpartIn))
    .flatMap((type) => counterpartIn(type) ?? []);
}

/** The pages find a member's origins by themselves. TypeDoc's own note of them may name an unexported parent. */
export function forgetOverrides(project) {
  for (const reflection of Object.values(project.reflections)) delete reflection.overwrites;
}
