// `npm run conformance`: holds the built package to a real JVM. docs/conformance.md describes the method.
import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import { runExamples } from "./examples.js";
import { runFreshFutures } from "./futures/fresh.js";
import type { Totals } from "./guava/results.js";
import { runGuavaSuites } from "./guava/run.js";
import { runKotlin } from "./kotlin/fresh.js";
import { runFreshOverrides } from "./overrides/fresh.js";
import { runFreshRecording, runFreshTraversals } from "./recording/fresh.js";
import { runFreshStreams } from "./streams/fresh.js";
import { CLASS_TABLE, SHARED_CLASSES } from "./table/classes.js";
import { runFreshThreads } from "./threads/fresh.js";
import { runFreshUtil } from "./util/fresh.js";

interface Options {
  seed: number;
  scenarios?: number;
  className?: string;
}

interface Part {
  name: string;
  run(options: Options): Promise<Totals>;
  /** Whether `--class` with this name selects the part. One without this knows no classes. */
  mayHave?(className: string): boolean;
}

const isCollection = (className: string) => [...CLASS_TABLE, ...SHARED_CLASSES].some(({ name }) => name === className);

const PARTS: Part[] = [
  { name: "examples", run: runExamples },
  { name: "collections", run: runFreshRecording, mayHave: isCollection },
  { name: "traversals", run: runFreshTraversals, mayHave: isCollection },
  { name: "overrides", run: runFreshOverrides, mayHave: (className) => !className.startsWith("Shared") },
  { name: "streams", run: runFreshStreams },
  { name: "threads", run: runFreshThreads, mayHave: () => true },
  { name: "futures", run: runFreshFutures },
  { name: "util", run: runFreshUtil, mayHave: (className) => !isCollection(className) },
  { name: "kotlin", run: runKotlin },
  {
    name: "guava",
    run: ({ className }) => runGuavaSuites(className ? [className] : []),
    // Its other rows are factories and wrappers, such as List.of.
    mayHave: (className) => isCollection(className) || className.includes("."),
  },
];

const USAGE = `Usage: npm run conformance -- [options]
  --only <part>      one of: ${PARTS.map((part) => part.name).join(", ")}
  --class <name>     one class, such as TreeMap
  --seed <n>         the seed of the recordings; a new one by default
  --scenarios <n>    how many random programs to record for each class`;

function wholeNumber(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d{1,9}$/.test(text)) throw new Error(`--${flag} takes a whole number of up to 9 digits, not "${text}".`);
  return Number(text);
}

async function main(): Promise<void> {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    options: { only: text, class: text, seed: text, scenarios: text, help: { type: "boolean" } },
  });
  if (values.help) return console.log(USAGE);
  const parts = PARTS.filter(({ name }) => values.only === undefined || name === values.only);
  if (parts.length === 0) throw new Error(`There is no part "${values.only}".\n${USAGE}`);
  const options: Options = {
    seed: wholeNumber("seed", values.seed) ?? randomInt(1e9),
    scenarios: wholeNumber("scenarios", values.scenarios),
    className: values.class,
  };

  const results: Totals[] = [];
  for (const { name, run, mayHave } of parts) {
    if (options.className !== undefined && !mayHave?.(options.className)) continue;
    try {
      results.push(await run(options));
    } catch (error) {
      console.error(`The ${name} part could not run: ${(error as Error).message}`);
      results.push({ passed: 0, failed: 1, skipped: 0 });
    }
    console.log();
  }
  const sum = (column: keyof Totals) => results.reduce((total, result) => total + result[column], 0);
  if (sum("passed") + sum("failed") === 0) throw new Error("Nothing was checked: no such part has that class.");
  console.log(`${sum("passed")} passed, ${sum("failed")} failed, ${sum("skipped")} skipped`);
  if (sum("failed") > 0) process.exitCode = 1;
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
