// Links that TypeDoc cannot follow by itself.
import { Reflection, ReflectionKind as Kind } from "typedoc";

/** What a name such as `Map` or `List.of` means in a comment: the nearest entry point that exports it wins. */
function lookUp(name, owner) {
  let home = owner;
  while (home.parent?.parent) home = home.parent;
  const above = owner.project.children.filter((entryPoint) => home.name.startsWith(entryPoint.name));
  const nearestFirst = [...above.sort((a, b) => b.name.length - a.name.length), ...owner.project.children];
  return nearestFirst.map((entryPoint) => entryPoint.getChildByName(name)).find(Boolean);
}

export function resolveLinks(project, logger) {
  for (const owner of Object.values(project.reflections)) {
    if (!owner.comment) continue;
    for (const tag of owner.comment.getTags("@throws")) linkException(tag, owner, logger);
    const parts = [owner.comment.summary, ...owner.comment.blockTags.map(({ content }) => content)].flat();
    for (const part of parts) if (part.tag === "@link") linkByName(part, owner);
  }
}

/** A comment may be inherited by a file that does not import what it links to. */
function linkByName(part, owner) {
  if (part.target instanceof Reflection || typeof part.target === "string") return;
  const [name, label = name] = part.text.trim().split(/\s*\|\s*/);
  const target = lookUp(name, owner);
  if (target) Object.assign(part, { target, text: label });
}

/** Comments say `@throws NullPointerException if …` with a bare name, because editors garble a link in that place. */
function linkException(tag, owner, logger) {
  const [first, ...others] = tag.content;
  const [, name, rest] = (first?.kind === "text" && /^(\w*(?:Exception|Error))\b(.*)/s.exec(first.text)) || [];
  if (!name || name in globalThis) return;
  const target = lookUp(name, owner);
  if (target?.kindOf(Kind.Class)) {
    tag.content = [{ kind: "inline-tag", tag: "@link", text: name, target }, { kind: "text", text: rest }, ...others];
  } else {
    logger.warn(`${owner.getFriendlyFullName()} is said to throw ${name}, which no entry point exports.`);
  }
}
