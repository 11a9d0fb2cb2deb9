// A member in full. TypeDoc repeats every parameter and the result under headings; here they show only with a text.
import { makeRecursiveVisitor, ReflectionKind as Kind } from "typedoc";
import { originsOf } from "../model/parents.js";
import { facts, h, joined, link, markdown } from "./html.js";

/** The members of the object types that a type spells out. */
function fieldsOf(type) {
  const fields = [];
  type?.visit(makeRecursiveVisitor({ reflection: ({ declaration }) => fields.push(...(declaration.children ?? [])) }));
  return fields;
}

/** A line for each parameter or field that has a comment. */
function documented(context, items = []) {
  return items.flatMap((item) => {
    const comment = item.comment ?? item.signatures?.[0].comment;
    const own = comment ? [[h("code", null, item.name), " – ", markdown(context, comment.summary)]] : [];
    return [...own, ...documented(context, fieldsOf(item.type))];
  });
}

/** The comment of a type, a field or an overload. */
export function description(context, subject) {
  const tagged = (tag) => (subject.comment?.getTags(tag) ?? []).map(({ content }) => markdown(context, content));
  const { parameters } = subject.type?.declaration?.signatures?.[0] ?? subject;
  return [
    facts({ Deprecated: tagged("@deprecated") }),
    context.commentSummary(subject),
    facts({
      "Type parameters": subject.kindOf(Kind.ConstructorSignature) ? [] : documented(context, subject.typeParameters),
      Parameters: documented(context, parameters),
      Returns: tagged("@returns"),
      Members: documented(context, fieldsOf(subject.type)),
      Throws: tagged("@throws"),
      "See also": tagged("@see"),
    }),
    context.commentTags(subject),
  ];
}

function block(context, titles, subject) {
  const origins = originsOf(subject).map((origin) => link(context, origin));
  const specifiedBy = origins.length > 0 && h("p", { class: "origins" }, "Specified by ", joined(origins));
  return h(
    "div",
    { class: "declared" },
    titles,
    h("div", { class: "tsd-description" }, description(context, subject), specifiedBy),
  );
}

/** A field, a constant or a type alias. */
export function declaration(context, member) {
  const { name, flags, typeParameters } = member;
  const generics = typeParameters ? `<${typeParameters.map((parameter) => parameter.name).join(", ")}>` : "";
  const head = member.kindOf(Kind.TypeAlias) ? `type ${name}${generics} = ` : `${name}${flags.isOptional ? "?" : ""}: `;
  return block(context, h("div", { class: "tsd-signature" }, head, context.type(member.type)), member);
}

/** All that is said of an overload, to tell whether two say the same. */
function textOf({ comment, parameters = [] }) {
  const parts = [comment, ...parameters.map((parameter) => parameter.comment)]
    .filter(Boolean)
    .flatMap(({ summary, blockTags }) => [...summary, ...blockTags.flatMap(({ content }) => content)]);
  return parts.map(({ text }) => text).join("");
}

/** The overloads of a method. Neighbours that say the same stand together, above one text. */
export function overloads(context, signatures) {
  const runs = [];
  for (const signature of signatures) {
    if (runs.length > 0 && textOf(runs.at(-1)[0]) === textOf(signature)) runs.at(-1).push(signature);
    else runs.push([signature]);
  }
  const title = (signature) =>
    h("div", { class: "tsd-signature", id: context.getAnchor(signature) }, context.memberSignatureTitle(signature));
  return runs.map((run) => block(context, run.map(title), run[0]));
}
