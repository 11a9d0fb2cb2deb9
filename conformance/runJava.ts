import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { findJdk } from "./jdk.js";
import { CLASS_TABLE_FILE } from "./table/classes.js";

/** Where every recorder may find Java sources: the package `table`, and the helpers of the recorder of calls. */
const SHARED_SOURCES = [".", "recording/java"].map((folder) => fileURLToPath(new URL(folder, import.meta.url)));

/** These runs are short, so the optimising compiler and a parallel collector would cost more than they save. */
const QUICK_START = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"];

/** The recorders look for tree buckets in hash tables, call methods of hidden classes, and schedule virtual threads. */
const OPENS = ["java.lang", "java.util", "java.util.concurrent"].map(
  (name) => `--add-opens=java.base/${name}=ALL-UNNAMED`,
);

/** Compiles a Java program, with the sources beside it, runs it on JDK 25, and returns what it prints. */
export function runJava(mainFile: URL, args: string[] = []): string {
  const { java, javac } = findJdk(25);
  const main = fileURLToPath(mainFile);
  const classes = mkdtempSync(join(tmpdir(), "recorder-"));
  try {
    const sources = [dirname(main), ...SHARED_SOURCES].join(delimiter);
    execute(javac, [...QUICK_START.map((option) => `-J${option}`), "-sourcepath", sources, "-d", classes, main]);
    const options = [...QUICK_START, ...OPENS, `-DclassTable=${CLASS_TABLE_FILE}`, "-cp", classes];
    return execute(java, [...options, basename(main, ".java"), ...args]);
  } finally {
    rmSync(classes, { recursive: true });
  }
}

function execute(tool: string, args: string[]): string {
  const { status, stdout } = spawnSync(tool, args, {
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) throw new Error(`${basename(tool)} failed; the cause is above.`);
  return stdout;
}
