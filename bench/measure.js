// One library on one suite, in a process of its own. It sends its cases' names, then times each case that it is sent.
import { Bench } from "tinybench";
import { loadSuite } from "./suites.js";

const SIZE = 100_000;
const TURN_MILLIS = 40;

const [suiteName, libraryName, pattern, clock] = process.argv.slice(2);

function cpuMillis() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Makes a function that takes one turn at a case, and gives its fastest run in ns an operation, with the result. */
async function prepare(name, work) {
  const { count, shared, fresh, run, async = false, selfTimed, ...given } = work.load ? await work.load() : work;
  if (selfTimed) return async () => selfTimed(clock);

  let state = await shared?.();
  let { expected } = given;
  const check = (result) => {
    expected ??= result;
    if (result === undefined || result !== expected) throw new Error(`${name}: got ${result}, expected ${expected}`);
  };
  return async (time) => {
    const now = clock === "cpu" ? cpuMillis : () => performance.now();
    const bench = new Bench({ iterations: 2, time, now, warmup: false, throws: true });
    bench.add(name, async ? async () => check(await run(state)) : () => check(run(state)), {
      async,
      beforeEach: fresh && (async ? async () => void (state = await fresh()) : () => void (state = fresh())),
    });
    const [task] = async ? await bench.run() : bench.runSync();
    return { nanos: (task.result.latency.min * 1e6) / count, result: String(expected) };
  };
}

const suite = await loadSuite(suiteName);
const library = await suite.libraries[libraryName]();
const wanted = new RegExp(pattern);
const casesOfSize = async (size) =>
  new Map(Object.entries(await suite.cases(library, size)).filter(([name]) => wanted.test(name)));

// Every case runs before any is measured, so the loops and the library have seen every type of key.
for (const [name, work] of await casesOfSize(SIZE / 20)) {
  const takeTurn = await prepare(name, work);
  await takeTurn(0);
}

const cases = await casesOfSize(SIZE);
let current = null;
process.on("message", async (name) => {
  if (current?.name !== name) current = { name, takeTurn: await prepare(name, cases.get(name)) };
  process.send(await current.takeTurn(TURN_MILLIS));
});
process.on("disconnect", () => process.exit());
process.send([...cases.keys()]);
