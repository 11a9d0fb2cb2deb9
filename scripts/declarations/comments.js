// A doc comment as data: `{ text, tags }`, where a tag is `{ name, body }`.
import { memoized } from "./memoized.js";

/** The comment that is written on a declaration, and the range of the source that it takes, with the space after it. */
export const commentOn = memoized((node) => {
  const written = node.jsDoc?.at(-1);
  const end = node.getStart();
  return written ? { ...parse(written.getText()), start: written.pos, end } : { text: "", tags: [], start: end, end };
});

function parse(source) {
  const content = source.slice("/**".length, -"*/".length).replace(/^[ \t]*\* ?/gm, "");
  const [text, ...tags] = content.trim().split(/^@(?=\w)/m);
  return {
    text: text.trim(),
    tags: tags.map((tag) => {
      const [, name, body] = tag.match(/^(\w+) ?(.*)$/s);
      return { name, body: body.trimEnd() };
    }),
  };
}

const ORDER = ["typeParam", "param", "returns", "throws", "deprecated", "example"];
const rankOf = (tag) => (ORDER.includes(tag.name) ? ORDER.indexOf(tag.name) : ORDER.length);

/** The source of a comment, up to where its declaration starts on the next line. */
export function format({ text, tags }, indent) {
  const sorted = tags.toSorted((a, b) => rankOf(a) - rankOf(b));
  const content = [text, ...sorted.map(({ name, body }) => `@${name} ${body}`)].join("\n").trim();
  if (content === "") return "";
  const lines = content.split("\n").map((line) => `${indent} * ${line}`.trimEnd());
  return `/**\n${lines.join("\n")}\n${indent} */\n${indent}`;
}

/** A comment may have one `@param` for each parameter, and one `@throws` for each exception. */
const subjectOf = ({ name, body }) => (name === "param" || name === "throws" ? `${name} ${body.match(/\w+/)}` : name);

/** `own`, with whatever it leaves unsaid taken from `inherited`. */
export function inherit(own, inherited) {
  const subjects = new Set(own.tags.map(subjectOf));
  return {
    text: own.text === "" ? inherited.text : own.text.replace("{@inheritDoc}", () => inherited.text),
    tags: [...inherited.tags.filter((tag) => !subjects.has(subjectOf(tag))), ...own.tags],
  };
}

/** The comment for a signature whose parameters are called `to`, where it was written for ones called `from`. */
export function renameParameters({ text, tags }, from, to) {
  if (from.join() === to.join()) return { text, tags };
  const renamed = (name) => (from.includes(name) ? to[from.indexOf(name)] : name);
  const inProse = (prose) => prose.replace(/`(\w+)`/g, (_, name) => `\`${renamed(name)}\``);
  return {
    text: inProse(text),
    tags: tags.map(({ name, body }) => ({
      name,
      body: inProse(name === "param" ? body.replace(/\w+/, renamed) : body),
    })),
  };
}
