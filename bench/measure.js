// One library on one suite, in a process of its own. It sends its cases' names, then times each case that it is sent.
import { Bench } from "tinybench";

const SIZE = 100_000;

/**
 * A case has `run(state)`, which makes `count` operations and returns `expected`. Its state, which is not timed, is made
 * once by `shared` or for each run by `fresh`. The result times one turn: its fastest run, in ns an operation.
 */
function prepare(name, { count, shared, fresh, run, expected }) {
  let state = shared?.();
  const checkedRun = () => {
    const result = run(state);
    if (result !== expected) throw new Error(`${name}: got ${result}, expected ${expected}`);
  };
  return (time) => {
    const bench = new Bench({ iterations: 2, time, warmup: false, throws: true });
    bench.add(name, checkedRun, { async: false, beforeEach: () => void (fresh && (state = fresh())) });
    return (bench.runSync()[0].result.latency.min * 1e6) / count;
  };
}

const [suiteName, libraryName] = process.argv.slice(2);
const suite = await import(`./suites/${suiteName}.js`);
const library = await suite.libraries[libraryName]();

// Every case runs before any is measured, so the loops and the library have seen every type of key.
for (const [name, work] of Object.entries(suite.cases(library, SIZE / 20))) prepare(name, work)(0);

const cases = suite.cases(library, SIZE);
let current = null;
process.on("message", (name) => {
  if (current?.name !== name) current = { name, takeTurn: prepare(name, cases[name]) };
  process.send(current.takeTurn(40));
});
process.send(Object.keys(cases));
