// The home page, and the page of each entry point: the packages, with a line for all that they hold.
import { readFileSync } from "node:fs";
import { otherNamesOf } from "../model/namesakes.js";
import { sectionsOfPackage } from "../model/sections.js";
import { h, link, markdown, summaryTable } from "./html.js";

const { description } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));

/** An entry point's name in a sidebar: `kotlin/coroutines`. */
export const shortNameOf = ({ name }) => name.slice(name.indexOf("/") + 1);

export function homePage(context, project) {
  const parts = project.children.map((entryPoint) => {
    context.page.startNewSection(shortNameOf(entryPoint));
    const packages = entryPoint.groups.map((group) => ({ group, id: context.slugger.slug(group.title) }));
    const heading = h("h2", { class: "entry-point" }, link(context, entryPoint));
    const contents = packages.map(({ group, id }) => packageSection(context, group, id));
    const rows = packages.map(({ group, id }) => ({
      name: h("a", { href: `#${id}` }, group.title),
      comment: { summary: group.description },
    }));
    return { entryPoint, rows, section: [heading, context.commentSummary(entryPoint), contents] };
  });
  const [main, ...others] = parts;
  const entryRows = others.map(({ entryPoint }) => ({ name: link(context, entryPoint), comment: entryPoint.comment }));
  return h(
    "div",
    null,
    h("p", null, description),
    summaryTable(context, "Packages", main.rows),
    summaryTable(context, "Other entry points", entryRows),
    h("h2", null, "Guides"),
    h(
      "ul",
      { class: "guides" },
      project.documents.map((guide) => h("li", null, link(context, guide))),
    ),
    parts.map(({ section }) => section),
  );
}

export function entryPointPage(context, entryPoint) {
  const packages = entryPoint.groups.map((group) => packageSection(context, group, context.slugger.slug(group.title)));
  return h("div", null, context.commentSummary(entryPoint), packages);
}

function packageSection(context, group, id) {
  context.page.pageHeadings.push({ link: `#${id}`, text: group.title });
  const row = (entry) => ({
    name: [link(context, entry), otherNamesOf(entry).map((name) => h("small", null, ` or ${name}`))],
    comment: entry.comment ?? entry.signatures?.[0].comment,
  });
  const sections = sectionsOfPackage(group);
  return h(
    "section",
    { class: "package" },
    h("h3", { id }, group.title),
    group.description && markdown(context, group.description),
    sections.map(({ title, children }) => summaryTable(context, sections.length > 1 && title, children.map(row))),
  );
}
