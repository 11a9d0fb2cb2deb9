import type { Totals } from "../guava/results.js";
import type { Library, Script } from "./format.js";
import { groupNames, loadGroup, record } from "./groups.js";
import { replay } from "./replay.js";
import { scriptsForShared, SHARED_NAMESAKES, sharedSubject, type Workers } from "./shared.js";

interface Options {
  seed: number;
  scenarios?: number;
  className?: string;
}

/** Records new scripts of threads taking turns, replays them on the built package, and prints a line for each subject. */
export async function runFreshThreads({ seed, scenarios = 300, className }: Options): Promise<Totals> {
  console.log(`Recording ${scenarios} scripts of four threads for each class on the JVM, with seed ${seed}`);
  const library = (await import("java-util-concurrent")) as unknown as Library;
  const workers = (await import("java-util-concurrent/workers")) as unknown as Workers;
  const totals = { passed: 0, failed: 0, skipped: 0 };
  const report = (subject: string, scripts: Script[], mismatches: string[]): void => {
    console.log(
      `${subject.padEnd(30)}${scripts.length - mismatches.length} scripts match, ${mismatches.length} differ`,
    );
    if (mismatches.length > 0) console.log(mismatches.reduce((a, b) => (b.length < a.length ? b : a)));
    totals.passed += scripts.length - mismatches.length;
    totals.failed += mismatches.length;
  };
  for (const name of groupNames()) {
    const group = await loadGroup(name);
    const subjects = Object.keys(group.subjects).filter((subject) => subject === (className ?? subject));
    if (subjects.length === 0) continue;
    for (const [subject, scripts] of Object.entries(record(group, seed, scenarios, subjects))) {
      report(subject, scripts, await replay(library, group.subjects[subject], scripts));
      if (!(subject in SHARED_NAMESAKES)) continue;
      const fitting = scriptsForShared(subject, scripts);
      report(
        `Shared${subject}`,
        fitting,
        await replay(library, sharedSubject(group.subjects[subject], workers), fitting),
      );
    }
  }
  return totals;
}
