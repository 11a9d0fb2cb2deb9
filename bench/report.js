// The results as Markdown tables, and their place in docs/performance.md.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { formatRatio } from "./chart.js";

const PAGE = new URL("../docs/performance.md", import.meta.url);

const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const figure = (value) => (value === undefined ? "" : value.toFixed(value < 10 ? 1 : 0));

export function scoreTable(scores) {
  return table(
    ["ours", "work", "peers", "ratio", "target", "weakest case"],
    scores.map((s) => [
      s.name,
      s.work,
      s.peers.join(", "),
      `**${formatRatio(s.ratio)}**`,
      `${s.target}×${s.floor ? `, each case ${s.floor}×` : ""}${s.met ? "" : " (missed)"}`,
      s.cases.length > 1 ? `${s.lowestCase}: ${formatRatio(s.lowest)}` : "",
    ]),
  );
}

/** `figures[column][row]`. */
export function figureTable(corner, figures) {
  const columns = Object.keys(figures);
  const rows = Object.keys(figures[columns[0]]);
  return table(
    [corner, ...columns],
    rows.map((row) => [row, ...columns.map((column) => figure(figures[column][row]))]),
  );
}

export const formatted = async (markdown) => format(markdown, { ...(await resolveConfig(PAGE)), parser: "markdown" });

/** Replaces what stands between each `<!-- name -->` and the `<!-- end -->` after it. */
export async function updatePage(sections) {
  const page = readFileSync(PAGE, "utf8").replace(/<!-- (\w+) -->.*?<!-- end -->/gs, (old, name) =>
    name in sections ? `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->` : old,
  );
  writeFileSync(PAGE, await formatted(page));
}
