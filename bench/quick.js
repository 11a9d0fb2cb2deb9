// `node bench/quick.js suite [pattern] [--profile]`: a few cases for a few seconds, by CPU time, for use while tuning.
import { parseArgs } from "node:util";
import { formatRatio, geometricMean, score } from "./scores.js";
import { loadSuite, suiteNames } from "./suites.js";
import { timeSuite } from "./turns.js";

const { values, positionals } = parseArgs({ options: { profile: { type: "boolean" } }, allowPositionals: true });
const [suiteName, pattern = ""] = positionals;

async function listCasesAndExit(problem) {
  console.error(`${problem}\nusage: node bench/quick.js suite [pattern] [--profile]`);
  for (const name of suiteNames) {
    const cases = new Set((await loadSuite(name)).rows.flatMap((row) => row.cases));
    console.error(`\n${name}: ${[...cases].join(" | ")}`);
  }
  process.exit(2);
}

if (!suiteNames.includes(suiteName)) await listCasesAndExit("Name one of the suites below.");
const suite = await loadSuite(suiteName);
const rows = suite.rows.filter((row) => row.cases.some((name) => new RegExp(pattern).test(name)));
if (rows.length === 0) await listCasesAndExit(`No case of ${suiteName} matches ${pattern}.`);

const times = await timeSuite(suiteName, {
  libraries: [...new Set(rows.flatMap((row) => [...row.ours, ...row.peers]))],
  pattern,
  turns: 6,
  // Other processes only ever add time, so on a busy machine the fastest turn is the steadiest figure.
  summarize: (turns) => Math.min(...turns),
  clock: "cpu",
  profile: values.profile,
});

const ratios = [];
for (const { name: ours, cases } of score(suite, times)) {
  for (const { name, nanos, peer, peerNanos, ratio } of cases) {
    const figures = `${ours} ${nanos.toFixed(1)} ns, ${peer} ${peerNanos.toFixed(1)} ns`;
    console.log(`${formatRatio(ratio).padStart(6)}  ${name.padEnd(36)} ${figures}`);
    ratios.push(ratio);
  }
}
if (ratios.length > 1) console.log(`${formatRatio(geometricMean(ratios)).padStart(6)}  geometric mean`);
