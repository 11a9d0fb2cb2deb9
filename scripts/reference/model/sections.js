// The sections of a type's page, in the Javadoc's order.
import { ReflectionGroup, ReflectionKind as Kind } from "typedoc";
import { isNamedLikeClass } from "./namesakes.js";
import { argumentsOf } from "./parents.js";

const SECTIONS = {
  "Nested types": (member) => member.kindOf(Kind.SomeExport) || isNamedLikeClass(member),
  Fields: (member) => member.kindOf(Kind.Property | Kind.Accessor) && !isNamedLikeClass(member),
  Constructors: (member) => member.kindOf(Kind.Constructor),
  "Static methods": (member) => member.kindOf(Kind.Method) && member.flags.isStatic,
  Methods: (member) => member.kindOf(Kind.Method) && !member.flags.isStatic,
};

/** By name, with the symbols such as `[iterator]` last. */
export const byName = (a, b) => a.name.startsWith("[") - b.name.startsWith("[") || a.name.localeCompare(b.name, "en");

/** The source has its overloads in the order that inference needs. A reader wants the simplest first. */
const bySimplicity = (a, b) => argumentsOf(a).length - argumentsOf(b).length || a.isDeprecated() - b.isDeprecated();

export function groupMembers(project) {
  for (const { signatures } of project.getReflectionsByKind(Kind.SignatureContainer)) signatures?.sort(bySimplicity);
  for (const type of project.getReflectionsByKind(Kind.ClassOrInterface | Kind.TypeAlias)) {
    type.groups = Object.entries(SECTIONS).flatMap(([title, belongs]) => {
      const children = (type.children ?? []).filter(belongs).sort(byName);
      return children.length === 0 ? [] : Object.assign(new ReflectionGroup(title, type), { children });
    });
  }
}

const isException = (type) =>
  type?.name === "Throwable" || !!type?.extendedTypes?.some((t) => isException(t.reflection));

/** The contents of a package under the headings that the Javadoc would give them. */
export function sectionsOfPackage({ children }) {
  const sections = {
    Classes: (entry) => entry.kindOf(Kind.Class) && !isException(entry),
    Interfaces: (entry) => entry.kindOf(Kind.Interface),
    Exceptions: isException,
    "Functions and values": (entry) => entry.kindOf(Kind.Function | Kind.Variable),
    Types: (entry) => entry.kindOf(Kind.TypeAlias | Kind.Enum),
  };
  return Object.entries(sections)
    .map(([title, belongs]) => ({ title, children: children.filter(belongs).sort(byName) }))
    .filter((section) => section.children.length > 0);
}
