// One run of the TypeScript compiler serves every test that needs one. It works in a thread beside the other tests.
import { once } from "node:events";
import { Worker } from "node:worker_threads";

export interface Source {
  /** It need not exist if `text` is given, but must lie inside the project, to import the package by its name. */
  path: string;
  text?: string;
}

export interface Compiled {
  errors: string[];
  /** The lines that use something deprecated. */
  deprecatedLines: string[];
  /** The source, with each `expression; // literal` turned into an assertion. */
  withAssertions: string;
}

const sources: Source[] = [];
let results: Promise<Compiled[][]>;

// Mocha runs this once it has loaded every test file, and so once every source is known.
before(() => {
  if (sources.length === 0) return;
  const worker = new Worker(new URL("compilerThread.js", import.meta.url), { workerData: sources, execArgv: [] });
  results = once(worker, "message");
  results.catch(() => {}); // The tests that wait for it report the failure.
});

/** Call this while a test file loads. Inside a test, the function that it returns gives the outcome. */
export function compile(source: Source): () => Promise<Compiled> {
  const position = sources.push(source) - 1;
  return async () => (await results)[0][position];
}
