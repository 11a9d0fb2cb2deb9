// `node bench/workers/quick.js table [pattern] [--profile]`: one round of one table of the workers part, for use while tuning.
import { parseArgs } from "node:util";
import { COMPARISONS, timeComparison, withRatios } from "./comparisons.js";

const { values, positionals } = parseArgs({ options: { profile: { type: "boolean" } }, allowPositionals: true });
const [name, pattern = ""] = positionals;
if (!Object.hasOwn(COMPARISONS, name)) {
  console.error(`usage: node bench/workers/quick.js ${Object.keys(COMPARISONS).join("|")} [pattern] [--profile]`);
  process.exit(2);
}

// Other processes only ever add time, so on a busy machine the fastest turn is the steadiest figure.
const summarize = (turns) => Math.round(Math.min(...turns));
const rows = {};
const figures = withRatios(name, await timeComparison(name, { pattern, turns: 4, summarize, profile: values.profile }));
for (const [column, cells] of Object.entries(figures)) {
  for (const [work, cell] of Object.entries(cells)) (rows[work] ??= {})[column] = cell;
}
console.table(rows);
