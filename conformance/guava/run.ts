// Runs Guava's collection suites against the built package. docs/conformance.md describes the method.
// By itself: node --import ./scripts/register-ts-node.js conformance/guava/run.ts [class ...]
import { buildSync } from "esbuild";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { findJdk, type Jdk } from "../jdk.js";
import { CLASS_TABLE_FILE } from "../table/classes.js";
import { Results, type Totals } from "./results.js";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const BUILD = join(HERE, "../../build/guava");
const JARS = ["guava-testlib.jar", "guava.jar", "junit4.jar"];
/** The time goes to the pipes, so the optimising compiler and a parallel collector would only take cores away. */
const JVM_OPTIONS = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];
/** Three suites are over half of the work, so more processes than this would only wait. */
const MOST_WORKERS = 4;

/**
 * Prints progress and a table by class.
 * @param classes the rows of the table to run; all of them if empty
 */
export async function runGuavaSuites(classes: string[] = []): Promise<Totals> {
  const jdk = findJdk(25);
  const jars = findJars();
  mkdirSync(BUILD, { recursive: true });
  const folder = mkdtempSync(join(BUILD, "run-")); // Of its own, so that two runs can overlap.
  let results;
  try {
    const classPath = [...jars, folder].join(delimiter);
    compileJava(jdk, classPath, folder);
    results = await runJvm(jdk, classPath, classes, compileNodeSide(folder));
  } finally {
    rmSync(folder, { recursive: true });
  }

  console.log(results.report());
  const failures = results.allFailures();
  const file = join(BUILD, "failures.txt");
  writeFileSync(file, failures.join("\n"));
  if (failures.length > 0) console.log(`The whole list is in ${file}`);
  return results.totals();
}

async function runJvm(jdk: Jdk, classPath: string, classes: string[], nodeSide: string): Promise<Results> {
  console.log(`Guava's suites, with JDK ${jdk.version} as the control`);
  const workers = String(Math.min(availableParallelism(), MOST_WORKERS));
  const main = ["suites.Main", workers, classes.join(",") || "all", process.execPath, nodeSide];
  const jvm = spawn(jdk.java, [...JVM_OPTIONS, `-DclassTable=${CLASS_TABLE_FILE}`, "-cp", classPath, ...main], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const results = new Results();
  createInterface(jvm.stdout).on("line", (line) => {
    const progress = results.add(line);
    if (progress !== null) console.log(progress);
  });
  const [status] = await once(jvm, "close");
  if (status !== 0 || !results.isComplete()) throw new Error("Guava's suites did not finish; the cause is above.");
  return results;
}

function findJars(): string[] {
  const folder = process.env.GUAVA_JARS ?? "/usr/share/java";
  const missing = JARS.filter((jar) => !existsSync(join(folder, jar)));
  if (missing.length === 0) return JARS.map((jar) => join(folder, jar));
  throw new Error(
    `Guava's suites need ${missing.join(", ")}, not found in ${folder}. On Debian or Ubuntu, run ` +
      "`sudo apt-get install libguava-testlib-java junit4`. Elsewhere, set GUAVA_JARS to a folder that holds " +
      `${JARS.join(", ")} (Guava 31.1, JUnit 4).`,
  );
}

function compileJava(jdk: Jdk, classPath: string, folder: string): void {
  const sources = readdirSync(join(HERE, "java"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".java"))
    .map((name) => join(HERE, "java", name));
  const { status } = spawnSync(
    jdk.javac,
    ["-proc:none", "-sourcepath", join(HERE, ".."), "-cp", classPath, "-d", folder, ...sources],
    {
      stdio: "inherit",
    },
  );
  if (status !== 0) throw new Error("The Java side of the bridge did not compile; the cause is above.");
}

/** Plain JavaScript, since a TypeScript loader's thread would touch the child's standard streams. */
function compileNodeSide(folder: string): string {
  const outfile = join(folder, "bridge.js");
  const entryPoints = [join(HERE, "node/bridge.ts")];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", packages: "external" });
  return outfile;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    const { failed } = await runGuavaSuites(process.argv.slice(2));
    process.exitCode = failed > 0 ? 1 : 0;
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
