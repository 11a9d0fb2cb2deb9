// Copies of the library on other hosts. Each has state of its own, so it has given no warning yet.
import FakeTimers from "@sinonjs/fake-timers";
import { buildSync } from "esbuild";
import { AsyncLocalStorage } from "node:async_hooks";
import { Script } from "node:vm";

const ENTRY = 'export * from "./src/index.ts"; export * from "./src/waiting/context.ts";';
let script;

/** The proposed `AsyncContext`, as far as the library uses it. */
export function asyncContextShim() {
  const storages = [];
  const AsyncContext = {
    Variable: class {
      storage = storages[storages.push(new AsyncLocalStorage()) - 1];
      run = (value, action) => this.storage.run(value, action);
      get = () => this.storage.getStore();
    },
    Snapshot: class {
      run = AsyncLocalStorage.snapshot();
    },
  };
  return { AsyncContext, dispose: () => storages.forEach((storage) => storage.disable()) };
}

/** Loads the library on a host that has fake timers and these globals. With none, it is like a browser. */
export function loadOnHost(globals = {}) {
  const stdin = { contents: ENTRY, resolveDir: process.cwd() };
  script ??= new Script(buildSync({ stdin, bundle: true, globalName: "library", write: false }).outputFiles[0].text);
  const warnings = [];
  const clock = FakeTimers.createClock();
  const host = {
    AbortController,
    console: { warn: (message) => warnings.push(message) },
    setTimeout: Object.assign((callback, millis) => clock.setTimeout(callback, millis), { clock }),
    clearTimeout: clock.clearTimeout,
    ...globals,
  };
  script.runInNewContext(host);
  return { ...host.library, warnings, clock };
}
