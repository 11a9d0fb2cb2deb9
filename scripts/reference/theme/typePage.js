// The page of a class, interface, type or function: where it stands, what it is, a table of its members, and then each.
import { ReflectionKind as Kind } from "typedoc";
import { instanceTestOf, isNamedLikeClass, isTypeOnly, otherNamesOf } from "../model/namesakes.js";
import { ancestorsOf, argumentsOf, descendantsOf } from "../model/parents.js";
import { byName } from "../model/sections.js";
import { facts, firstSentence, h, joined, link, markdown, summaryTable } from "./html.js";
import { declaration, description, overloads } from "./members.js";

export function typePage(context, type) {
  const about = type.type ? declaration(context, type) : description(context, type);
  return h(
    "div",
    null,
    facts(factsOf(context, type)),
    h("section", { class: "tsd-panel tsd-comment" }, about, overloads(context, type.signatures ?? [])),
    type.groups?.map(({ title, children }) => summaryTable(context, title, children.flatMap(rowsOf(context)))),
    context.members(type),
  );
}

function factsOf(context, type) {
  const line = (items) => (items?.length ? [joined(items)] : []);
  const types = (list) => line(list?.map((parent) => context.type(parent)));
  const links = (list, kind) =>
    line(
      list
        .filter((other) => other.kindOf(kind))
        .sort(byName)
        .map((other) => link(context, other)),
    );
  const direct = [type.extendedTypes ?? [], type.implementedTypes ?? []].flat().map((parent) => parent.reflection);
  const further = ancestorsOf(type).filter((ancestor) => !direct.includes(ancestor));
  const descendants = descendantsOf(type);
  const instanceTest = instanceTestOf(type);
  const keywords = isTypeOnly(type) ? "import type" : "import";
  const importLine = (name) => h("code", null, `${keywords} { ${name} } from "${type.parent.name}";`);
  return {
    Import: type.parent.kindOf(Kind.Module) ? [type.name, ...otherNamesOf(type)].map(importLine) : [],
    Extends: types(type.extendedTypes),
    Implements: types(type.implementedTypes),
    "Is also": line(further.map((ancestor) => link(context, ancestor))),
    Subinterfaces: links(descendants, Kind.Interface),
    [type.kindOf(Kind.Class) ? "Subclasses" : "Classes"]: links(descendants, Kind.Class),
    instanceof: instanceTest ? [markdown(context, instanceTest.summary)] : [],
  };
}

const parameterText = ({ name, flags }) => `${flags.isRest ? "..." : ""}${name}${flags.isOptional ? "?" : ""}`;

/** A member's rows in the table: one for each overload that reads differently from those before it. */
const rowsOf = (context) => (member) => {
  const result = (type) => type && h("span", { class: "result" }, ": ", context.type(type));
  const named = (target, text) =>
    h("span", { class: target.isDeprecated() ? "deprecated" : undefined }, link(context, target, text));
  if (isNamedLikeClass(member)) return { name: named(member), comment: member.comment };
  if (!member.signatures) {
    const { type, comment = member.comment } = member.getSignature ?? member;
    return { name: [named(member, member.name), result(type)], comment };
  }

  const rows = new Map();
  for (const signature of member.signatures) {
    const call = `(${argumentsOf(signature).map(parameterText).join(", ")})`;
    const name = member.kindOf(Kind.Constructor)
      ? ["new ", named(signature, signature.name), call]
      : [named(signature, member.name), call, result(signature.type)];
    const key = [call, ...firstSentence(signature.comment).map(({ text }) => text)].join("");
    if (!rows.has(key)) rows.set(key, { name, comment: signature.comment });
  }
  return [...rows.values()];
};
