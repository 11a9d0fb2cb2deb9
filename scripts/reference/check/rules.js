// What must hold for the reference. Each rule takes the site and the API, and yields a sentence for each fault.
import { posix } from "node:path";

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture);
const textOf = (html) => html.replaceAll("<wbr/>", "").replace(/<[^>]*>/g, " ");
const titleOf = (html) => textOf(/<h1[^>]*>(.*?)<\/h1>/s.exec(html)?.[1] ?? "").trim();
const folderOf = (url) => posix.dirname(url.split("#")[0]);
const repeated = (names) => new Set(names.filter((name, i) => names.indexOf(name) !== i));

/** All but the guides, which may speak of what is inside the library. */
const apiPages = ({ pages }) => [...pages].filter(([path]) => !path.startsWith("guides/"));

function* onlyImportableNames(site, { unexported }) {
  const hidden = new Set(unexported);
  for (const [path, html] of apiPages(site)) {
    const inSignatures = captures(html, /<span class="tsd-signature-type">(\w+)/g);
    // `Range` or `Stage` may be plain English, and an example may have its own classes. `RangeMethods` can only be ours.
    const inText = captures(textOf(html.replace(/<pre>.*?<\/pre>/gs, "")), /\b([A-Z]+[a-z]+[A-Z]\w*)/g);
    for (const name of new Set([...inSignatures, ...inText])) {
      if (hidden.has(name) && !(name in globalThis)) yield `${path} names ${name}, which users cannot import.`;
    }
  }
}

function* onePageForEachName(site) {
  const names = apiPages(site).map(
    ([path, html]) => `${/^(?:Type Alias|\w+) ([^\s&]+)/.exec(titleOf(html))?.[1] ?? path} in ${folderOf(path)}`,
  );
  for (const name of repeated(names)) yield `There is more than one page for ${name}.`;

  const leaves = (nodes) => nodes.flatMap((node) => (node.children ? leaves(node.children) : [node]));
  const entries = leaves(site.sidebar).map(({ text, path }) => `${text} in ${folderOf(path)}`);
  for (const entry of repeated(entries)) yield `The sidebar has ${entry} more than once.`;
}

function* membersHaveAnIndex(site) {
  for (const [path, html] of apiPages(site)) {
    if (/^(Variable|Namespace) [A-Z][a-z]/.test(titleOf(html))) yield `${path} shows a class as "${titleOf(html)}".`;
    const rows = captures(html, /<tr><td>(.*?)<\/td>/gs).map((cell) => textOf(cell).trim().split(" ")[0]);
    for (const { name } of methodsOf(html)) if (!rows.includes(name)) yield `The index of ${path} lacks ${name}.`;
  }
}

function* methodsShowTheirExceptions({ pages }, { exports }) {
  for (const { entryPoint, pageName, members } of exports) {
    const path = `${entryPoint}/${pageName}.html`;
    const methods = methodsOf(pages.get(path) ?? "");
    for (const { name, exceptions } of members) {
      const shown = methods
        .filter((method) => method.name === name)
        .flatMap(({ throws }) => captures(textOf(throws), /(\w+)/g));
      for (const exception of exceptions) {
        if (!shown.includes(exception)) yield `${path} does not say that ${name} throws ${exception}.`;
      }
    }
  }
}

function* searchFindsEverything({ search }, { exports }) {
  for (const { entryPoint, name, pageName, members } of exports) {
    const finds = (query, ...starts) =>
      search.get(query.toLowerCase())?.some((url) => starts.some((start) => url.startsWith(start)));
    const page = `${entryPoint}/${pageName}`;
    if (!finds(name, `${page}.html`)) yield `The search does not find ${name} of ${entryPoint}.`;
    for (const { name: member } of members) {
      const isFound = finds(`${name}.${member}`, `${page}.html#${member.toLowerCase()}`, `${page}/${member}.html`);
      if (!isFound) yield `The search does not find ${name}.${member} of ${entryPoint}.`;
    }
  }
}

function* homePageListsEverything({ pages }, { exports }) {
  const rows = [...pages.get("index.html").matchAll(/<tr><td>(<a href="([^"]*)".*?)<\/td><td>(.*?)<\/td>/gs)];
  const described = rows.filter(([, , , line]) => textOf(line).trim() !== "");
  const listed = new Set(
    described.flatMap(([, names, url]) => captures(textOf(names), /(\w+)/g).map((name) => `${folderOf(url)} ${name}`)),
  );
  for (const { entryPoint, name } of exports) {
    if (!listed.has(`${entryPoint} ${name}`)) yield `The home page has no line for ${name} of ${entryPoint}.`;
  }
}

function* linksLeadSomewhere({ files, pages, search }) {
  const anchors = new Map(files.map((path) => [path, new Set(captures(pages.get(path) ?? "", / id="([^"]*)"/g))]));
  const exists = (path, anchor) => anchors.has(path) && (!anchor || !pages.has(path) || anchors.get(path).has(anchor));
  for (const [path, html] of pages) {
    for (const url of new Set(captures(html, /<a [^>]*?href="(?!\w+:)([^"]*)"/g))) {
      const [file, anchor] = url.split("#");
      if (!exists(file ? posix.join(folderOf(path), file) : path, anchor))
        yield `${path} links to ${url}, which is not there.`;
    }
  }
  for (const url of new Set([...search.values()].flat())) {
    if (!exists(...url.split("#"))) yield `The search leads to ${url}, which is not there.`;
  }
}

/** The methods that a page describes in full, each with the HTML of its exceptions. */
function methodsOf(html) {
  const sections = html.split('<section class="tsd-panel tsd-member').slice(1);
  return sections.flatMap((section) => {
    const name = /<h3.*?<span[^>]*>(.*?)<\/span>/s.exec(section)[1].replaceAll("<wbr/>", "");
    // The signature of `[iterator]` has its name in quotes.
    const isMethod = section.replaceAll("&quot;", "").includes(`<span class="tsd-kind-call-signature">${name}</span>`);
    return isMethod ? [{ name, throws: captures(section, /<dt>Throws<\/dt>(.*?)<\/dl>/gs).join(" ") }] : [];
  });
}

/** How many methods the pages describe, and how many of those show an exception. Overloads count as one method. */
export function countMethods(site) {
  const methods = apiPages(site).flatMap(([, html]) => methodsOf(html));
  return { methods: methods.length, throwing: methods.filter(({ throws }) => throws).length };
}

const RULES = [
  onlyImportableNames,
  onePageForEachName,
  membersHaveAnIndex,
  methodsShowTheirExceptions,
  searchFindsEverything,
  homePageListsEverything,
  linksLeadSomewhere,
];

export const faultsOf = (site, api) => RULES.flatMap((rule) => [...rule(site, api)]);
