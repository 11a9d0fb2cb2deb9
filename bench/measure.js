// One library on one suite, in a process of its own: `measure.js suite library [pattern]`. Prints the fastest run of each case, in ns an operation, as JSON.
import { Bench } from "tinybench";

const SIZE = 100_000;

/**
 * A case has `run(state)`, which makes `count` operations and returns `expected`. Its state, which is not timed, is made
 * once by `shared` or for each run by `fresh`.
 */
function nanosPerOperation(name, { count, shared, fresh, run, expected }, iterations, time) {
  let state = shared?.();
  const bench = new Bench({ iterations, time, warmupIterations: 1, warmupTime: 0, throws: true });
  const checkedRun = () => {
    const result = run(state);
    if (result !== expected) throw new Error(`${name}: got ${result}, expected ${expected}`);
  };
  bench.add(name, checkedRun, { async: false, beforeEach: () => void (fresh && (state = fresh())) });
  globalThis.gc();
  const [task] = bench.runSync();
  return (task.result.latency.min * 1e6) / count;
}

const [suiteName, libraryName, pattern = ""] = process.argv.slice(2);
const suite = await import(`./suites/${suiteName}.js`);
const library = await suite.libraries[libraryName]();

// Every case runs once before any is measured, so the loops and the library have seen every type of key.
for (const [name, work] of Object.entries(suite.cases(library, SIZE / 20))) nanosPerOperation(name, work, 1, 0);

const chosen = Object.entries(suite.cases(library, SIZE)).filter(([name]) => name.match(pattern));
console.log(
  JSON.stringify(Object.fromEntries(chosen.map(([name, work]) => [name, nanosPerOperation(name, work, 4, 40)]))),
);
