// The Markdown pages, which TypeDoc names after their files and sorts by those names.

const headingOf = ({ content, name }) => /^# (.+)/.exec(content.map(({ text }) => text).join(""))?.[1] ?? name;

/** TypeDoc leaves code out of a heading's anchor, and GitHub does not. Without backticks, a link works on both. */
function unquoteHeadings(guide) {
  let line = "";
  guide.content = guide.content.map((part) => {
    const isInHeading = part.kind === "code" && /^#+ /.test(line);
    line = (line + part.text).split("\n").at(-1);
    return isInHeading ? { kind: "text", text: part.text.replaceAll("`", "") } : part;
  });
}

/** Names each guide by its heading. The README comes first, and the others in the order in which it links to them. */
export function titleGuides(project) {
  const readme = project.documents.find(({ name }) => name === "README");
  const linked = readme.content
    .filter(({ kind, target }) => kind === "relative-link" && target !== undefined)
    .map(({ target }) => project.files.resolve(target, project))
    .filter((target) => project.documents.includes(target));
  // The README's table of guides is at its end, so the last link to each counts.
  const listed = [...new Set(linked.reverse())].reverse();
  project.documents = [...new Set([readme, ...listed, ...project.documents])];

  for (const guide of project.documents) {
    unquoteHeadings(guide);
    guide.frontmatter.file = guide.name.replace(/^docs\//, "");
    guide.name = guide === readme ? "Getting started" : headingOf(guide);
  }
}
