// One name, one page. Java's `Stream` is three declarations here: an interface, a constant with the static methods, and
// a namespace with the nested types. `Collectors` is a constant alone. Each becomes one type with static members.
import { ReflectionKind as Kind } from "typedoc";
import { ancestorsOf } from "./parents.js";

const otherNames = new WeakMap();
const instanceTests = new WeakMap();
const withStatics = new WeakSet();

/** The further names under which a declaration is exported: `JavaMap` for `Map`. */
export const otherNamesOf = (declaration) => otherNames.get(declaration) ?? [];

/** Whether a declaration is nothing at run time, so that it takes `import type`. */
export const isTypeOnly = (declaration) =>
  declaration.kindOf(Kind.Interface | Kind.TypeAlias) && !withStatics.has(declaration);

/** The name as a program writes it: `List.of`. */
export function fullNameOf({ name, parent }) {
  const isComplete = parent.kindOf(Kind.Module | Kind.Project) || name.includes(".");
  return isComplete ? name : `${fullNameOf(parent)}.${name}`;
}

/** Renames `Builder` to `Stream.Builder`, so that signatures and titles say that. */
export function qualifyNestedTypes(project) {
  for (const type of project.getReflectionsByKind(Kind.SomeExport)) type.name = fullNameOf(type);
}

/** The comment on what `instanceof` tests, for a type that defines that itself. */
export const instanceTestOf = (type) => instanceTests.get(type);

/** Whether a constant or a static field stands for a class, as `Collectors` and `ThreadPoolExecutor.AbortPolicy` do. */
export const isNamedLikeClass = ({ name }) => /^[A-Z][a-z]/.test(name) && name !== "NaN";

/** Turns an exported constant that is named like a class into a class, whose static members are its properties. */
export function readAsClass(context, declaration) {
  const isHolder = declaration.kindOf(Kind.Variable) && declaration.parent.kindOf(Kind.Module);
  if (!isHolder || !isNamedLikeClass(declaration)) return;
  context.project.removeTypeReflections(declaration.type);
  declaration.kind = Kind.Class;
  declaration.type = declaration.defaultValue = undefined;
  declaration.flags.flags = 0;

  const inside = context.withScope(declaration);
  inside.shouldBeStatic = true;
  const type = context.checker.getTypeOfSymbol(context.getSymbolFromReflection(declaration));
  for (const member of type.getProperties()) context.converter.convertSymbol(inside, member);
  declaration.children?.forEach(readAsMethod);
}

/** A property that is a second name for a method, like `Arrays.parallelSort`, is a method too. */
function readAsMethod(member) {
  const functionType = member.type?.declaration;
  if (!functionType?.signatures) return;
  member.project.mergeReflections(functionType, member);
  for (const signature of member.signatures) {
    signature.name = member.name;
    if (member.comment) signature.comment.summary = member.comment.summary;
  }
  member.kind = Kind.Method;
  member.type = member.comment = undefined;
}

export function mergeNamesakes(project) {
  for (const alias of project.getReflectionsByKind(Kind.Reference)) {
    const target = alias.getTargetReflectionDeep();
    const others = otherNamesOf(target).filter((name) => name !== alias.name);
    if (alias.name !== target.name) otherNames.set(target, [...others, alias.name]);
    project.removeReflection(alias);
  }
  project.children.forEach(mergeWithin);
}

/** Of the declarations that share a name, the first in this order gets the page. */
const PRECEDENCE = [Kind.Interface, Kind.TypeAlias, Kind.Class, Kind.Namespace, Kind.Property, Kind.Variable];

function mergeWithin(container) {
  // A nested class is listed by the class that declares it, and not again by each subclass.
  for (const field of container.getChildrenByKind(Kind.Property).filter(isNamedLikeClass)) {
    if (ancestorsOf(container).some((type) => type.getChildByName([field.name]))) field.project.removeReflection(field);
  }
  const candidates = PRECEDENCE.flatMap((kind) => container.getChildrenByKind(kind));
  for (const declaration of candidates) {
    const owner = candidates.find(({ name }) => name === declaration.name);
    if (owner !== declaration && owner.kindOf(Kind.SomeExport)) absorb(owner, declaration);
  }
  // A namespace that is left has no namesake, like `PrimitiveIterator`. In Java it is an interface.
  for (const namespace of container.getChildrenByKind(Kind.Namespace)) namespace.kind = Kind.Interface;
  for (const type of container.getChildrenByKind(Kind.ClassOrInterface | Kind.TypeAlias)) {
    takeInstanceTest(type);
    mergeWithin(type);
  }
}

function absorb(owner, namesake) {
  const { project } = owner;
  if (namesake.kindOf(Kind.Class)) withStatics.add(owner);
  otherNames.set(owner, [...new Set([...otherNamesOf(owner), ...otherNamesOf(namesake)])]);
  // The value of a nested type either lists constants, which move, or is a class that has a page of its own.
  const constants = namesake.type?.declaration;
  if (constants?.children.every((child) => child.kindOf(Kind.Property))) project.mergeReflections(constants, owner);
  else project.removeTypeReflections(namesake.type);
  // In a namespace, TypeDoc repeats the static fields of the class as variables.
  for (const repeated of namesake.getChildrenByKind(Kind.Variable)) project.removeReflection(repeated);
  if (owner.comment && namesake.comment) appendDetails(owner.comment, namesake.comment);
  project.mergeReflections(namesake, owner);
}

/** The first paragraph on a namesake only says whose it is, which an editor needs and the merged page does not. */
function appendDetails(comment, { summary, blockTags }) {
  const at = summary.findIndex(({ kind, text }) => kind === "text" && text.includes("\n\n"));
  if (at >= 0) {
    const { text } = summary[at];
    comment.summary.push({ kind: "text", text: text.slice(text.indexOf("\n\n")) }, ...summary.slice(at + 1));
  }
  comment.blockTags.push(...blockTags.filter(({ tag }) => tag === "@example"));
}

/** Nobody calls `Symbol.hasInstance`, so it is a line at the head of the page and not a method. */
function takeInstanceTest(type) {
  const method = type.children?.find(({ name, flags }) => name === "[hasInstance]" && flags.isStatic);
  if (!method) return;
  instanceTests.set(type, method.signatures[0].comment);
  type.project.removeReflection(method);
}
