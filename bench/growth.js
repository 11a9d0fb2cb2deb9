// One job of the growth table at one size: `node --expose-gc bench/growth.js job size`. Prints ns an element as JSON.
import { jobs } from "./growthJobs.js";

const [name, size] = [process.argv[2], Number(process.argv[3])];
if (!Object.hasOwn(jobs, name) || !(Number.isInteger(size / 2) && size > 0) || !globalThis.gc) {
  console.error(`usage: node --expose-gc bench/growth.js job even-size\n\n${Object.keys(jobs).join("\n")}`);
  process.exit(2);
}
const job = jobs[name];

async function time() {
  const run = job.prepare(size);
  globalThis.gc();
  const start = performance.now();
  const isRight = await run();
  const millis = performance.now() - start;
  if (isRight !== true) throw new Error(`${name}: the result is wrong`);
  return millis;
}

/** The best of up to five runs. No run starts after the first half second. */
async function nanosAnElement() {
  const times = [];
  const end = performance.now() + 500;
  while (times.length < 5 && performance.now() < end) times.push(await time());
  return (Math.min(...times) * 1e6) / size;
}

try {
  console.log(JSON.stringify(await (job.measure ? job.measure(size) : nanosAnElement())));
} catch (error) {
  // The engine's limits, on the stack or on a built-in's size, are among the cliffs that the table is there to show.
  if (!(error instanceof RangeError)) throw error;
  console.log(JSON.stringify(`RangeError: ${error.message}`));
}
