// `npm run bench -- [--rounds n] [--write] [part ...]`. A part is a suite, `memory` or `growth`; by default, all.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { findJdk } from "../conformance/jdk.js";
import { drawChart } from "./chart.js";
import { figureTable, formatted, scoreTable, updatePage } from "./report.js";
import { rows, score } from "./rows.js";
import { timeSuite } from "./turns.js";

const SUITES = [...new Set(rows.map((row) => row.suite))];
const PARTS = [...SUITES, "memory", "growth"];
const JDK_CLASSES = {
  sorted: ["java.util.concurrent.ConcurrentSkipListMap", "java.util.TreeMap"],
  hashed: ["java.util.concurrent.ConcurrentHashMap", "java.util.HashMap"],
};

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const jsonFrom = (command, args) => JSON.parse(execFileSync(command, args, { stdio: ["ignore", "pipe", "inherit"] }));
const librariesOf = async (suite) => Object.keys((await import(`./suites/${suite}.js`)).libraries);

function inOwnProcess(script, ...args) {
  console.error(`  ${script} ${args.join(" ")}`);
  return jsonFrom(process.execPath, ["--expose-gc", "--max-old-space-size=8192", here(script), ...args]);
}

function timeJdk(suite) {
  let jdk;
  try {
    jdk = findJdk(25);
  } catch (error) {
    console.error(`The JDK's own classes are left out. ${error.message}`);
    return {};
  }
  const time = (name) => [`JDK ${name.split(".").at(-1)}`, jsonFrom(jdk.java, [here("Jdk.java"), name])];
  return Object.fromEntries(JDK_CLASSES[suite].map(time));
}

async function measureMemory() {
  const figures = {};
  for (const suite of ["sorted", "hashed"]) {
    for (const name of await librariesOf(suite)) {
      for (const [kind, bytes] of Object.entries(inOwnProcess("memory.js", suite, name)))
        (figures[kind] ??= {})[name] = bytes;
    }
  }
  return figureTable("bytes for each entry put", figures);
}

function measureGrowth() {
  const sizes = [1e5, 1e6, 1e7].map((size) => [size.toLocaleString("en"), inOwnProcess("growth.js", String(size))]);
  return figureTable("ns an element", Object.fromEntries(sizes));
}

const { values: options, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "3" }, write: { type: "boolean" } },
  allowPositionals: true,
});
const parts = positionals.length > 0 ? positionals : PARTS;
const rounds = Number(options.rounds);
if (!parts.every((part) => PARTS.includes(part)) || !(Number.isInteger(rounds) && rounds > 0)) {
  console.error(`usage: npm run bench -- [--rounds n] [--write] [${PARTS.join(" | ")} ...]`);
  process.exit(2);
}

const sections = {};
const times = {};
for (const suite of SUITES.filter((name) => parts.includes(name))) {
  times[suite] = await timeSuite(suite, await librariesOf(suite), rounds);
  sections[suite] = figureTable("ns an operation", {
    ...times[suite],
    ...(suite in JDK_CLASSES ? timeJdk(suite) : {}),
  });
}
if (parts.includes("memory")) sections.memory = await measureMemory();
if (parts.includes("growth")) sections.growth = measureGrowth();

const scores = score(times);
console.log(await formatted([...Object.values(sections), scores.length > 0 ? scoreTable(scores) : ""].join("\n\n")));

if (options.write) {
  if (SUITES.every((suite) => suite in times)) {
    const machine = `${cpus().length} cores of an ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
    sections.scores = `${scoreTable(scores)}\n\nMeasured on ${machine}, Node ${process.versions.node}, in ${rounds} rounds.`;
    writeFileSync(here("../docs/performance.svg"), drawChart(scores));
  }
  await updatePage(sections);
}
