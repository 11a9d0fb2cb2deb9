// The parts that are no suite: memory, growth and workers.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { jobs } from "./growthJobs.js";
import { loadSuite } from "./suites.js";
import { COMPARISONS, timeComparison } from "./workers/comparisons.js";
import { KINDS } from "./workers/shared.js";

const MOST_SECONDS_A_JOB = 30;

function inOwnProcess(script, args, timeout) {
  console.error(`  ${script} ${args.join(" ")}`);
  const file = fileURLToPath(new URL(script, import.meta.url));
  const options = { stdio: ["ignore", "pipe", "inherit"], timeout, killSignal: "SIGKILL" };
  const { status, stdout, error } = spawnSync(
    process.execPath,
    ["--expose-gc", "--max-old-space-size=8192", file, ...args],
    options,
  );
  if (error?.code === "ETIMEDOUT") return `over ${timeout / 1000} s`;
  if (status !== 0) throw new Error(`${script} ${args.join(" ")} failed`, { cause: error });
  return JSON.parse(stdout);
}

export async function measureMemory() {
  const large = {};
  for (const suite of ["sorted", "hashed"]) {
    for (const name of Object.keys((await loadSuite(suite)).libraries)) {
      for (const [kind, bytes] of Object.entries(inOwnProcess("memory.js", [suite, name]))) {
        (large[kind] ??= {})[name] = bytes;
      }
    }
  }
  return { large, tiny: inOwnProcess("tinyMemory.js", []) };
}

/** A job that runs out of time or overflows says so in its cell, and is not tried at the larger sizes. */
export function measureGrowth() {
  const columns = { "n / 100": 100, "n / 10": 10, n: 1 };
  const figures = { "where n is": {}, "at n / 100": {}, "at n / 10": {}, "at n": {} };
  for (const [name, { most }] of Object.entries(jobs)) {
    figures["where n is"][name] = most.toLocaleString("en");
    for (const [column, divisor] of Object.entries(columns)) {
      const figure = inOwnProcess("growth.js", [name, String(most / divisor)], MOST_SECONDS_A_JOB * 1000);
      figures[`at ${column}`][name] = figure;
      if (typeof figure !== "number") break;
    }
  }
  return figures;
}

/** The times of each comparison under its name, and `nanos` and `bytes` of each collection as it grows. */
export async function measureWorkers(rounds) {
  const figures = { nanos: {}, bytes: {} };
  for (const name in COMPARISONS) figures[name] = await timeComparison(name, { rounds });
  for (const className of ["SharedConcurrentHashMap", "SharedConcurrentSkipListMap", "SharedLinkedBlockingQueue"]) {
    for (const kind in KINDS) {
      for (const [size, atSize] of Object.entries(inOwnProcess("workers/growth.js", [className, kind]))) {
        for (const unit in atSize) (figures[unit][`at ${size}`] ??= {})[`${className}, ${kind}`] = atSize[unit];
      }
    }
  }
  return figures;
}
