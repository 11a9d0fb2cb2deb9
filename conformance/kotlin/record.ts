// Compiles and runs the Kotlin program.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Claim, writeProgram } from "./program.js";

/** By title, the outcome on each of the contents. */
export type Recording = Record<string, string[]>;

export const COMMITTED = new URL("recording.json", import.meta.url);

function run(tool: string, ...args: string[]): string {
  const env = { ...process.env, JAVA_OPTS: "-Xmx1g -XX:TieredStopAtLevel=1" };
  try {
    return execFileSync(tool, args, { encoding: "utf8", env, stdio: "pipe" });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    throw new Error(`${tool} is not on the PATH. Install Kotlin 1.3, which Debian has as "kotlin".`, { cause: error });
  }
}

/** What Kotlin gives for the calls, and for each claim of the guides. */
export function record(): { recording: Recording; claims: (Claim & { actual: string })[] } {
  const { source, claims } = writeProgram();
  const folder = mkdtempSync(join(tmpdir(), "kotlin-"));
  try {
    writeFileSync(join(folder, "Main.kt"), source);
    run("kotlinc", join(folder, "Main.kt"), "-nowarn", "-jvm-target", "1.8", "-d", folder);
    const outcomes: Recording = {};
    for (const line of run("kotlin", "-cp", folder, "MainKt").split(/\r?\n/).filter(Boolean)) {
      const [title, outcome] = line.split("\t");
      (outcomes[title] ??= []).push(outcome);
    }
    return {
      recording: Object.fromEntries(Object.entries(outcomes).filter(([title]) => !title.startsWith("docs/"))),
      claims: claims.map((claim) => ({ ...claim, actual: outcomes[claim.title].shift() ?? "nothing" })),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
