// Runs each example's Main.java, and holds its committed jvm-output.txt to what the JVM prints.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Totals } from "./guava/results.js";
import { findJdk } from "./jdk.js";

export async function runExamples(): Promise<Totals> {
  const { java } = findJdk(25);
  const folder = fileURLToPath(new URL("../examples/", import.meta.url));
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const name of readdirSync(folder).filter((name) => existsSync(`${folder}${name}/Main.java`))) {
    const printed = execFileSync(java, [`${folder}${name}/Main.java`], { encoding: "utf8" }).replaceAll("\r\n", "\n");
    const same = printed === readFileSync(`${folder}${name}/jvm-output.txt`, "utf8");
    console.log(`examples/${name}/jvm-output.txt is ${same ? "" : "NOT "}what the JVM prints`);
    totals[same ? "passed" : "failed"]++;
  }
  return totals;
}
