// `npm run bench -- [--rounds n] [--write] [part ...]`. README.md beside this file describes the parts.
import { execFileSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { findJdk } from "../conformance/jdk.js";
import { measureGrowth, measureMemory, measureWorkers } from "./parts.js";
import { asMarkdown, publish } from "./report.js";
import { loadSuite, suiteNames } from "./suites.js";
import { timeSuite } from "./turns.js";

const PARTS = [...suiteNames, "memory", "growth", "workers"];

function timeJdk(classes) {
  if (classes === undefined) return {};
  let jdk;
  try {
    jdk = findJdk(25);
  } catch (error) {
    console.error(`The JDK's own classes are left out. ${error.message}`);
    return {};
  }
  const program = fileURLToPath(new URL("Jdk.java", import.meta.url));
  const time = (name) => JSON.parse(execFileSync(jdk.java, [program, name], { stdio: ["ignore", "pipe", "inherit"] }));
  return Object.fromEntries(classes.map((name) => [`JDK ${name.split(".").at(-1)}`, time(name)]));
}

async function measure(part, rounds) {
  if (part === "memory") return measureMemory();
  if (part === "growth") return measureGrowth();
  if (part === "workers") return measureWorkers(rounds);
  return { ...(await timeSuite(part, { rounds })), ...timeJdk((await loadSuite(part)).jdkClasses) };
}

const everyday = [];
for (const name of suiteNames) if ((await loadSuite(name)).rows.some((row) => row.everyday)) everyday.push(name);

const { values: options, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "3" }, write: { type: "boolean" } },
  allowPositionals: true,
});
const parts = positionals.length > 0 ? positionals.flatMap((part) => (part === "everyday" ? everyday : part)) : PARTS;
const rounds = Number(options.rounds);
if (!parts.every((part) => PARTS.includes(part)) || !(Number.isInteger(rounds) && rounds > 0)) {
  console.error(`usage: npm run bench -- [--rounds n] [--write] [everyday | ${PARTS.join(" | ")} ...]`);
  process.exit(2);
}

const machine = `${cpus().length} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GiB`;
const measured = `${machine}, Node ${process.versions.node}`;
const results = {};
for (const part of new Set(parts)) {
  results[part] = { measured, figures: await measure(part, rounds) };
  // Written at once, so that a failure in a later part loses nothing.
  if (options.write) await publish(results);
}
console.log(await asMarkdown(results));
