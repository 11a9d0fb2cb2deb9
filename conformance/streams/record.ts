import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findJdk } from "../jdk.js";
import { drawPrograms, type Program } from "./programs.js";

export interface RecordedProgram extends Program {
  events: string[];
}

const STEPS = fileURLToPath(new URL("Steps.java", import.meta.url));
/** Few enough that the lambdas fit in one class file. */
const PROGRAMS_PER_CLASS = 100;

function javaClass(name: string, programs: Program[]): string {
  return [
    "import java.util.*; import java.util.concurrent.*; import java.util.stream.*;",
    `class ${name} extends Steps { static void runAll() {`,
    ...programs.map(({ source }) => `{ ${source} } endProgram();`),
    "} }",
  ].join("\n");
}

/** Draws programs, compiles them, and runs them on JDK 25. */
export function record(seed: number, perTopic: number): RecordedProgram[] {
  const { java, javac } = findJdk(25);
  const programs = drawPrograms(seed, perTopic);
  const folder = mkdtempSync(join(tmpdir(), "streams-"));
  const execute = (tool: string, args: string[]) =>
    execFileSync(tool, args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity, stdio: "pipe" });
  try {
    const names: string[] = [];
    for (let from = 0; from < programs.length; from += PROGRAMS_PER_CLASS) {
      const name = `Programs${from}`;
      names.push(name);
      writeFileSync(join(folder, `${name}.java`), javaClass(name, programs.slice(from, from + PROGRAMS_PER_CLASS)));
    }
    execute(javac, ["-J-XX:TieredStopAtLevel=1", "-nowarn", "-d", ".", STEPS, ...names.map((name) => `${name}.java`)]);
    const lines = execute(java, ["-XX:TieredStopAtLevel=1", "-cp", ".", "Steps", ...names]).split(/\r?\n/);
    return programs.map((program, i) => ({ ...program, events: lines[i].split("\t") }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
