// The small pieces that all pages share.
import { JSX } from "typedoc";
import { fullNameOf } from "../model/namesakes.js";

/** An element: `h("a", { href }, text)`. */
export const h = JSX.createElement;

export const joined = (items, separator = ", ") => items.flatMap((item, i) => (i === 0 ? [item] : [separator, item]));

export const markdown = (context, parts) => h(JSX.Raw, { html: context.markdown(parts) });

export const link = (context, target, text = fullNameOf(target)) => h("a", { href: context.urlTo(target) }, text);

/** A list of labelled facts, without those that have no lines. */
export function facts(linesByLabel) {
  const rows = Object.entries(linesByLabel).filter(([, lines]) => lines.length > 0);
  const row = ([label, lines]) => [h("dt", null, label), lines.map((line) => h("dd", null, line))];
  return rows.length > 0 && h("dl", { class: "facts" }, rows.map(row));
}

/** The start of a comment, which is its line in a table. */
export function firstSentence(comment) {
  const sentence = [];
  for (const part of comment?.summary ?? []) {
    const end = part.kind === "text" ? /(?<!\be\.g|\bi\.e)[.?!](?=\s|$)|(?=\n\n)/.exec(part.text) : null;
    if (end) return [...sentence, { kind: "text", text: part.text.slice(0, end.index + end[0].length) }];
    sentence.push(part);
  }
  return sentence;
}

/** A table of names, each with its line. */
export function summaryTable(context, title, rows) {
  const row = ({ name, comment }) =>
    h("tr", null, h("td", null, name), h("td", null, markdown(context, firstSentence(comment))));
  return h("table", { class: "summary" }, title && h("caption", null, title), h("tbody", null, rows.map(row)));
}
