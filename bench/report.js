// The results as Markdown, and their place in docs/. `results[part]` is `{ measured, figures }`.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { drawChart } from "./chart.js";
import { formatRatio, geometricMean, score } from "./scores.js";
import { loadSuite, suiteNames } from "./suites.js";
import { COMPARISONS, withRatios } from "./workers/comparisons.js";

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const RESULTS = here("results.json");
const PAGE = here("../docs/performance.md");
const FIGURES_PAGE = here("../docs/performance-figures.md");

const FIGURES_HEAD = `# Performance: all figures

\`npm run bench -- --write\` makes this page. [Performance](performance.md) has the summary and the method.`;

const MEMORY_NOTE = `The heap and array buffers in use after garbage collection. A large map has a million integer keys, put
in random or in ascending order. A tiny collection holds integers, and is one of 20,000.`;

const GROWTH_NOTE = `The time of a whole job divided by its count of elements, at three sizes up to n. A quadratic job would
grow tenfold from column to column. Sorted maps add a factor of log n; the rest comes from outgrowing the processor's
caches, as the built-in \`Map\` shows.`;

const SHARED_GROWTH_NOTE = `Each collection is filled once, from empty and with the default options; a map's values are integers. A
time is that of all insertions so far, divided by their number. Memory is counted up to the last byte that the collection has
written, so it includes spare slots and freed space.`;

const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

const cell = (value = "") => (typeof value === "number" ? value.toFixed(value < 10 ? 1 : 0) : value);

/** `figures[column][row]`. */
function figureTable(corner, figures) {
  const columns = Object.keys(figures);
  const rows = new Set(columns.flatMap((column) => Object.keys(figures[column])));
  return table(
    [corner, ...columns],
    [...rows].map((row) => [row, ...columns.map((column) => cell(figures[column][row]))]),
  );
}

async function section(part, { figures, measured }) {
  const paragraphs = [];
  if (part === "memory") {
    paragraphs.push("## Memory", MEMORY_NOTE, figureTable("bytes for each entry put", figures.large));
    paragraphs.push(figureTable("bytes for a tiny collection", figures.tiny));
  } else if (part === "growth") {
    paragraphs.push("## Growth", GROWTH_NOTE, figureTable("ns an element", figures));
  } else if (part === "workers") {
    paragraphs.push("## Workers");
    for (const [name, { title, about }] of Object.entries(COMPARISONS)) {
      paragraphs.push(`### ${title}`, about, figureTable("ns an operation", withRatios(name, figures[name])));
    }
    paragraphs.push("### Memory and growth of the shared collections", SHARED_GROWTH_NOTE);
    paragraphs.push(figureTable("bytes an entry", figures.bytes), figureTable("ns an insertion", figures.nanos));
  } else {
    const { title = part, about = "" } = await loadSuite(part);
    paragraphs.push(`## ${title}`, about, figureTable("ns an operation", figures));
  }
  return [...paragraphs, `\`npm run bench -- ${part}\`, on ${measured}.`].join("\n\n");
}

async function sections(results) {
  const parts = [...suiteNames, "memory", "growth", "workers"].filter((part) => part in results);
  return (await Promise.all(parts.map((part) => section(part, results[part])))).join("\n\n");
}

/** The scores of all suites in `results`, from the best to the worst. */
async function allScores(results) {
  const scores = [];
  for (const name of suiteNames) {
    if (name in results) scores.push(...score(await loadSuite(name), results[name].figures));
  }
  return scores.sort((a, b) => b.ratio - a.ratio);
}

function summary(scores) {
  if (scores.length === 0) return "";
  const rows = scores.map(({ name, work, peers, ratio, cases, everyday }) => {
    const [weakest] = cases.toSorted((a, b) => a.ratio - b.ratio);
    const worst = cases.length > 1 ? `${weakest.name}: ${formatRatio(weakest.ratio)}` : "";
    return [name, everyday ? `${work} †` : work, peers.join(", "), `**${formatRatio(ratio)}**`, worst];
  });
  const scoreTable = table(["ours", "work", "compared with", "ratio", "weakest case"], rows);
  const everyday = scores.filter((row) => row.everyday).flatMap((row) => row.cases.map((each) => each.ratio));
  if (everyday.length === 0) return scoreTable;
  const mean = formatRatio(geometricMean(everyday));
  return `Over ${everyday.length} everyday workloads (the rows marked †), the geometric mean is **${mean}** the fastest peer.\n\n${scoreTable}`;
}

const formatted = async (text, filepath) => format(text, { ...(await resolveConfig(filepath)), filepath });
const write = async (file, text) => writeFileSync(file, await formatted(text, file));

export const asMarkdown = async (results) =>
  formatted(`${await sections(results)}\n\n${summary(await allScores(results))}`, PAGE);

/** Adds `fresh` to the saved results, keeping the parts that were not run, and makes the pages and the chart from all. */
export async function publish(fresh) {
  const results = { ...(existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, "utf8")) : {}), ...fresh };
  const rounded = (_key, value) => (typeof value === "number" ? Number(value.toPrecision(4)) : value);
  await write(RESULTS, JSON.stringify(results, rounded, 2));

  const scores = await allScores(results);
  const machines = new Set(suiteNames.flatMap((name) => results[name]?.measured ?? []));
  const block = `<!-- scores -->\n\n${summary(scores)}\n\nMeasured on ${[...machines].join("; ")}.\n\n<!-- end -->`;
  await write(
    PAGE,
    readFileSync(PAGE, "utf8").replace(/<!-- scores -->.*?<!-- end -->/s, () => block),
  );
  await write(FIGURES_PAGE, `${FIGURES_HEAD}\n\n${await sections(results)}`);
  writeFileSync(here("../docs/performance.svg"), drawChart(scores));
}
